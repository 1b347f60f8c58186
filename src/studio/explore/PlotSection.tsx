import { ArrowDown, ArrowUp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { labelOf } from '../../explore/numbers.ts';
import { type Choice, IconButton, Section, Segmented, Select } from '../ui/index.ts';
import { Chart, type Dot } from './Chart.tsx';
import { type Axis, useExplore } from './explore-store.ts';
import { numberOf, type Results, type Row } from './results.ts';
import { amountOf, axisTitleOf } from './wording.ts';

interface PlotProps {
  results: Results;
  shown: Row | undefined;
}

type Kind = 'progress' | 'front';

const KINDS: Choice<Kind>[] = [
  { value: 'progress', label: 'Progress' },
  { value: 'front', label: 'Trade-off' },
];

function dotsOf({ all, passed }: Results, place: (row: Row, index: number) => { x: number; y: number }): Dot[] {
  const passing = new Set(passed);
  return all
    .map((row, index) => ({ ...place(row, index), row, passed: passing.has(row) }))
    .filter(({ x, y }) => Number.isFinite(x + y));
}

function SearchProgress({ results, shown }: PlotProps): ReactNode {
  const [{ expression, sign }] = results.goals.objectives;
  const name = expression.text.trim();
  const dots = dotsOf(results, (row, index) => ({ x: index + 1, y: numberOf(row, name) }));
  const records: Dot[] = [];
  for (const dot of dots)
    if (dot.passed && sign * dot.y < sign * (records.at(-1)?.y ?? sign * Infinity)) records.push(dot);
  const amount = (dot: Dot | undefined): string => amountOf(name, dot?.y, results.units);
  return (
    <>
      <Chart
        label={`${labelOf(name)} of each design evaluated, and the best so far`}
        xTitle="Evaluations"
        yTitle={axisTitleOf(name, results.units)}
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
  const { front, names, units } = results;
  const [x, y] = axes;
  const dots = dotsOf(results, (row) => ({ x: numberOf(row, x.name), y: numberOf(row, y.name) }));
  const options = names.map((name) => ({ value: name, label: labelOf(name) }));
  const choose = (k: number, change: Partial<Axis>): void =>
    useExplore.setState({ axes: k ? [x, { ...y, ...change }] : [{ ...x, ...change }, y] });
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
        xTitle={axisTitleOf(x.name, units)}
        yTitle={axisTitleOf(y.name, units)}
        dots={dots}
        best={dots.filter(({ row }) => front.has(row)).sort((a, b) => a.x - b.x)}
        shown={shown}
      />
    </>
  );
}

export function PlotSection({ results, shown }: PlotProps): ReactNode {
  const { axes, goals } = results;
  const searched = useExplore((state) => state.exploration?.kind === 'search') && goals.objectives.length > 0;
  const [chosen, setChosen] = useState<Kind | null>(null);
  const kind = searched ? (chosen ?? (goals.objectives.length > 1 ? 'front' : 'progress')) : 'front';
  return (
    <Section
      title="Plot"
      actions={searched && <Segmented<Kind> label="Plot" value={kind} options={KINDS} onChange={setChosen} />}
    >
      {!axes ? (
        <p className="muted small">
          Designs appear here as dots, one measurement against another, with the Pareto front.
        </p>
      ) : kind === 'progress' ? (
        <SearchProgress results={results} shown={shown} />
      ) : (
        <TradeOff results={results} shown={shown} axes={axes} />
      )}
    </Section>
  );
}
