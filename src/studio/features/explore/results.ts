/** The gallery's designs as the goals, the filter and the sort leave them. */
import { useMemo } from 'react';
import type { Candidate } from '../../../explore/candidate.ts';
import { type CheckedGoals, checkGoals, evaluateWith, judge, type Verdict } from '../../../explore/goals.ts';
import { namesIn } from '../../../explore/numbers.ts';
import { paretoFront } from '../../../explore/pareto.ts';
import { mostDifferentFirst } from '../../../explore/variety.ts';
import { parseExpression } from '../../../expressions/parse.ts';
import type { Units } from '../../../grammar/document.ts';
import type { Problem } from '../../../grammar/problem.ts';
import { useChecked } from '../shared/hooks.ts';
import { suggestAxes } from './axes.ts';
import { type Axis, type PlotKind, type Sort, useExplore } from './explore-store.ts';

export interface Row extends Verdict {
  candidate: Candidate;
}

export interface Results {
  /** In the order found. */
  all: Row[];
  passed: Row[];
  filtered: Row[];
  /** Those of `passed` that no other beats on both axes. */
  front: Set<Row>;
  axes: [Axis, Axis] | null;
  plot: PlotKind;
  /** Whether the front is one that the user or the goals asked for, and so worth marking on the cards. */
  marksFront: boolean;
  /** Of every number that some design has. */
  names: string[];
  /** The few that a card shows. */
  headline: string[];
  goals: CheckedGoals;
  units: Units;
}

const NONE: Candidate[] = [];

export const numberOf = (row: Row, name: string): number => row.numbers.get(name) ?? Number.NaN;

export function useGoals(): { goals: CheckedGoals; problems: Problem[] } {
  const { grammar } = useChecked();
  return useMemo(() => checkGoals(grammar), [grammar]);
}

/** A filter that cannot be read hides nothing; its field shows the mistake. */
function filterOf(text: string, names: string[], goals: CheckedGoals, units: Units): (row: Row) => boolean {
  try {
    const condition = parseExpression(text, units);
    if (!condition.names.every((name) => names.includes(name) || goals.parameters.has(name))) return () => true;
    return (row) => Boolean(evaluateWith(condition, (name) => row.numbers.get(name) ?? goals.parameters.get(name)));
  } catch {
    return () => true;
  }
}

function sorted(rows: Row[], sort: Sort): Row[] {
  if (sort.by === 'number') {
    const keyOf = (row: Row): number => (sort.descending ? -1 : 1) * numberOf(row, sort.name);
    const missing = (row: Row): boolean => Number.isNaN(keyOf(row));
    return [...rows.filter((row) => !missing(row)).sort((a, b) => keyOf(a) - keyOf(b)), ...rows.filter(missing)];
  }
  if (sort.by === 'found') return rows;
  return mostDifferentFirst(rows, (row) => row.candidate);
}

export function useResults(): Results {
  const candidates = useExplore((state) => state.exploration?.candidates ?? NONE);
  const units = useExplore((state) => state.exploration?.document.units ?? 'mm');
  const sort = useExplore((state) => state.sort);
  const filter = useExplore((state) => state.filter);
  const finishedOnly = useExplore((state) => state.finishedOnly);
  const chosenAxes = useExplore((state) => state.axes);
  const chosenPlot = useExplore((state) => state.plot);
  const searched = useExplore((state) => state.exploration?.kind === 'search');
  const checked = useGoals().goals;

  // Each design is judged once, however often the gallery grows.
  const { goals, judged } = useMemo(
    () => ({
      goals: finishedOnly ? checked : { ...checked, nonterminals: [] },
      judged: new WeakMap<Candidate, Row>(),
    }),
    [checked, finishedOnly],
  );

  return useMemo(() => {
    const all = candidates.map((candidate) => {
      const row = judged.get(candidate) ?? { candidate, ...judge(candidate, goals) };
      judged.set(candidate, row);
      return row;
    });
    const tables = all.map((row) => row.numbers);
    const names = namesIn(tables);
    const wanted = filterOf(filter, names, goals, units);
    const passed = sorted(
      all.filter((row) => !row.fault && wanted(row)),
      sort,
    );
    const filtered = sorted(
      all.filter((row) => row.fault || !wanted(row)),
      sort,
    );
    const suggested = suggestAxes(tables, names, goals);
    // The first objective goes up the page.
    const [x, y] = chosenAxes.map((axis, k) => (axis && names.includes(axis.name) ? axis : suggested.axes[1 - k]));
    const axes: Results['axes'] = x && y ? [x, y] : null;
    const costsOf = (row: Row): number[] =>
      axes?.map(({ name, higherIsBetter }) => (higherIsBetter ? -1 : 1) * numberOf(row, name)) ?? [Number.NaN];
    const aims = goals.objectives.length;
    const usualPlot = searched && aims === 1 ? 'progress' : suggested.trades ? 'front' : 'likeness';
    const plot = chosenPlot && (chosenPlot !== 'progress' || (searched && aims)) ? chosenPlot : usualPlot;
    const front = new Set(paretoFront(passed, costsOf));
    const marksFront = plot === 'front' && (aims > 0 || chosenAxes.some(Boolean)) && front.size < passed.length;
    const leading = sort.by === 'number' && names.includes(sort.name) ? [sort.name] : [];
    const plotted = axes && plot === 'front' ? [y.name, x.name] : suggested.telling;
    const headline = [...new Set([...leading, ...plotted])].slice(0, 2);
    return { all, passed, filtered, front, axes, plot, marksFront, names, headline, goals, units };
  }, [candidates, judged, goals, filter, sort, chosenAxes, chosenPlot, searched, units]);
}
