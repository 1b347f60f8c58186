/** Stiny's second exercise: a grammar that derives an example, and other designs in its style. */
import type { Match } from '../../engine/results.ts';
import { type Element, isSolid } from '../../geometry/element.ts';
import { matrixOf } from '../../geometry/frame.ts';
import { DEFAULT_TOLERANCE } from '../../geometry/tolerance.ts';
import { requireGrammar } from '../../grammar/check.ts';
import type { GrammarDocument, Move, WrittenRule } from '../../grammar/document.ts';
import { counted } from '../../grammar/limits.ts';
import { InputError } from '../../grammar/problem.ts';
import { freshName } from '../../grammar/rename.ts';
import { startDerivation } from '../../interpreter/start.ts';
import { COMPOSE_LIMITS, type OnProgress } from '../limits.ts';
import { type Example, type Pair, readExample } from './example.ts';
import { between, type Relation, reversed, sameWay } from './relation.ts';
import { type Guard, outlineOf, relationRule, written } from './relation-rule.ts';
import {
  coincides,
  elementOf,
  followedBy,
  type Similarity,
  type Space,
  type VocabularyShape,
} from './vocabulary-shape.ts';

export interface InferOptions {
  pairs: 'all' | 'touching';
  /** The document that the example comes from, for its name, units, dimensions and tolerance. */
  source?: GrammarDocument;
  /** For the plates of a decomposition: every rule also draws the outline, so that the drawing itself is derived. */
  outlines?: boolean;
  onProgress?: OnProgress;
}

export interface InferredRelation extends Relation {
  /** How many pairs of the example have it. */
  pairs: number;
  /** Empty for a relation past the limit. */
  rules: string[];
}

export interface Inference {
  vocabulary: { member: VocabularyShape; count: number }[];
  /** The commonest first. */
  relations: InferredRelation[];
  grammar: GrammarDocument;
  /** From the grammar's initial design to the example. */
  derivation: Move[];
  /** How many solids the initial design has: one for each group that no relation joins to the others. */
  starts: number;
  limit?: string;
}

interface DirectedRelation extends Relation {
  name: string;
  /** The place of the relation that it is one way of. */
  of: number;
}

interface Step {
  way: DirectedRelation;
  /** The transformation of the match. */
  at: Similarity;
}

/** Pairs that join as much of the example as can be joined: touching ones, common ones and near ones first. */
function spanningPairs({ occurrences, pairs }: Example, counts: number[]): Pair[] {
  const groups = occurrences.map((_, index) => index);
  const order = (p: Pair, q: Pair): number =>
    Number(q.touches) - Number(p.touches) || counts[q.relation] - counts[p.relation] || p.apart - q.apart;
  return pairs.toSorted(order).filter(({ a, b }) => {
    const [kept, joined] = [groups[a], groups[b]];
    if (kept === joined) return false;
    groups.forEach((group, index) => {
      if (group === joined) groups[index] = kept;
    });
    return true;
  });
}

/**
 * Follows the spanning pairs outwards from the first solid of each group. The engine takes a round solid's open turn
 * from its frame, so a relation may need one more way for each turn that the example has.
 */
function planSteps(
  example: Example,
  tree: Pair[],
  ways: DirectedRelation[],
  addWay: (way: Relation, of: number) => DirectedRelation,
  slack: number,
) {
  const { members, occurrences } = example;
  const derived = new Map<number, Similarity>();
  const starts: number[] = [];
  const steps: Step[] = [];
  const stepTo = (parent: number, place: Similarity, child: number, of: number): Step => {
    const [from, to] = [occurrences[parent].member, occurrences[child].member];
    for (const way of ways.filter((each) => each.of === of && each.from === from && each.to === to)) {
      for (const frame of members[from].symmetries) {
        const at = followedBy(place, { frame, scale: 1 });
        if (coincides(members[to], followedBy(at, way), occurrences[child], slack)) return { way, at };
      }
    }
    return { way: addWay({ from, to, ...between(place, occurrences[child]) }, of), at: place };
  };
  occurrences.forEach((start, index) => {
    if (derived.has(index)) return;
    starts.push(index);
    // A map's iterator also visits what is added meanwhile.
    const group = new Map<number, Similarity>([[index, start]]);
    for (const [parent, place] of group) {
      derived.set(parent, place);
      for (const { a, b, relation } of tree) {
        const child = a === parent ? b : b === parent ? a : parent;
        if (group.has(child)) continue;
        const step = stepTo(parent, place, child, relation);
        steps.push(step);
        group.set(child, followedBy(step.at, step.way));
      }
    }
  });
  return { starts, steps };
}

/** The steps as the engine's own moves, or null if it refuses one. */
function perform(grammar: GrammarDocument, steps: Step[], onProgress?: OnProgress): Move[] | null {
  const derivation = startDerivation(requireGrammar(grammar));
  const listed = new Map<string, Match[]>();
  const moves: Move[] = [];
  for (const { way, at } of steps) {
    onProgress?.(moves.length / steps.length, 'Deriving the example');
    const matrix = matrixOf(at.frame, at.scale);
    const slack = Math.max(10 * (grammar.tolerance?.length ?? DEFAULT_TOLERANCE.length), 1e-7 * Math.hypot(...matrix));
    const fits = ({ transform }: Match): boolean =>
      transform.every((value, k) => Math.abs(value - matrix[k]) <= (k % 4 === 3 ? slack : 1e-3 * at.scale));
    if (!listed.get(way.name)?.some(fits)) listed.set(way.name, derivation.matches(way.name, Infinity).matches);
    const match = listed.get(way.name)?.find(fits);
    if (!match || derivation.apply(match).refusal) return null;
    moves.push({ kind: 'apply', rule: way.name, match: match.key, values: {} });
  }
  return moves;
}

function spaceOf(solids: Element[], source?: GrammarDocument): Space {
  const upright = solids.every(({ frame }) => frame[10] > 1 - 1e-12);
  return {
    dimensions: source?.dimensions === 2 && upright ? 2 : 3,
    tolerance: { ...DEFAULT_TOLERANCE, ...source?.tolerance },
  };
}

/** Lines, points and markers of `design` take no part in relations, and go into the initial design as they are. */
export function inferGrammar(
  design: readonly Element[],
  { pairs, source, outlines, onProgress }: InferOptions,
): Inference {
  const solids = design.filter(({ type }) => isSolid(type));
  const noun = outlines ? 'polygon' : 'solid';
  if (solids.length < 2) throw new InputError(`A relation takes two ${noun}s, and the example has ${solids.length}.`);
  if (solids.length > COMPOSE_LIMITS.example) {
    throw new InputError(`The example has ${counted(solids.length, noun)}; the limit is ${COMPOSE_LIMITS.example}.`);
  }
  const space = spaceOf(solids, source);
  const example = readExample(solids, space, pairs === 'touching', onProgress);
  const { members, occurrences, relations } = example;
  if (!relations.length) throw new InputError(`No two ${noun}s of the example touch. Try all pairs instead.`);
  const counts = relations.map(() => 0);
  for (const pair of example.pairs) counts[pair.relation]++;
  const tree = spanningPairs(example, counts);
  const needed = new Set(tree.map((pair) => pair.relation));
  const ranked = [...relations.keys()].sort((a, b) => counts[b] - counts[a]);
  const ruled = ranked.filter((index, rank) => rank < COMPOSE_LIMITS.inferredRelations || needed.has(index));

  const ways: DirectedRelation[] = [];
  const addWay = (relation: Relation, of: number): DirectedRelation => {
    const taken = ways.map((way) => way.name);
    const way = {
      ...relation,
      of,
      name: freshName(`${members[relation.from].name} → ${members[relation.to].name}`, taken, ', '),
    };
    ways.push(way);
    return way;
  };
  for (const index of ruled) {
    const [forward, back] = [relations[index], reversed(relations[index])];
    addWay(forward, index);
    if (!sameWay(members, forward, back, space.tolerance)) addWay(back, index);
  }
  const { starts, steps } = planSteps(example, tree, ways, addWay, space.tolerance.length / 2);

  const drawn = (solid: Element): Element[] => (outlines ? outlineOf(solid) : []);
  const match = { symmetry: true, reflect: true, ...(occurrences.some(({ scale }) => scale !== 1) && { scale: true }) };
  const ruleOf = (way: DirectedRelation, guard: Guard): WrittenRule => {
    const rule = relationRule(members, way, guard);
    rule.rhs?.push(...drawn(elementOf(members[way.to], way)).map((line) => written(line)));
    const siblings = ways.filter(({ of, from }) => of === way.of && from === way.from).length;
    return { name: way.name, weight: Math.ceil(counts[way.of] / siblings), ...rule, match };
  };
  const initial = starts.map((index) => elementOf(members[occurrences[index].member], occurrences[index]));
  const length = Math.max(8, steps.length);
  const grammarWith = (guard: Guard): GrammarDocument => ({
    format: 'shapewright',
    version: 1,
    name: `In the style of ${source?.name ?? 'an example'}`,
    description: `Each rule adds a ${noun} to another in a spatial relation that the example has.`,
    ...(source?.units && { units: source.units }),
    dimensions: space.dimensions,
    ...(source?.tolerance && { tolerance: source.tolerance }),
    parameters: { steps: { value: length, min: 0, max: Math.max(100, 2 * length), step: 1 } },
    design: [...initial, ...initial.flatMap(drawn), ...design.filter(({ type }) => !isSolid(type))].map((each) =>
      written(each),
    ),
    rules: ways.map((way) => ruleOf(way, guard)),
    stages: [{ steps: 'steps', order: 'random' }],
  });

  const keepsApart = !example.overlaps && members.every(({ shape }) => shape.role === 'add');
  // A guard that the example passes only narrowly could refuse one of its own steps; a weaker one is then used.
  for (const guard of (['overlap', 'repeat', 'none'] as const).slice(keepsApart ? 0 : 1)) {
    const grammar = grammarWith(guard);
    const derivation = perform(grammar, steps, onProgress);
    if (!derivation) continue;
    const unruled = relations.length - ruled.length;
    return {
      vocabulary: members.map((member, index) => ({
        member,
        count: occurrences.filter((each) => each.member === index).length,
      })),
      relations: ranked.map((index) => ({
        ...relations[index],
        pairs: counts[index],
        rules: ways.filter(({ of }) => of === index).map(({ name }) => name),
      })),
      grammar,
      derivation,
      starts: starts.length,
      ...(unruled > 0 && {
        limit: `Rules are written for the ${COMPOSE_LIMITS.inferredRelations} commonest relations and those that the example needs, which leaves ${counted(unruled, 'relation')} without.`,
      }),
    };
  }
  throw new InputError(`The example's ${noun}s are too nearly alike to be told apart. Try another tolerance.`);
}
