import { readFileSync } from 'node:fs';
import { requireGrammar } from '../src/grammar/check.ts';
import { readDocument } from '../src/grammar/read.ts';
import { startDerivation } from '../src/interpreter/start.ts';
import { derivationOf } from '../tests/lines/derive.ts';
import { matchesByTriples } from '../tests/lines/oracle.ts';
import { grid, square } from '../tests/lines/shapes.ts';
import { atMost, milliseconds, type Row, timeText } from './measure.ts';

const MATCH = { scale: true, reflect: true };
const SYMMETRIES = 8;

const squaresIn = (cells: number): number => (cells * (cells + 1) * (2 * cells + 1)) / 6;
const gridDerivation = (cells: number) => derivationOf(grid(cells), { lhs: square(0, 0, 1), match: MATCH });

function confirm(found: number, expected: number): void {
  if (found !== expected) throw new Error(`Found ${found}, not ${expected}`);
}

/** From the document to the number of matches, with nothing kept from one run to the next. */
const finding = (cells: number, runs: number): number =>
  milliseconds(() => confirm(gridDerivation(cells).countMatches('r').count, SYMMETRIES * squaresIn(cells)), runs);

function iceRay(steps: number): number {
  const document = readDocument(readFileSync(new URL('../rules/lines-ice-ray.json', import.meta.url)));
  const grammar = requireGrammar(
    { ...document, stages: [{ ...document.stages?.[0], steps, pick: 'random' }] },
    { smallest: 2000 },
  );
  return milliseconds(() => confirm(startDerivation(grammar).run({ seed: 1 }).applied, steps), 1);
}

export default async function (): Promise<Row[]> {
  const listing = milliseconds(() => confirm(gridDerivation(40).matches('r').distinctParts, 22_140), 1);
  const [large, middle, small] = [finding(40, 3), finding(12, 15), finding(10, 15)];
  const triples = milliseconds(
    () => confirm(matchesByTriples(square(0, 0, 1), grid(12), MATCH).length, SYMMETRIES * squaresIn(12)),
    1,
  );
  const perThousand = (time: number, cells: number): number => (1000 * time) / (SYMMETRIES * squaresIn(cells));
  return [
    atMost('List the 22,140 squares of a 40 by 40 grid, against a second', 10, listing, 1000),
    atMost(
      'Find 1,000 matches in a 40 by 40 grid, against a 10 by 10 grid',
      3,
      perThousand(large, 40),
      perThousand(small, 10),
    ),
    {
      work: 'Try all triples of points in a 12 by 12 grid, against the matcher',
      ratio: triples / middle,
      target: 'at least 100',
      met: triples / middle >= 100,
      detail: `${timeText(triples)} against ${timeText(middle)}`,
    },
    atMost('Derive an ice-ray in 300 single steps, against a second', 10, iceRay(300), 1000),
  ];
}
