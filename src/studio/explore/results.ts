/** The gallery's designs as the goals, the filter and the sort leave them. */
import { useMemo } from 'react';
import type { Candidate } from '../../explore/candidate.ts';
import { type CheckedGoals, checkGoals, evaluateWith, judge, type Verdict } from '../../explore/goals.ts';
import { namesIn } from '../../explore/numbers.ts';
import { paretoFront } from '../../explore/pareto.ts';
import { mostDifferentFirst } from '../../explore/variety.ts';
import { parseExpression } from '../../expressions/parse.ts';
import type { Units } from '../../grammar/document.ts';
import type { Problem } from '../../grammar/problem.ts';
import { useChecked } from '../state/checked.ts';
import { type Axis, type Sort, useExplore } from './explore-store.ts';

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
  /** Of every number that some design has. */
  names: string[];
  /** The few that a card shows. */
  headline: string[];
  goals: CheckedGoals;
  units: Units;
}

const NONE: Candidate[] = [];
/** What most people look at first, of the numbers that differ between designs. */
const TELLING = ['mass', 'area', 'lineLength', 'elements', 'sizeX', 'sizeY', 'sizeZ'];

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

function suggestedAxes(rows: Row[], names: string[], goals: CheckedGoals): Axis[] {
  const varies = (name: string): boolean => rows.some((row) => numberOf(row, name) !== numberOf(rows[0], name));
  const constrained = goals.constraints.flatMap(({ expression }) => expression.names);
  const others = [...(goals.objectives.length ? constrained : []), ...TELLING, ...names].filter((name) =>
    names.includes(name),
  );
  const axes = [
    ...goals.objectives.map(({ expression, sign }) => ({ name: expression.text.trim(), higherIsBetter: sign < 0 })),
    ...[...others.filter(varies), ...TELLING].map((name) => ({
      name,
      higherIsBetter: ['area', 'exposedArea', 'heat', 'finEfficiency', 'spokeSection'].includes(name),
    })),
  ];
  return axes.filter(({ name }, k) => names.includes(name) && axes.findIndex((axis) => axis.name === name) === k);
}

export function useResults(): Results {
  const candidates = useExplore((state) => state.exploration?.candidates ?? NONE);
  const units = useExplore((state) => state.exploration?.document.units ?? 'mm');
  const sort = useExplore((state) => state.sort);
  const filter = useExplore((state) => state.filter);
  const finishedOnly = useExplore((state) => state.finishedOnly);
  const chosenAxes = useExplore((state) => state.axes);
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
    const names = namesIn(all.map((row) => row.numbers));
    const wanted = filterOf(filter, names, goals, units);
    const passed = sorted(
      all.filter((row) => !row.fault && wanted(row)),
      sort,
    );
    const filtered = sorted(
      all.filter((row) => row.fault || !wanted(row)),
      sort,
    );
    const suggested = suggestedAxes(all, names, goals);
    // The first objective goes up the page.
    const [x, y] = chosenAxes.map((axis, k) => (axis && names.includes(axis.name) ? axis : suggested[1 - k]));
    const axes: Results['axes'] = x && y ? [x, y] : null;
    const costsOf = (row: Row): number[] =>
      axes?.map(({ name, higherIsBetter }) => (higherIsBetter ? -1 : 1) * numberOf(row, name)) ?? [Number.NaN];
    const leading = sort.by === 'number' && names.includes(sort.name) ? [sort.name] : [];
    const headline = [...new Set([...leading, ...(axes ? [y.name, x.name] : names)])].slice(0, 2);
    return { all, passed, filtered, front: new Set(paretoFront(passed, costsOf)), axes, names, headline, goals, units };
  }, [candidates, judged, goals, filter, sort, chosenAxes, units]);
}
