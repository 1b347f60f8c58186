/** Takes rules from one grammar to another, with the parameters that they read. */
import { renameEach } from '../expressions/rename.ts';
import { quoted } from '../expressions/suggest.ts';
import { DEFAULT_TOLERANCE } from '../geometry/tolerance.ts';
import type { GrammarDocument, Range, WrittenRule } from './document.ts';
import { rewriteRule } from './expressions-of.ts';
import { headOf } from './migrate.ts';
import { ruleNameOf } from './places.ts';
import { InputError } from './problem.ts';
import { freshName, renameParameter, renameVariable, variableNames } from './rename.ts';
import { convertRules } from './rescale.ts';

/** Unlike `structuredClone`, this also takes the drafts that the studio edits. */
const copyOf = <T>(value: T): T => JSON.parse(JSON.stringify(value));

function namesReadBy(rules: WrittenRule[]): Set<string> {
  const names = new Set<string>();
  const note = (name: string, isId: boolean): string => {
    if (!isId) names.add(name);
    return name;
  };
  for (const rule of rules) rewriteRule(rule, (text) => renameEach(text, note));
  return names;
}

/** A document with only the rules at `indexes`, and all that they need to mean the same elsewhere. */
export function exportRules(document: GrammarDocument, indexes: readonly number[]): GrammarDocument {
  const rules = (document.rules ?? []).flatMap((rule, index) =>
    indexes.includes(index) ? { ...copyOf(rule), name: ruleNameOf(rule, index) } : [],
  );
  const read = namesReadBy(rules);
  const parameters = Object.entries(document.parameters ?? {}).filter(([name]) => read.has(name));
  const { units, dimensions, tolerance } = document;
  return copyOf({
    ...headOf('shapewright'),
    name: rules.length === 1 ? rules[0].name : `Rules of ${document.name ?? 'a grammar'}`,
    units,
    dimensions,
    tolerance,
    parameters: parameters.length ? Object.fromEntries(parameters) : undefined,
    rules,
  } as GrammarDocument);
}

export interface ImportedRules {
  /** The new rules' places in the document. */
  indexes: number[];
  /** What was renamed or converted on the way, to tell the user. */
  notes: string[];
}

const numberOf = (parameter: number | Range): number => (typeof parameter === 'number' ? parameter : parameter.value);

/** A parameter with the same name and value in both is shared. Any other clash renames the newcomer. */
function mergeParameters(document: GrammarDocument, incoming: GrammarDocument, notes: string[]): void {
  const own = new Map(Object.entries(document.parameters ?? {}));
  const ownVariables = variableNames(document.rules);
  const fresh = (name: string): string =>
    freshName(name, [
      ...own.keys(),
      ...ownVariables,
      ...Object.keys(incoming.parameters ?? {}),
      ...variableNames(incoming.rules),
    ]);

  for (const [name, parameter] of Object.entries(incoming.parameters ?? {})) {
    const other = own.get(name);
    if (other === undefined ? !ownVariables.includes(name) : numberOf(other) === numberOf(parameter)) continue;
    const renamed = fresh(name);
    renameParameter(incoming, name, renamed);
    notes.push(`The parameter ${quoted(name)} is now ${quoted(renamed)}, since the name means something else here.`);
  }
  for (const [index, rule] of (incoming.rules ?? []).entries()) {
    for (const name of variableNames([rule])) if (own.has(name)) renameVariable(incoming, index, name, fresh(name));
  }
  const added = Object.entries(incoming.parameters ?? {}).filter(([name]) => !own.has(name));
  if (added.length) document.parameters = Object.fromEntries([...own, ...added]);
}

/** Adds every rule of `from` to `document`, in place. Throws `InputError`, and changes nothing, if there is none. */
export function importRules(document: GrammarDocument, from: GrammarDocument): ImportedRules {
  if (!from.rules?.length) throw new InputError('the file has no rules to import');
  const notes: string[] = [];
  const source = exportRules(from, [...from.rules.keys()]);
  const { units = 'mm', dimensions = 3, parameters = {}, rules = [] } = source;
  if (source.tolerance) {
    for (const rule of rules) rule.tolerance = { ...DEFAULT_TOLERANCE, ...source.tolerance, ...rule.tolerance };
  }
  const incoming = { ...source, ...convertRules(rules, parameters, units, document.units ?? 'mm') };
  if (units !== (document.units ?? 'mm'))
    notes.push(`Lengths were converted from ${units} to ${document.units ?? 'mm'}.`);
  if (dimensions !== (document.dimensions ?? 3)) {
    notes.push(`The rules were made for ${dimensions} dimensions, and may match differently here.`);
  }
  mergeParameters(document, incoming, notes);

  const own = document.rules ?? [];
  const names = own.map(ruleNameOf);
  for (const rule of incoming.rules) {
    const name = freshName(rule.name ?? '', names, ' ');
    if (name !== rule.name) notes.push(`The rule ${quoted(rule.name ?? '')} is now ${quoted(name)}.`);
    rule.name = name;
    names.push(name);
  }
  if (document.stages?.length && document.stages.every((stage) => stage.rules)) {
    notes.push('Every stage lists its rules, so a run uses the new ones only once a stage names them.');
  }
  document.rules = [...own, ...incoming.rules];
  return { indexes: incoming.rules.map((_, index) => own.length + index), notes };
}
