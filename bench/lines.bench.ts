import { requireGrammar } from '../src/grammar/check.ts';
import { startDerivation } from '../src/interpreter/start.ts';
import { derivationOf } from '../tests/lines/derive.ts';
import { matchesByTriples } from '../tests/lines/oracle.ts';
import { grid, square } from '../tests/lines/shapes.ts';
import { atLeast, atMost, inTurns, read } from './measure.ts';

const MATCH = { scale: true, reflect: true };
const SYMMETRIES = 8;

const squaresIn = (cells: number): number => (cells * (cells + 1) * (2 * cells + 1)) / 6;
const gridDerivation = (cells: number) => derivationOf(grid(cells), { lhs: square(0, 0, 1), match: MATCH });

function confirm(found: number, expected: number): void {
  if (found !== expected) throw new Error(`Found ${found}, not ${expected}`);
}

/** From the document to the number of matches, with nothing kept from one run to the next. */
const finding = (cells: number) => (): void =>
  confirm(gridDerivation(cells).countMatches('r').count, SYMMETRIES * squaresIn(cells));
const byTriples = (cells: number) => (): void =>
  confirm(matchesByTriples(square(0, 0, 1), grid(cells), MATCH).length, SYMMETRIES * squaresIn(cells));

function iceRay(steps: number): () => void {
  const document = read('rules/lines-ice-ray.json');
  const grammar = requireGrammar(
    { ...document, stages: [{ ...document.stages?.[0], steps, pick: 'random' }] },
    { smallest: 2000 },
  );
  return () => confirm(startDerivation(grammar).run({ seed: 1 }).applied, steps);
}

const [listing] = await inTurns(1, () => confirm(gridDerivation(40).matches('r').distinctParts, 22_140));
atMost('Listing the 22,140 squares of a 40 by 40 grid, against a second', 10, [listing, 1000]);

const perThousand = async (cells: number, runs: number): Promise<number> =>
  (1000 * (await inTurns(runs, finding(cells)))[0]) / (SYMMETRIES * squaresIn(cells));
atMost('Finding 1,000 matches in a 40 by 40 grid, against a 10 by 10 grid', 3, [
  await perThousand(40, 3),
  await perThousand(10, 31),
]);
atLeast(
  'Trying all triples of points in a 12 by 12 grid, against the matcher',
  100,
  await inTurns(5, byTriples(12), finding(12)),
);
atMost('An ice-ray in 300 single steps, against a second', 10, [(await inTurns(1, iceRay(300)))[0], 1000]);
