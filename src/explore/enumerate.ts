/** Lists every distinct design of a grammar, breadth first. */
import type { Derivation } from '../engine/derivation.ts';
import type { ApplyMove } from '../engine/results.ts';
import { StageRunner } from '../engine/stage-runner.ts';
import type { Element } from '../geometry/element.ts';
import type { Stopped } from '../grammar/document.ts';
import type { Grammar } from '../grammar/grammar.ts';
import { countText } from '../grammar/limits.ts';
import { InputError } from '../grammar/problem.ts';
import { startDerivation } from '../interpreter/start.ts';
import type { Derived } from './candidate.ts';
import { stagesFor } from './derivations/plan.ts';
import { ageSensitiveRules, type Position, Successors } from './derivations/successors.ts';
import { visitedStates } from './derivations/visited-states.ts';
import { DesignSet, type Distinct } from './identity/design-set.ts';

export interface EnumerationSettings {
  /** The most applications. */
  depth: number;
  distinct: Distinct;
  /** Lists what a run of the stages can end in, in place of all that any enabled rules reach. */
  stages?: boolean;
}

/** Of all remembered designs together, each counting for a few more than it has. About a gigabyte. */
const MOST_ELEMENTS_HELD = 10_000_000;
const DESIGN_OVERHEAD = 6;

/** A design to go on from, as the last step of the way to it. */
interface Node {
  parent: Node | null;
  application: ApplyMove | null;
  position: Position;
}

function lineageOf(node: Node): Node[] {
  const lineage: Node[] = [];
  for (let at = node; at.parent; at = at.parent) lineage.push(at);
  return lineage.reverse();
}

/** Neighbours in a level share most of their lineage, so few steps are undone and made again. */
function travel(derivation: Derivation, from: Node[], to: Node[]): void {
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  for (let step = from.length; step > shared; step--) derivation.undo();
  for (const { application } of to.slice(shared)) {
    const match = application && derivation.findMatch(application.rule, application.match);
    if (!match || derivation.apply(match, application.values).refusal)
      throw new Error(`an application of "${application?.rule}" could not be made again`);
  }
}

/** Yields designs in the order of their fewest applications, and returns a sentence on each thing that it left out. */
export function* enumerate(
  grammar: Grammar,
  { depth, distinct, stages: staged = false }: EnumerationSettings,
  onProgress?: (applied: number) => void,
): Generator<Derived, string[]> {
  const derivation = startDerivation(grammar);
  const stages = stagesFor(grammar, staged);
  const successors = new Successors(derivation);
  const listed = new DesignSet(grammar, distinct);
  const visited = visitedStates([...new Set(stages.flatMap(({ rules }) => rules))], grammar, distinct);
  const ageSensitive = stages.map((_, index) => ageSensitiveRules(stages.slice(index)));
  let held = 0;

  function hold(elements: Element[]): void {
    held += elements.length + DESIGN_OVERHEAD;
    if (held <= MOST_ELEMENTS_HELD) return;
    throw new InputError(
      `there are too many designs at depth ${derivation.applied}: an enumeration holds at most ${countText(MOST_ELEMENTS_HELD)} elements; choose a smaller depth, or let more designs count as one`,
    );
  }

  function isUnvisited(elements: Element[], { runner: { stageIndex, steps, turn }, pending }: Position): boolean {
    const context = staged ? `${stageIndex} ${steps} ${turn}` : '';
    // Within a parallel step the state includes the matches that are left, and those name elements by their ids.
    const isNew = pending.length > 0 || visited.add(elements, context, ageSensitive[stageIndex] ?? []);
    if (isNew) hold(elements);
    return isNew;
  }

  function* listing(elements: Element[], node: Node, stopped: Stopped, refusal?: string): Generator<Derived> {
    if (!listed.add(elements)) return;
    hold(elements);
    const moves = lineageOf(node).flatMap(({ application }) => application ?? []);
    yield { design: derivation.pack(), moves, derivation: { seed: 0, applied: moves.length, stopped }, refusal };
  }

  const start = { runner: new StageRunner(stages), pending: [] };
  let level: Node[] = [{ parent: null, application: null, position: start }];
  let here: Node[] = [];
  isUnvisited(derivation.elements(), start);
  if (!staged) yield* listing(derivation.elements(), level[0], 'steps');

  for (let applied = 0; level.length && (staged || applied < depth); applied++) {
    const nextLevel: Node[] = [];
    const isLast = !staged && applied + 1 === depth;
    for (const node of level) {
      onProgress?.(applied + 1);
      const lineage = lineageOf(node);
      travel(derivation, here, lineage);
      here = lineage;
      let ended = true;
      for (const { application, position } of successors.after(node.position)) {
        ended = false;
        if (applied === depth) continue;
        const elements = derivation.elements();
        if (!isLast && !isUnvisited(elements, position)) continue;
        const child = { parent: node, application, position };
        if (!isLast) nextLevel.push(child);
        if (!staged) yield* listing(elements, child, 'steps');
      }
      if (!staged || !ended) continue;
      yield* listing(derivation.elements(), node, successors.stopped, successors.refusal);
    }
    level = nextLevel;
  }
  return [...successors.gaps];
}
