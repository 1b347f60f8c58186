import { ArrowDownWideNarrow, ArrowUpNarrowWide, Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { labelOf, NUMBERS, unitOf } from '../../../explore/numbers.ts';
import { tableOf } from '../../../explore/table.ts';
import { download } from '../../services/files.ts';
import { Checkbox, type Choice, ExpressionField, IconButton, Segmented, Select } from '../../widgets/controls/index.ts';
import { useDocument } from '../shared/hooks.ts';
import { exploreStore, type Picture, type Shelf, type Sort, useExplore } from './explore-store.ts';
import { useMeasurementNames } from './GoalsSection.tsx';
import { cardPicture } from './pictures.ts';
import type { Results } from './results.ts';

const ORDERS = [
  { value: ':found', label: 'Order found' },
  { value: ':variety', label: 'Most different first' },
];

function SortTools({ names }: Results): ReactNode {
  const sort = useExplore((state) => state.sort);
  const descending = sort.by === 'number' && sort.descending;
  const setSort = (sort: Sort): void => exploreStore().setState({ sort });
  const sortBy = (value: string): void =>
    setSort(
      value.startsWith(':') ? { by: value.slice(1) as 'found' | 'variety' } : { by: 'number', name: value, descending },
    );
  return (
    <div className="row gallery-sort">
      <Select
        label="Sort by"
        value={sort.by === 'number' ? sort.name : `:${sort.by}`}
        options={[...ORDERS, ...names.map((name) => ({ value: name, label: labelOf(name) }))]}
        onChange={sortBy}
      />
      <IconButton
        icon={descending ? ArrowDownWideNarrow : ArrowUpNarrowWide}
        label={descending ? 'Highest first' : 'Lowest first'}
        disabled={sort.by !== 'number'}
        onClick={() => sort.by === 'number' && setSort({ ...sort, descending: !descending })}
      />
    </div>
  );
}

/** In this gallery's own numbers, and with the unit, as a filter counts in kg where a card shows g. */
function sampleFilter({ all, headline, units }: Results): string {
  const name = headline.find((each) => NUMBERS.has(each)) ?? 'elements';
  const unit = unitOf(name, units);
  return `${name} < ${Number((all[0].numbers.get(name) ?? 1).toPrecision(2))}${unit && `, in ${unit}`}`;
}

export function GalleryTools({ results }: { results: Results }): ReactNode {
  const { all, passed, filtered, front } = results;
  const { shelf, filter, finishedOnly, frontOnly } = useExplore();
  const picture = useExplore(cardPicture);
  const { kept, document } = useDocument((state) => state.project);
  const names = useMeasurementNames();
  const hasParts = all.some(({ candidate }) => candidate.part);
  const shelves: Choice<Shelf>[] = [
    { value: 'passed', label: `Designs ${passed.length}` },
    { value: 'filtered', label: `Filtered out ${filtered.length}`, hint: 'With the reason for each' },
    { value: 'kept', label: `Kept ${kept.length}`, hint: 'Saved with the grammar, in its archive' },
  ];
  const pictures: Choice<Picture>[] = [
    { value: 'part', label: hasParts ? 'Part' : '3D' },
    ...(hasParts ? [{ value: 'elements' as const, label: 'Elements' }] : []),
    { value: 'plan', label: 'Plan' },
  ];
  function downloadTable(): void {
    const rows = [...passed, ...filtered].map((row) => ({ ...row, name: row.candidate.name, front: front.has(row) }));
    download(`${document.name || 'Untitled'} designs.csv`, tableOf(rows), 'text/csv');
  }

  return (
    <div className="gallery-tools stack">
      <div className="row">
        <Segmented
          label="Show"
          value={shelf}
          options={shelves}
          onChange={(shelf) => exploreStore().setState({ shelf })}
        />
        <span className="grow" />
        {shelf !== 'kept' && (
          <Segmented
            label="Pictures"
            value={picture === 'elements' && !hasParts ? 'part' : picture}
            options={pictures}
            onChange={(picture) => exploreStore().setState({ picture })}
          />
        )}
        <IconButton icon={Download} label="Download as CSV" disabled={!all.length} onClick={downloadTable} />
      </div>
      {shelf !== 'kept' && all.length > 0 && (
        <div className="row gallery-filters">
          <SortTools {...results} />
          <ExpressionField
            label="Filter"
            kind="condition"
            placeholder={`Filter, such as ${sampleFilter(results)}`}
            value={filter}
            names={names}
            onCommit={(typed) => exploreStore().setState({ filter: String(typed) })}
            onClear={() => exploreStore().setState({ filter: '' })}
          />
          {Boolean(document.nonterminals?.length) && (
            <Checkbox
              label="Finished only"
              hint={`Without the labels ${document.nonterminals?.join(', ')}`}
              checked={finishedOnly}
              onChange={(finishedOnly) => exploreStore().setState({ finishedOnly })}
            />
          )}
          {(results.plot === 'front' || frontOnly) && (
            <Checkbox
              label="Front only"
              hint="Only the designs on the plot's Pareto front"
              checked={frontOnly}
              onChange={(frontOnly) => exploreStore().setState({ frontOnly })}
            />
          )}
        </div>
      )}
    </div>
  );
}
