/** The grammar of some chosen relations, as Stiny builds it: marked rules, rules that erase marks, a marked start. */
import type { Element } from '../../geometry/element.ts';
import { requireGrammar } from '../../grammar/check.ts';
import type { GrammarDocument, WrittenRule } from '../../grammar/document.ts';
import { InputError } from '../../grammar/problem.ts';
import { startDerivation } from '../../interpreter/start.ts';
import type { Catalogue } from './catalogue.ts';
import { type Relation, reversed, sameWay } from './relation.ts';
import { relationRule, wanted, written } from './relation-rule.ts';
import { elementOf, unmoved } from './vocabulary-shape.ts';

const MARK = 'marked';

export interface Choice {
  /** A place in the catalogue. */
  relation: number;
  /** `forward` adds the second shape to the first. */
  direction: 'forward' | 'back' | 'both';
}

export interface Growth {
  /** A mark that moves to the new shape makes a chain; one that spreads lets every shape grow. */
  marks: 'move' | 'spread';
  avoidOverlaps: boolean;
}

export const usualGrowth = ({ space }: Catalogue): Growth => ({ marks: 'move', avoidOverlaps: space.dimensions === 3 });

/** Two members can go on growing only if each can add the other. */
export const usualDirection = ({ from, to }: Relation): Choice['direction'] => (from === to ? 'forward' : 'both');

export const isReversible = ({ members, space }: Catalogue, relation: Relation): boolean =>
  !sameWay(members, relation, reversed(relation), space.tolerance);

export function markedGrammar(catalogue: Catalogue, choices: Choice[], growth: Growth, steps = 12): GrammarDocument {
  const { members, space } = catalogue;
  const match = { symmetry: true, reflect: true, ...(space.dimensions === 2 && { scale: true }) };
  const ways = choices.flatMap(({ relation: index, direction }) => {
    const relation = catalogue.relations[index];
    if (!relation)
      throw new InputError(`There is no relation ${index + 1}: they run from 1 to ${catalogue.relations.length}.`);
    const name = `${relation.kind} ${index + 1}`;
    const both = [
      { name, relation: relation as Relation },
      { name: `${name} back`, relation: reversed(relation) },
    ];
    if (!isReversible(catalogue, relation) || direction === 'forward') return [both[0]];
    return direction === 'back' ? [both[1]] : both;
  });
  if (!ways.length) throw new InputError('Choose at least one relation.');
  const moves = growth.marks === 'move';
  const guard = growth.avoidOverlaps ? 'overlap' : moves ? 'none' : 'repeat';
  const growing = ways.map(({ name, relation }): WrittenRule => {
    const rule = relationRule(members, relation, guard, MARK);
    if (moves) rule.rhs?.splice(0, 1, { like: 'L0', label: null });
    return { name, ...rule, match };
  });
  const used = [...new Set(ways.flatMap(({ relation }) => [relation.from, relation.to]))].map(
    (index) => members[index],
  );
  const erasing = used.map(
    (member): WrittenRule => ({
      name: `erase the mark of a ${member.name}`.replace(/ a ([aeio])/, ' an $1'),
      lhs: [wanted(elementOf(member, unmoved()), MARK)],
      rhs: [{ like: 'L0', label: null }],
      match,
    }),
  );
  const namesOf = (rules: WrittenRule[]): string[] => rules.map((rule) => rule.name ?? '');
  return {
    format: 'shapewright',
    version: 1,
    name: `Composition: ${used.map((member) => member.name).join(', ')}`,
    description: 'Each rule adds a shape to a marked one in one spatial relation. The last stage erases the marks.',
    dimensions: space.dimensions,
    parameters: { steps: { value: steps, min: 0, max: Math.max(100, steps), step: 1 } },
    design: [written(elementOf(used[0], unmoved()), { label: MARK })],
    rules: [...growing, ...erasing],
    stages: [
      { rules: namesOf(growing), steps: 'steps', order: 'random' },
      { rules: namesOf(erasing), steps: 1, pick: 'all' },
    ],
    nonterminals: [MARK],
  };
}

/** As many steps as keep the smallest shape visible next to the largest. */
export function usualSteps({ relations }: Catalogue, choices: Choice[], growth: Growth): number {
  const changes = choices.map(({ relation }) => relations[relation]).filter((each) => each && each.from === each.to);
  const fastest = Math.max(0, ...changes.map(({ scale }) => Math.abs(Math.log(scale))));
  return Math.round(Math.min(growth.marks === 'move' ? 12 : 30, Math.max(3, Math.log(60) / fastest)));
}

/** What the engine derives from the grammar of these relations. */
export function grown(catalogue: Catalogue, choices: Choice[], growth: Growth, seed = 1): Element[] {
  const document = markedGrammar(catalogue, choices, growth, usualSteps(catalogue, choices, growth));
  const derivation = startDerivation(requireGrammar(document));
  derivation.run({ seed });
  return derivation.elements();
}
