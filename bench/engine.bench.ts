import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Element } from '../src/geometry/element.ts';
import { Random } from '../src/geometry/random.ts';
import { requireGrammar } from '../src/grammar/check.ts';
import type { GrammarDocument, WrittenElement } from '../src/grammar/document.ts';
import { startDerivation } from '../src/interpreter/start.ts';
import { matrixOfFrame, matrixOfPose, paperMatches, times } from '../tests/engine/paper-algorithm.ts';
import { atLeast, atMost, inTurns, median, read, report } from './measure.ts';
import * as yardstick from './workloads/yardstick.mjs';

const FRAME_MS = 1000 / 60;
const ENGINEERING_EXAMPLE = /^(rim|fins|engine|heat-sink|search)-/;

const growth = read('bench/workloads/growth.json');
const menger = read('bench/workloads/menger.json');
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

/** Sets up the initial design and derives, with a check that all the work was done. */
function deriving(document: GrammarDocument, steps: number | undefined, elements: number): () => void {
  const grammar = requireGrammar(document);
  return () => {
    const derivation = startDerivation(grammar);
    derivation.run({ seed: 1, steps });
    if (derivation.size !== elements) throw new Error(`${derivation.size} elements, not ${elements}`);
  };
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

async function againstPaper(): Promise<void> {
  const document = row(2000);
  const initial = startDerivation(requireGrammar(document)).elements();
  const [engine] = await inTurns(15, deriving(document, 200, 2200));
  // The paper's steps only get slower as the design grows, so its first one stands for all 200 in its favour.
  const [step] = await inTurns(5, () => paperSteps(initial, 1));
  atLeast("The paper's algorithm against the engine: 200 steps among 2,000 elements", 1000, [200 * step, engine]);
}

function millionMemory(): void {
  const script = fileURLToPath(new URL('peak-memory.mjs', import.meta.url));
  const bytes = Number(execFileSync(process.execPath, [script], { encoding: 'utf8' }));
  const detail = `${Math.round(bytes / 1e6)} MB resident at the peak`;
  report('Growth, 1,000,000 steps: memory against 1 GB', bytes / 1e9, 'under 1', bytes < 1e9, detail);
}

/** As a user meets it: the time that `run --summary` reports, which includes compiling the engine. */
function avoidingAfresh(): void {
  const time = (steps: number): number => {
    const words = ['dist/node/shapewright.js', 'run', '-', '--summary', '--steps', `${steps}`];
    const once = (): number =>
      JSON.parse(execFileSync(process.execPath, words, { input: JSON.stringify(avoiding), encoding: 'utf8' }))
        .milliseconds;
    return median(Array.from({ length: 5 }, once));
  };
  atMost('The same, each in a fresh process', 15, [time(1e5), time(1e4)]);
}

async function slowestExample(): Promise<void> {
  const files = readdirSync('rules').filter((file) => ENGINEERING_EXAMPLE.test(file));
  const redraws = files.map((file) => {
    const document = read(`rules/${file}`);
    return () => {
      const derivation = startDerivation(requireGrammar(document));
      derivation.run({ seed: 1 });
      derivation.pack();
    };
  });
  const times = await inTurns(31, ...redraws);
  const slowest = Math.max(...times);
  const work = `Checking and deriving the slowest engineering example, \`${files[times.indexOf(slowest)]}\`, against a frame`;
  atMost(work, 1, [slowest, FRAME_MS]);
}

const growing = (document: GrammarDocument, steps: number): (() => void) => deriving(document, steps, steps + 1);
const extending = (steps: number): (() => void) => deriving(row(3), steps, steps + 3);

atMost('Growth, 100,000 steps, against the yardstick', 3, await inTurns(7, growing(growth, 1e5), yardstick.growth));
atMost(
  'Growth, 1,000,000 steps, against the yardstick',
  1.5,
  await inTurns(3, growing(growth, 1e6), () => yardstick.growth(1e6)),
);
millionMemory();
atMost(
  'Menger sponge, 160,000 boxes, against the yardstick',
  4,
  await inTurns(11, deriving(menger, undefined, 160_000), yardstick.menger),
);
atMost('A three-element rule, 100,000 steps against 10,000', 15, await inTurns(5, extending(1e5), extending(1e4)));
await againstPaper();
atMost(
  'Growth with `avoid`, 100,000 steps against 10,000',
  15,
  await inTurns(5, growing(avoiding, 1e5), growing(avoiding, 1e4)),
);
avoidingAfresh();
await slowestExample();
