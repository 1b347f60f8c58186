import { ArrowLeft, LayoutGrid, ListFilter } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Banner, Button, EmptyState } from '../../widgets/controls/index.ts';
import { useDocument } from '../shared/hooks.ts';
import { DesignCard } from './DesignCard.tsx';
import { derivesAlike } from './design-actions.ts';
import { goBack } from './explorations.ts';
import { type Exploration, exploreStore, useExplore } from './explore-store.ts';
import { GalleryTools } from './GalleryTools.tsx';
import { KeptShelf } from './KeptShelf.tsx';
import { METHODS } from './methods.ts';
import type { Results, Row } from './results.ts';
import { sentenceOf, titleOf } from './wording.ts';

interface GalleryProps {
  results: Results;
  /** The design that the side panel has. */
  shown: Row | undefined;
}

const PAGE = 96;
/** Variations start with the original and the few that differ most. */
const FIRST_VARIATIONS = 8;

function Notes({ exploration }: { exploration: Exploration }): ReactNode {
  const { kind, note, error, document, candidates, duplicates, state } = exploration;
  const changed = useDocument(({ project }) => !derivesAlike(project.document, document));
  const comparing = useExplore(({ compared }) => (compared.length === 1 ? compared[0] : null));
  const back = (
    <Button icon={ArrowLeft} onClick={goBack}>
      Back
    </Button>
  );
  return (
    <>
      {error && <Banner tone="danger">{sentenceOf(error)}</Banner>}
      {note && <Banner>{note}</Banner>}
      {changed && <Banner tone="warning">The grammar has changed since these designs were found.</Banner>}
      {kind === 'variations' && candidates[0] && (
        <Banner actions={back}>Variations of {titleOf(candidates[0])}, the most different first.</Banner>
      )}
      {kind === 'batch' && state === 'done' && candidates.length === 1 && duplicates > 0 && (
        <Banner>
          Every seed gives the same design. For variety, give a right-side value a range, or let a stage choose its
          rules or matches at random.
        </Banner>
      )}
      {comparing && (
        <Banner onDismiss={() => exploreStore().setState({ compared: [] })}>
          Choose Compare on a second design to see it beside {titleOf(comparing)}.
        </Banner>
      )}
    </>
  );
}

function Cards({ results, shown, rows, first }: GalleryProps & { rows: Row[]; first: number }): ReactNode {
  const [count, setCount] = useState(first);
  const { headline, units, front, marksFront } = results;
  return (
    <>
      <ul className="design-cards plain-list" aria-label="Designs">
        {rows.slice(0, count).map((row) => (
          <DesignCard
            key={row.candidate.name}
            row={row}
            first={headline[0]}
            second={headline[1]}
            units={units}
            onFront={marksFront && front.has(row)}
            shown={row === shown}
          />
        ))}
      </ul>
      {rows.length > count && (
        <div className="gallery-more">
          <Button onClick={() => setCount(count + PAGE)}>
            Show {Math.min(PAGE, rows.length - count)} more of {rows.length.toLocaleString('en')}
          </Button>
        </div>
      )}
    </>
  );
}

function NoCards({ results }: Pick<GalleryProps, 'results'>): ReactNode {
  const { exploration, shelf, settings } = useExplore();
  const { hint, invitation, run } = METHODS[settings.method];
  const lacksObjective = settings.method === 'search' && !results.goals.objectives.length;
  if (shelf === 'filtered')
    return (
      <EmptyState icon={ListFilter} title="Nothing is filtered out">
        Designs land here when they are unfinished, break a goal's condition or miss the filter.
      </EmptyState>
    );
  if (exploration?.state === 'running') return <EmptyState icon={LayoutGrid} title="Looking for designs…" />;
  if (results.filtered.length)
    return (
      <EmptyState
        icon={ListFilter}
        title="No design passes"
        actions={<Button onClick={() => exploreStore().setState({ shelf: 'filtered' })}>See why</Button>}
      >
        All {results.filtered.length} are unfinished, break a goal's condition or miss the filter.
      </EmptyState>
    );
  return (
    <EmptyState
      icon={LayoutGrid}
      title="See what this grammar can make"
      actions={!lacksObjective && <Button onClick={run}>{invitation(settings)}</Button>}
    >
      {hint}
    </EmptyState>
  );
}

export function DesignGallery({ results, shown }: GalleryProps): ReactNode {
  const { exploration, shelf, frontOnly } = useExplore();
  const passed = frontOnly ? results.passed.filter((row) => results.front.has(row)) : results.passed;
  const rows = shelf === 'filtered' ? results.filtered : passed;
  const first = exploration?.kind === 'variations' ? FIRST_VARIATIONS : PAGE;
  return (
    <section className="design-gallery" aria-label="Gallery">
      <GalleryTools results={results} />
      {exploration && shelf !== 'kept' && <Notes exploration={exploration} />}
      <div className="scroll grow" key={`${shelf} ${exploration?.kind} ${exploration?.candidates[0]?.name}`}>
        {shelf === 'kept' ? (
          <KeptShelf />
        ) : rows.length ? (
          <Cards results={results} shown={shown} rows={rows} first={first} />
        ) : (
          <NoCards results={results} />
        )}
      </div>
    </section>
  );
}
