import { ArrowDown, ArrowUp } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { levelled } from '../../../explore/noise.ts';
import { labelOf, unitOf } from '../../../explore/numbers.ts';
import { likenessMap } from '../../../explore/variety.ts';
import { type Choice, IconButton, Section, Segmented, Select } from '../../widgets/controls/index.ts';
import { Chart, type Dot, type Measure } from './Chart.tsx';
import { type Axis, exploreStore, type PlotKind, useExplore } from './explore-store.ts';
import { numberOf, type Results, type Row } from './results.ts';
import { amountOf } from './wording.ts';

interface PlotProps {
  results: Results;
  shown: Row | undefined;
}

const KINDS: Choice<PlotKind>[] = [
  { value: 'progress', label: 'Progress' },
  { value: 'front', label: 'Trade-off' },
  { value: 'likeness', label: 'Likeness' },
];

function dotsOf({ all, passed }: Results, place: (row: Row, index: number) => number[]): Dot[] {
  const passing = new Set(passed);
  const places = all.map(place);
  const [xs, ys] = [0, 1].map((axis) => levelled(places.map((each) => each[axis])));
  return all
    .map((row, index) => ({ x: xs[index], y: ys[index], row, passed: passing.has(row) }))
    .filter(({ x, y }) => Number.isFinite(x + y));
}

const measureOf = (name: string, { units }: Results): Measure => ({ title: labelOf(name), unit: unitOf(name, units) });

function SearchProgress({ results, shown }: PlotProps): ReactNode {
  const [{ expression, sign }] = results.goals.objectives;
  const name = expression.text.trim();
  const dots = dotsOf(results, (row, index) => [index + 1, numberOf(row, name)]);
  const records: Dot[] = [];
  for (const dot of dots)
    if (dot.passed && sign * dot.y < sign * (records.at(-1)?.y ?? sign * Infinity)) records.push(dot);
  const amount = (dot: Dot | undefined): string => amountOf(name, dot?.y, results.units);
  return (
    <>
      <Chart
        label={`${labelOf(name)} of each design evaluated, and the best so far`}
        measures={[{ title: 'Evaluations', unit: '' }, measureOf(name, results)]}
        dots={dots}
        best={records}
        stepped
        shown={shown}
      />
      <p className="small numeric muted">
        {records.length
          ? `Best so far: ${amount(records.at(-1))}, from ${amount(records[0])} at first.`
          : 'No design meets the goals yet.'}
      </p>
    </>
  );
}

function TradeOff({ results, shown, axes }: PlotProps & { axes: [Axis, Axis] }): ReactNode {
  const { front, names } = results;
  const [x, y] = axes;
  const dots = dotsOf(results, (row) => [numberOf(row, x.name), numberOf(row, y.name)]);
  const options = names.map((name) => ({ value: name, label: labelOf(name) }));
  const choose = (k: number, change: Partial<Axis>): void =>
    exploreStore().setState({ axes: k ? [x, { ...y, ...change }] : [{ ...x, ...change }, y] });
  const chooser = (k: number, label: string): ReactNode => (
    <>
      <Select label={label} value={axes[k].name} options={options} onChange={(name) => choose(k, { name })} />
      <IconButton
        icon={axes[k].higherIsBetter ? ArrowUp : ArrowDown}
        label={`${labelOf(axes[k].name)}: ${axes[k].higherIsBetter ? 'higher' : 'lower'} is better`}
        onClick={() => choose(k, { higherIsBetter: !axes[k].higherIsBetter })}
      />
    </>
  );
  return (
    <>
      <div className="row">
        {chooser(1, 'Vertical axis')}
        <span className="muted small">by</span>
        {chooser(0, 'Horizontal axis')}
      </div>
      <Chart
        label={`${labelOf(y.name)} against ${labelOf(x.name)}, with ${front.size} on the Pareto front`}
        measures={[measureOf(x.name, results), measureOf(y.name, results)]}
        dots={dots}
        best={dots.filter(({ row }) => front.has(row)).sort((a, b) => a.x - b.x)}
        shown={shown}
      />
    </>
  );
}

function Likeness({ results, shown }: PlotProps): ReactNode {
  const dots = useMemo(() => {
    const places = likenessMap(results.all.map((row) => row.candidate));
    return dotsOf(results, (_, index) => places[index]);
  }, [results]);
  return (
    <>
      <Chart label="A map of the designs by likeness" dots={dots} best={[]} shown={shown} />
      <p className="small muted">Designs that are alike lie close together. Click a dot to see its design.</p>
    </>
  );
}

export function PlotSection({ results, shown }: PlotProps): ReactNode {
  const { axes, goals, plot } = results;
  const searched = useExplore((state) => state.exploration?.kind === 'search') && goals.objectives.length > 0;
  const kinds = KINDS.filter(({ value }) => searched || value !== 'progress');
  const choose = (plot: PlotKind): void => exploreStore().setState({ plot });
  return (
    <Section title="Plot" actions={axes && <Segmented label="Plot" value={plot} options={kinds} onChange={choose} />}>
      {!axes ? (
        <p className="muted small">
          Designs appear here as dots, one measurement against another, with the Pareto front.
        </p>
      ) : plot === 'likeness' ? (
        <Likeness results={results} shown={shown} />
      ) : plot === 'progress' ? (
        <SearchProgress results={results} shown={shown} />
      ) : (
        <TradeOff results={results} shown={shown} axes={axes} />
      )}
    </Section>
  );
}
