import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { projectOf } from '../../../../src/grammar/archive.ts';
import { applyChosen, run } from '../../../../src/studio/model/commands/applying.ts';
import { currentMoves, editDocument, select } from '../../../../src/studio/model/commands/editing.ts';
import { Session } from '../../../../src/studio/model/engine/session.ts';
import { emptyDocument } from '../../../../src/studio/model/workspace/document.ts';
import { openWorkspace, perWorkspace } from '../../../../src/studio/model/workspace/studio.ts';
import { Cancelled } from '../../../../src/studio/services/workers/errors.ts';
import { fakeWorker, gate } from '../../fake-worker.ts';

const box = { type: 'box', length: 1, width: 1, height: 1 };
const row = (count) =>
  projectOf({
    ...emptyDocument(),
    design: Array.from({ length: count }, (_, k) => ({ ...box, x: 2 * k })),
    rules: [{ name: 'stack', lhs: [box], rhs: [box, { ...box, z: 1 }] }],
  });

/** The questions that the workers have been asked, and the one that they are slow over. */
let asked: string[];
let slow: { question: string; opened: Promise<void> } | null;

function holdUp(question) {
  const { opened, open } = gate();
  [asked, slow] = [[], { question, opened }];
  return { open, reached: () => vi.waitFor(() => expect(asked).toContain(question), 30_000) };
}

function startWorker() {
  const session = Object.assign(new Session(), { ping() {}, measure: (_, settings) => ({ mesh: 'a part', settings }) });
  const answer =
    (question) =>
    async (...details) => {
      asked.push(question);
      if (slow?.question === question) await slow.opened;
      return session[question](...details);
    };
  return fakeWorker(new Proxy({}, { get: (_, question) => answer(question) }));
}

beforeEach(() => {
  [asked, slow] = [[], null];
  vi.stubGlobal('Worker', startWorker);
  onTestFinished(() => void vi.unstubAllGlobals());
});

test('nothing of one grammar is left when the next is opened', () => {
  const notes = perWorkspace(() => []);
  const first = openWorkspace(row(1));
  editDocument((document) => Object.assign(document, { name: 'Edited' }));
  select('rhs', [0]);
  first.choice.setState({ seed: 7 });
  notes().push('a note');

  const { document, editor, choice, lifetime } = openWorkspace(row(2));
  expect([first.lifetime.aborted, lifetime.aborted]).toEqual([true, false]);
  expect([document.getState().past, editor.getState().selection, choice.getState().seed]).toEqual([[], null, 1]);
  expect([notes(), notes(first)]).toEqual([[], ['a note']]);
});

test('a design that comes late reaches neither workspace', async () => {
  const { open, reached } = holdUp('show');
  const first = openWorkspace(row(5));
  await reached();
  const whole = first.derivation.wholeDesign().catch((error) => error);
  const { derivation } = openWorkspace(row(2));
  const sizes = new Set();
  derivation.subscribe(({ size }) => size && sizes.add(size));
  open();
  await derivation.derived();
  expect([[...sizes], first.derivation.getState().size, await whole]).toEqual([[2], 0, expect.any(Cancelled)]);
});

test('an Apply or a Run that is still waiting does not edit the next grammar', async () => {
  const { open, reached } = holdUp('propose');
  openWorkspace(row(1));
  applyChosen();
  run();
  await reached();
  const { derivation } = openWorkspace(row(2));
  open();
  await derivation.derived();
  expect(currentMoves()).toEqual([]);

  applyChosen();
  await vi.waitFor(() => expect(derivation.getState().size).toBe(3), 30_000);
  expect(currentMoves().map(({ kind }) => kind)).toEqual(['apply']);
});

test('an edit of a dropped workspace is not derived', async () => {
  const first = openWorkspace(row(1));
  const { derivation } = openWorkspace(row(2));
  first.document.edit((project) => Object.assign(project, row(9)));
  first.derivation.deriveAgain();
  derivation.showStep(0);
  await derivation.derived();
  expect(derivation.getState().size).toBe(2);
});

test('a part that is being fused is given up', async () => {
  const { open, reached } = holdUp('measure');
  const first = openWorkspace(row(1));
  await first.derivation.derived();
  const measuring = first.part.measure();
  await reached();
  const { part } = openWorkspace(row(2));
  open();
  await measuring;
  expect([first.part.getState().measured, part.getState().measured]).toEqual([null, null]);
  await part.measure();
  expect(part.getState()).toMatchObject({ status: 'ready', measured: { mesh: 'a part' } });
});

test('the part is measured as the kind that its grammar says', async () => {
  const { derivation, part } = openWorkspace(row(1));
  editDocument((document) => Object.assign(document, { part: { kind: 'wheel', spokes: ['Speiche'] } }));
  await derivation.derived();
  await part.measure();
  expect(part.getState().measured.settings.part).toEqual({ kind: 'wheel', spokes: ['Speiche'] });
});
