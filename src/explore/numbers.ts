/** The numbers by which designs are sorted, plotted and judged. */
import { boundsOfAll } from '../geometry/bounds.ts';
import { endsOf, isCurve, isDrawn, isSolid } from '../geometry/element.ts';
import { unpack } from '../geometry/packed.ts';
import { tidy } from '../geometry/tolerance.ts';
import { distance } from '../geometry/vector.ts';
import type { Units } from '../grammar/document.ts';
import { QUANTITIES, type Quantity } from '../solids/quantities.ts';
import type { Derived } from './candidate.ts';

type Description = Pick<Quantity, 'label' | 'unit'>;

export const NUMBERS: ReadonlyMap<string, Description> = new Map<string, Description>([
  ...Object.entries(QUANTITIES),
  ['lineLength', { label: 'Length', unit: (units) => units }],
  ['elements', { label: 'Elements', unit: () => '' }],
  ['applied', { label: 'Applications', unit: () => '' }],
]);

/** Objectives and an evaluator's results go by their own names. */
export const labelOf = (name: string): string => NUMBERS.get(name)?.label ?? name;
export const unitOf = (name: string, units: Units): string => NUMBERS.get(name)?.unit(units) ?? '';

/** The numbers that need no Booleans. */
export function plainNumbers({ design, derivation }: Derived): Map<string, number> {
  const elements = unpack(design);
  const lines = elements.filter(({ type }) => isCurve(type));
  const seen = elements.filter(({ type, role }) => (isSolid(type) || isDrawn(type)) && role !== 'cut');
  const { min, max } = boundsOfAll(seen);
  const numbers = new Map(
    ['sizeX', 'sizeY', 'sizeZ'].map((name, axis) => [name, seen.length ? tidy(max[axis] - min[axis]) : 0]),
  );
  if (lines.length) numbers.set('lineLength', tidy(lines.reduce((sum, line) => sum + distance(...endsOf(line)), 0)));
  return numbers.set('elements', design.count).set('applied', derivation.applied);
}

/** Every name that any of the tables has: those of NUMBERS in its order, then the others. */
export function namesIn(tables: Iterable<ReadonlyMap<string, number>>): string[] {
  const names = new Set<string>();
  for (const table of tables) for (const name of table.keys()) names.add(name);
  return [...[...NUMBERS.keys()].filter((name) => names.delete(name)), ...names];
}
