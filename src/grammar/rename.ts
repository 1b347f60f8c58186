/**
 * Renames a thing and every mention of it, in place, so each works on a draft of the open document.
 * A name that is taken or unfit throws `InputError` before anything is changed.
 */
import { isName } from '../expressions/parse.ts';
import { renameEach } from '../expressions/rename.ts';
import { quoted } from '../expressions/suggest.ts';
import { nameFault } from './check-value.ts';
import { cleanText } from './conform.ts';
import type { GrammarDocument, WrittenRule } from './document.ts';
import { type Rewrite, rewriteElements, rewriteRule, rewriteStudies, rewriteTexts } from './expressions-of.ts';
import { elementIdOf, RULE_SIDES, type RuleSide, ruleNameOf } from './places.ts';
import { InputError } from './problem.ts';

const renaming =
  (from: string, to: string, ids: boolean): Rewrite =>
  (text) =>
    renameEach(text, (name, isId) => (name === from && isId === ids ? to : name));

const withKeyRenamed = <T>(record: Record<string, T>, from: string, to: string): Record<string, T> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key === from ? to : key, value]));

function requireFree(name: string, taken: readonly (string | undefined)[], fault: string | null): void {
  if (fault) throw new InputError(fault);
  if (taken.includes(name)) throw new InputError(`${quoted(name)} is already in use`);
}

export const variableNames = (rules: readonly WrittenRule[] = []): string[] =>
  rules.flatMap((rule) => Object.keys(rule.variables ?? {}));

export function renameParameter(document: GrammarDocument, from: string, typed: string): void {
  const to = cleanText(typed);
  if (to === from) return;
  const { parameters = {}, design, rules = [], stages = [], studies, goals } = document;
  requireFree(to, [...Object.keys(parameters), ...variableNames(rules)], nameFault(to));
  const rewrite = renaming(from, to, false);
  document.parameters = withKeyRenamed(parameters, from, to);
  rewriteElements(design, rewrite);
  for (const rule of rules) if (!Object.hasOwn(rule.variables ?? {}, from)) rewriteRule(rule, rewrite);
  for (const stage of stages) if (typeof stage.steps === 'string') stage.steps = rewrite(stage.steps);
  rewriteStudies(studies, rewrite);
  rewriteTexts(goals, rewrite);
}

export function renameVariable(document: GrammarDocument, ruleIndex: number, from: string, typed: string): void {
  const to = cleanText(typed);
  const rule = document.rules?.[ruleIndex];
  if (!rule?.variables || to === from) return;
  requireFree(to, [...Object.keys(document.parameters ?? {}), ...variableNames([rule])], nameFault(to));
  rule.variables = withKeyRenamed(rule.variables, from, to);
  rewriteRule(rule, renaming(from, to, false));
}

/** The element at `index` of a rule's side, or with `ruleIndex` null, of the initial design. */
export function renameElement(
  document: GrammarDocument,
  ruleIndex: number | null,
  side: RuleSide | 'design',
  index: number,
  typed: string,
): void {
  const to = cleanText(typed);
  const rule = ruleIndex === null ? undefined : document.rules?.[ruleIndex];
  const element = (side === 'design' ? document.design : rule?.[side])?.[index];
  if (!element) return;
  const from = side === 'design' ? element.id : elementIdOf(element, side, index);
  if (to === from) return;
  const taken =
    side === 'design'
      ? (document.design ?? []).map(({ id }) => id)
      : RULE_SIDES.flatMap((each) => (rule?.[each] ?? []).map((other, place) => elementIdOf(other, each, place)));
  requireFree(to, taken, isName(to) && to !== 'world' ? null : nameFault(to));
  element.id = to;
  if (!from) return;
  if (side === 'design') rewriteElements(document.design, renaming(from, to, true));
  else if (rule) {
    rewriteRule(rule, renaming(from, to, true));
    for (const copy of rule.rhs ?? []) if (copy.like === from) copy.like = to;
  }
}

export function renameRule(document: GrammarDocument, index: number, typed: string): void {
  const to = cleanText(typed);
  const { rules = [], stages = [] } = document;
  const names = rules.map(ruleNameOf);
  const from = names[index];
  if (from === undefined || to === from) return;
  requireFree(to, names, to ? null : 'a rule needs a name');
  rules[index].name = to;
  // Where two rules have one name by mistake, stages go on naming the other.
  if (names.indexOf(from) !== names.lastIndexOf(from)) return;
  for (const stage of stages) rewriteTexts(stage.rules, (name) => (name === from ? to : name));
}

/** `name`, or the first of `name2`, `name3`, ... that is not taken. */
export function freshName(name: string, taken: Iterable<string>, separator = ''): string {
  const used = new Set(taken);
  let fresh = name;
  for (let number = 2; used.has(fresh); number++) fresh = `${name}${separator}${number}`;
  return fresh;
}
