/** Names for the places in a document. */
import { quoted } from '../expressions/suggest.ts';
import { isObject } from './json.ts';
import type { Path, Problem } from './problem.ts';

export const ID_PREFIXES = { lhs: 'L', rhs: 'R', unless: 'U' } as const;
export type RuleSide = keyof typeof ID_PREFIXES;
export const RULE_SIDES = Object.keys(ID_PREFIXES) as RuleSide[];

export const ruleNameOf = (rule: { name?: string }, index: number): string => rule.name || `rule ${index + 1}`;

export const elementIdOf = (element: { id?: string }, side: RuleSide, index: number): string =>
  element.id || `${ID_PREFIXES[side]}${index}`;

function textAt(root: unknown, path: Path): string | undefined {
  let value = root;
  for (const step of path) value = isObject(value) || Array.isArray(value) ? Reflect.get(value, step) : undefined;
  return typeof value === 'string' ? value : undefined;
}

/** A stranger's name could hold a line break or a terminal's control codes. */
const printable = (text: string): string => (/^[^\p{Cc}]{0,80}$/u.test(text) ? text : quoted(text).slice(1, -1));

const keyText = (path: Path): string | undefined =>
  path.map((step, k) => (typeof step === 'number' ? `[${step}]` : `${k ? '.' : ''}${printable(step)}`)).join('') ||
  undefined;

/** Words the path as rule or study, element and key. The document may hold any mistake. */
export function problemAt(document: unknown, path: Path, message: string): Problem {
  const [list, index, side, place] = path;
  if (list === 'design' && typeof index === 'number') {
    const element = printable(textAt(document, [list, index, 'id']) || `${index + 1} of the initial design`);
    return { message, path, element, key: keyText(path.slice(2)) };
  }
  const study = list === 'studies' && typeof index === 'number' && textAt(document, [list, index, 'name']);
  if (study) return { message, path, study: printable(study), key: keyText(path.slice(2)) };
  if (list !== 'rules' || typeof index !== 'number') return { message, path, key: keyText(path) };
  const rule = printable(ruleNameOf({ name: textAt(document, [list, index, 'name']) }, index));
  if (typeof place !== 'number' || !Object.hasOwn(ID_PREFIXES, side)) {
    return { message, path, rule, key: keyText(path.slice(2)) };
  }
  const id = elementIdOf({ id: textAt(document, [list, index, side, place, 'id']) }, side as RuleSide, place);
  return { message, path, rule, element: printable(id), key: keyText(path.slice(4)) };
}
