import { Shapes } from 'lucide-react';
import { memo, type ReactNode, useEffect, useMemo } from 'react';
import { useStore } from 'zustand';
import type { Catalogue } from '../../../compose/relations/catalogue.ts';
import { shapesOf } from '../../../compose/relations/relation.ts';
import type { Element } from '../../../geometry/element.ts';
import { counted } from '../../../grammar/limits.ts';
import { Banner, Button, EmptyState, JobStatus } from '../../widgets/controls/index.ts';
import { ChosenGrammar } from './ChosenGrammar.tsx';
import { useCompose } from './compose-store.ts';
import { DesignPicture } from './pictures.tsx';
import { growingEach, listing, showFamily, showMore, tick } from './relations.ts';
import { ShapePicker } from './ShapePicker.tsx';

interface RelationCardProps {
  catalogue: Catalogue;
  index: number;
  ticked: boolean;
  grown?: Element[];
}

const RelationCard = memo(({ catalogue, index, ticked, grown }: RelationCardProps): ReactNode => {
  const relation = catalogue.relations[index];
  const pair = useMemo(() => shapesOf(catalogue.members, relation), [catalogue, relation]);
  const flat = catalogue.space.dimensions === 2;
  const resized = Math.abs(relation.scale - 1) > 1e-6;
  return (
    <label className="compose-card">
      <span className="row relation-pictures">
        <DesignPicture design={pair} flat={flat} added={1} width={88} height={88} />
        {grown && <DesignPicture design={grown} flat={flat} width={104} height={88} />}
      </span>
      <span className="row">
        <input type="checkbox" checked={ticked} onChange={(event) => tick(catalogue, index, event.target.checked)} />
        <span className="grow truncate">
          {relation.kind} {index + 1}
        </span>{' '}
        <span className="muted small numeric">
          {[relation.overlaps && 'overlaps', resized && `× ${relation.scale.toFixed(2)}`].filter(Boolean).join(', ')}
        </span>
      </span>
    </label>
  );
});

function Relations({ catalogue }: { catalogue: Catalogue }): ReactNode {
  const { shown, choices } = useCompose();
  const grown = useStore(growingEach, (state) => state.result);
  const { members, relations } = catalogue;
  const pairs = relations.map(
    ({ from, to }) => `the ${members[from].name} with ${from === to ? 'itself' : `the ${members[to].name}`}`,
  );
  return (
    <>
      {[...new Set(pairs.slice(0, shown))].map((pair) => {
        const indexes = [...pairs.keys()].filter((index) => pairs[index] === pair);
        return (
          <section key={pair} className="stack" aria-label={pair}>
            <h2 className="compose-heading">
              {counted(indexes.length, 'relation')} <span className="muted">of {pair}</span>
            </h2>
            <div className="compose-cards relation-cards">
              {indexes
                .filter((index) => index < shown)
                .map((index) => (
                  <RelationCard
                    key={index}
                    catalogue={catalogue}
                    index={index}
                    ticked={choices.some(({ relation }) => relation === index)}
                    grown={grown?.[index]}
                  />
                ))}
            </div>
          </section>
        );
      })}
      {shown < relations.length && (
        <Button onClick={() => showMore(catalogue)}>Show more of the {counted(relations.length, 'relation')}</Button>
      )}
      {catalogue.limit && <Banner tone="warning">{catalogue.limit}</Banner>}
    </>
  );
}

export function VocabularyTab(): ReactNode {
  const catalogue = useStore(listing, (state) => state.result);
  const empty = useCompose((state) => !state.picked.length);
  useEffect(() => {
    const { picked, family } = useCompose.getState();
    if (!picked.length) showFamily(family);
  }, []);
  return (
    <>
      <ShapePicker />
      <div className="compose-main">
        {empty && <EmptyState icon={Shapes} title="Pick a shape on the left, or draw one" />}
        {catalogue && <Relations catalogue={catalogue} />}
        <div className="compose-status">
          <JobStatus job={listing} />
          <JobStatus job={growingEach} />
        </div>
      </div>
      <ChosenGrammar catalogue={catalogue} />
    </>
  );
}
