import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Element } from '../src/geometry/element.ts';
import { Random } from '../src/geometry/random.ts';
import { requireGrammar } from '../src/grammar/check.ts';
import type { GrammarDocument, WrittenElement } from '../src/grammar/document.ts';
import { readDocument } from '../src/grammar/read.ts';
import { startDerivation } from '../src/interpreter/start.ts';
import { matrixOfFrame, matrixOfPose, paperMatches, times } from '../tests/engine/paper-algorithm.ts';
import { atMost, milliseconds, type Row, timeText } from './measure.ts';
import * as yardstick from './workloads/yardstick.mjs';

const FRAME_MS = 1000 / 60;
const ENGINEERING_EXAMPLE = /^(rim|fins|engine|heat-sink)-/;

const read = (path: string): GrammarDocument => readDocument(readFileSync(new URL(path, import.meta.url)));
const growth = read('workloads/growth.json');
const menger = read('workloads/menger.json');
const avoiding = { ...growth, rules: growth.rules?.map((rule) => ({ ...rule, avoid: ['*'] })) };

// Three fins in a row get a fourth. Every fin is the reference of a match, and only the row's end changes anything.
const PITCH = 15;
const fin = (place: number): WrittenElement => ({ type: 'box', length: 60, width: 2, height: 30, y: place * PITCH });
const row = (fins: number): GrammarDocument => ({
  format: 'shapewright',
  version: 1,
  design: Array.from({ length: fins }, (_, place) => fin(place)),
  rules: [{ lhs: [fin(0), fin(1), fin(2)], rhs: [{ like: 'L0' }, { like: 'L1' }, { like: 'L2' }, fin(3)] }],
});

/** The time to set up the initial design and derive, with a check that all the work was done. */
function deriving(document: GrammarDocument, steps: number | undefined, elements: number, runs = 5): number {
  const grammar = requireGrammar(document);
  return milliseconds(() => {
    const derivation = startDerivation(grammar);
    derivation.run({ seed: 1, steps });
    if (derivation.size !== elements) throw new Error(`${derivation.size} elements, not ${elements}`);
  }, runs);
}

/** The paper's way: all matches at every step, then one that changes something. */
function paperSteps(initial: Element[], steps: number): void {
  const sizes = [60, 2, 30];
  const lhs = [0, 1, 2].map((place) => ({ type: 'box', sizes, matrix: matrixOfPose({ y: place * PITCH }) }));
  const design = initial.map(({ type, frame }) => ({ type, sizes, matrix: matrixOfFrame(frame) }));
  const random = new Random(1);
  for (let step = 0; step < steps; step++) {
    const taken = new Set(design.map(({ matrix }) => Math.round(matrix[1][3])));
    const matrix = random
      .shuffle(paperMatches(lhs, design))
      .map(([first]) => times(first.matrix, matrixOfPose({ y: 3 * PITCH })))
      .find((each) => !taken.has(Math.round(each[1][3])));
    design.push({ type: 'box', sizes, matrix });
  }
}

function againstPaper(): Row {
  const document = row(2000);
  const engine = deriving(document, 200, 2200, 9);
  // The paper's steps only get slower as the design grows, so its first one stands for all 200 in its favour.
  const initial = startDerivation(requireGrammar(document)).elements();
  const paper = 200 * milliseconds(() => paperSteps(initial, 1), 1);
  const detail = `${timeText(paper)} (200 times its first step) against ${timeText(engine)}`;
  const work = "the paper's algorithm against the engine, 200 steps among 2,000 elements";
  return { work, ratio: paper / engine, target: 'at least 1,000', met: paper / engine >= 1000, detail };
}

function millionMemory(): Row {
  const script = fileURLToPath(new URL('peak-memory.ts', import.meta.url));
  const bytes = Number(execFileSync(process.execPath, [...process.execArgv, script], { encoding: 'utf8' }));
  const detail = `${Math.round(bytes / 1e6)} MB resident at the peak, in a process of its own`;
  return {
    work: 'growth, 1,000,000 steps, memory against 1 GB',
    ratio: bytes / 1e9,
    target: 'under 1',
    met: bytes < 1e9,
    detail,
  };
}

function slowestExample(): Row {
  const examples = readdirSync(new URL('../rules', import.meta.url)).filter((file) => ENGINEERING_EXAMPLE.test(file));
  const timed = examples.map((file) => {
    const document = read(`../rules/${file}`);
    const time = milliseconds(() => {
      const derivation = startDerivation(requireGrammar(document));
      derivation.run({ seed: 1 });
      derivation.pack();
    }, 21);
    return { file, time };
  });
  const { file, time } = timed.reduce((a, b) => (a.time > b.time ? a : b));
  return atMost(`checking and deriving the slowest engineering example (${file}) against a frame`, 1, time, FRAME_MS);
}

export default async function (): Promise<Row[]> {
  return [
    atMost(
      'growth, 100,000 steps, against the yardstick',
      3,
      deriving(growth, 1e5, 1e5 + 1),
      milliseconds(() => yardstick.growth()),
    ),
    atMost(
      'growth, 1,000,000 steps, against the yardstick',
      1.5,
      deriving(growth, 1e6, 1e6 + 1, 3),
      milliseconds(() => yardstick.growth(1e6), 3),
    ),
    millionMemory(),
    atMost(
      'Menger sponge, 160,000 boxes, against the yardstick',
      4,
      deriving(menger, undefined, 160_000),
      milliseconds(() => yardstick.menger()),
    ),
    atMost(
      'a three-element rule, 100,000 steps against 10,000',
      15,
      deriving(row(3), 1e5, 1e5 + 3),
      deriving(row(3), 1e4, 1e4 + 3),
    ),
    againstPaper(),
    atMost(
      'growth with `avoid`, 100,000 steps against 10,000',
      15,
      deriving(avoiding, 1e5, 1e5 + 1),
      deriving(avoiding, 1e4, 1e4 + 1),
    ),
    slowestExample(),
  ];
}
