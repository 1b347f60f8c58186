/** Every expression of a written document, for edits that must follow a name wherever it is read. */

import { ELEMENT_TYPES } from '../geometry/element-types.ts';
import { type Field, keyedFields } from '../geometry/fields.ts';
import type { WrittenElement, WrittenRule, WrittenStudy } from './document.ts';
import { RULE_SIDES } from './places.ts';

export type Rewrite = (text: string) => string;

/** The keys of all types' data whose fields pass the test. */
export const dataKeysWhere = (test: (field: Field) => boolean): string[] =>
  Object.values(ELEMENT_TYPES).flatMap(({ fields }) =>
    keyedFields(fields).flatMap(([key, field]) => (test(field) ? key : [])),
  );

const SETTINGS = dataKeysWhere(({ form }) => form === 'setting');
export const NOT_VALUES = new Set(['id', 'type', 'like', 'label', 'color', 'role', ...SETTINGS]);

/** Rewrites each text in nested records and lists, in place. */
export function rewriteTexts(holder: object | undefined, rewrite: Rewrite, skipped?: ReadonlySet<string>): void {
  for (const [key, value] of Object.entries(holder ?? {})) {
    if (skipped?.has(key)) continue;
    if (typeof value === 'object') rewriteTexts(value, rewrite, skipped);
    else if (holder && typeof value === 'string') Reflect.set(holder, key, rewrite(value));
  }
}

export function rewriteElements(elements: WrittenElement[] | undefined, rewrite: Rewrite): void {
  for (const element of elements ?? []) rewriteTexts(element, rewrite, NOT_VALUES);
}

const STUDY_NAMES = new Set(['name', 'type', 'on', 'face']);

export const rewriteStudies = (studies: WrittenStudy[] | undefined, rewrite: Rewrite): void =>
  rewriteTexts(studies, rewrite, STUDY_NAMES);

export function rewriteRule(rule: WrittenRule, rewrite: Rewrite): void {
  for (const side of RULE_SIDES) rewriteElements(rule[side], rewrite);
  rewriteTexts(rule.variables, rewrite);
  if (rule.when) rule.when = rewrite(rule.when);
}
