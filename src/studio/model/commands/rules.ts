import type { GrammarDocument, WrittenRule } from '../../../grammar/document.ts';
import { ruleNameOf } from '../../../grammar/places.ts';
import { renameRule } from '../../../grammar/rename.ts';
import { firstFree, moveItem, setKey } from '../edits/keys-and-names.ts';
import { currentWorkspace } from '../workspace/studio.ts';
import { currentProject, editDocument, editProject, notifyWithUndo, showRule } from './editing.ts';

const openRules = (): WrittenRule[] => currentProject().document.rules ?? [];
const ruleNames = (): string[] => openRules().map(ruleNameOf);

/** A rule with no name is known by its place, so it is named before any place changes. */
function namedRules(document: GrammarDocument): WrittenRule[] {
  document.rules ??= [];
  for (const [index, rule] of document.rules.entries()) rule.name ||= ruleNameOf(rule, index);
  return document.rules;
}

export function editRule(index: number, change: (rule: WrittenRule) => void, gesture?: string): void {
  editDocument((document) => document.rules && change(document.rules[index]), gesture);
}

export function addBlankRule(): void {
  const place = openRules().length;
  const name = firstFree((count) => `rule ${count}`, ruleNames(), place + 1);
  editDocument((document) => namedRules(document).push({ name, lhs: [], rhs: [] }));
  showRule(place);
}

export function duplicateRule(index: number): void {
  const names = ruleNames();
  const name = firstFree((count) => `${names[index].replace(/ \d+$/, '')} ${count}`, names, 2);
  const copy = { ...structuredClone(openRules()[index]), name };
  editDocument((document) => {
    namedRules(document).splice(index + 1, 0, copy);
    for (const { rules } of document.stages ?? [])
      if (rules?.includes(names[index])) rules.splice(rules.indexOf(names[index]) + 1, 0, name);
  });
  showRule(index + 1);
}

export function deleteRule(index: number): void {
  const name = ruleNames()[index];
  const open = currentWorkspace().editor.getState().rule;
  editDocument((document) => {
    namedRules(document).splice(index, 1);
    if (document.rules?.some((other) => other.name === name)) return;
    // A stage that had only this rule goes with it: with no list it would take every rule.
    const stages = document.stages?.filter(({ rules }) => !rules?.length || rules.some((other) => other !== name));
    for (const stage of stages ?? []) stage.rules &&= stage.rules.filter((other) => other !== name);
    setKey(document, 'stages', stages);
  });
  if (open !== null && open > index) showRule(open - 1);
  else if (open === index) showRule(currentWorkspace().editor.getState().rule);
  notifyWithUndo(`Deleted the rule "${name}".`);
}

export function moveRule(from: number, to: number): void {
  if (to === from || to < 0 || to >= openRules().length) return;
  const places = [...openRules().keys()];
  moveItem(places, from, to);
  editDocument((document) => moveItem(namedRules(document), from, to));
  currentWorkspace().editor.setState(({ rule }) => ({ rule: rule === null ? null : places.indexOf(rule) }));
}

/** The derivations follow, since they name the rules that were applied. */
export function renameRuleTo(index: number, name: string): void {
  const from = ruleNames()[index];
  if (name === from) return;
  editProject(({ document, branches }) => {
    renameRule(document, index, name);
    for (const move of branches.flatMap((branch) => branch.moves)) {
      if (move.kind === 'apply' && move.rule === from) move.rule = name;
      for (const stage of (move.kind === 'run' && move.stages) || [])
        stage.rules &&= stage.rules.map((other) => (other === from ? name : other));
    }
  });
}

export const switchRule = (index: number, on: boolean): void =>
  editRule(index, (rule) => setKey(rule, 'enabled', on, true));
