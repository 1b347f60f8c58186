/** Which measurements the plot and the cards show until the user chooses. */
import type { CheckedGoals } from '../../../explore/goals.ts';
import { nearlyEqual } from '../../../explore/noise.ts';
import type { Axis } from './explore-store.ts';

type Numbers = ReadonlyMap<string, number>;

/** How much of it there is. Designs that agree in these are arrangements of the same pieces. */
const AMOUNTS = ['mass', 'lineLength', 'elements'];
/** What most people look at first. */
const TELLING = ['mass', 'lineLength', 'area', 'elements', 'sizeX', 'sizeY', 'sizeZ'];
const HIGHER_IS_BETTER = ['area', 'exposedArea', 'heat', 'finEfficiency', 'spokeSection'];

export interface Suggestion {
  /** The best first. */
  axes: Axis[];
  /** The names among them that are goals, or tell the designs apart. */
  telling: string[];
  /** Whether the designs have something to trade, rather than just being arranged differently. */
  trades: boolean;
}

export function suggestAxes(tables: readonly Numbers[], names: string[], goals: CheckedGoals): Suggestion {
  function varies(name: string): boolean {
    const values = tables.flatMap((table) => table.get(name) ?? []);
    return values.some((value) => !nearlyEqual(value, values[0]));
  }
  const objectives = new Map(goals.objectives.map(({ expression, sign }) => [expression.text.trim(), sign < 0]));
  const constrained = objectives.size ? goals.constraints.flatMap(({ expression }) => expression.names) : [];
  const known = (wanted: string[]): string[] => [...new Set(wanted)].filter((name) => names.includes(name));
  const trades = objectives.size > 0 || known(AMOUNTS).slice(0, 1).some(varies);
  const wanted = [...constrained, ...TELLING.filter((name) => trades || name !== 'area')];
  const telling = known([...objectives.keys(), ...wanted.filter(varies)]);
  const axes = known([...telling, ...names.filter(varies), ...TELLING]).map((name) => ({
    name,
    higherIsBetter: objectives.get(name) ?? HIGHER_IS_BETTER.includes(name),
  }));
  return { axes, telling, trades };
}
