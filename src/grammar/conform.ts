/**
 * Holds a JSON value against a schema. Unlike the schema's own `parse`, this repairs harmless spellings (" Box",
 * "Length", "12,5"), words each fault for a person, and copies only what it changes, so a million elements are cheap.
 */

import * as z from 'zod/mini';
import { ExpressionError } from '../expressions/error.ts';
import { readNumber } from '../expressions/number.ts';
import { quoted, suggestion } from '../expressions/suggest.ts';
import type { Units } from '../expressions/units.ts';
import { type Expected, type ExpectedOf, expectedBy } from './expected.ts';
import { isObject, type JsonObject, setOwn } from './json.ts';
import { countText, LIMITS } from './limits.ts';
import type { Path } from './problem.ts';

export interface Fault {
  path: Path;
  message: string;
  /** The value has the type that the format gives it, so the studio can still show it for mending. */
  mendable: boolean;
}

export interface ConformOptions {
  units?: Units;
  /** Leaves faulty values as they are. Otherwise they are dropped, or blanked where their place in a list counts. */
  keepFaults?: boolean;
}

const WANTED: Record<string, string> = {
  number: 'a number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list in [ ]',
  object: 'an object in { }',
  record: 'an object in { }',
};

const TRUTHS = new Map([
  ...['true', 'yes', 'on', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'off', '0'].map((word) => [word, false] as const),
]);

const OTHER_SPELLINGS = new Map(
  Object.entries({
    aluminum: 'aluminium',
    colour: 'color',
    minimise: 'minimize',
    maximise: 'maximize',
    inch: 'in',
    inches: 'in',
  }),
);

/** A word without what does not tell it from another: letter case, width, spaces and hyphens. */
export function folded(word: string): string {
  const plain = word
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_\u200b\ufeff-]/g, '');
  return OTHER_SPELLINGS.get(plain) ?? plain;
}

const NEEDS_CLEANING = /^\s|\s$|[^ -~]/;
/** macOS writes é as e and an accent. */
export const cleanText = (text: string): string => (NEEDS_CLEANING.test(text) ? text.normalize('NFC').trim() : text);

function shown(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  return Array.isArray(value) ? 'a list' : isObject(value) ? 'an object' : String(value);
}

export const listed = (words: readonly unknown[], last = 'or'): string =>
  words.length > 1 ? `${words.slice(0, -1).join(', ')} ${last} ${words.at(-1)}` : words.join('');

/** It forgives the last bits, so that a count computed by a script passes. */
const WHOLE = z.number().check(z.multipleOf(1));

function optionText(option: Expected): string {
  if (option.type === 'object') return `{ ${[...option.members.keys()].join(', ')} }`;
  return option.type === 'number' ? 'a number' : option.type === 'string' ? 'an expression' : 'a name';
}

function blankOf(expected: Expected | undefined): unknown {
  if (expected?.type === 'array') return [];
  if (expected?.type === 'string') return '';
  if (expected?.type === 'record') return {};
  if (expected?.type !== 'object') return 1;
  return Object.fromEntries(expected.required.map((key) => [key, blankOf(expected.members.get(key))]));
}

type Test = (value: unknown) => boolean;

/** Passes the commonest values that need no repair. What it fails may still be sound. */
function quickTest(expected: Expected): Test {
  if (expected.type === 'nullable') return quickTest(expected.inner);
  if (expected.type === 'union') return quickTest(expected.options[0]);
  if (expected.type === 'string') return (value) => typeof value === 'string' && !NEEDS_CLEANING.test(value);
  if (expected.type === 'number') {
    const { least, above, below, most, whole } = expected;
    return whole || [least, above, below, most].some(Number.isFinite) ? () => false : Number.isFinite;
  }
  const choices = new Set(expected.type === 'choice' ? expected.choices : []);
  return (value) => choices.has(value);
}

const objects = new WeakMap<object, { tests: Map<string, Test>; spellings: Map<string, string> }>();

function factsOf({ members }: ExpectedOf<'object'>) {
  let facts = objects.get(members);
  if (!facts) {
    facts = {
      tests: new Map([...members].map(([key, member]) => [key, quickTest(member)])),
      spellings: new Map([...members.keys()].map((key) => [folded(key), key])),
    };
    objects.set(members, facts);
  }
  return facts;
}

function passesAll(value: JsonObject, tests: Map<string, Test>): boolean {
  for (const key in value) if (!tests.get(key)?.(value[key])) return false;
  return true;
}

class Conformer {
  readonly faults: Fault[] = [];
  private readonly path: Path = [];
  private readonly options: ConformOptions;

  constructor(options: ConformOptions) {
    this.options = options;
  }

  private fault(value: unknown, message: string, mendable = false): unknown {
    // A fault that forbids opening must be seen, however many mendable ones came before it.
    if (this.faults.length <= LIMITS.problems * (mendable ? 1 : 2)) {
      this.faults.push({ path: [...this.path], message, mendable });
    }
    return this.options.keepFaults ? value : undefined;
  }

  /** The repaired value, or undefined where there is none to keep. */
  walk(value: unknown, expected: Expected): unknown {
    switch (expected.type) {
      case 'unknown':
        return value;
      case 'nullable':
        return value === null ? null : this.walk(value, expected.inner);
      case 'union':
        return this.union(value, expected.options);
      case 'number':
        return this.number(value, expected);
      case 'string':
        if (typeof value === 'object') break;
        return cleanText(String(value));
      case 'boolean': {
        const truth = typeof value === 'object' ? undefined : TRUTHS.get(folded(String(value)));
        if (truth === undefined) break;
        return truth;
      }
      case 'choice':
        return this.choice(value, expected.choices);
      case 'array':
        if (typeof value === 'string' && expected.rest.type === 'string') return [cleanText(value)];
        if (!Array.isArray(value)) break;
        // A list that is too short can be mended, if its entries are sound.
        return this.hasLength(value, expected) || this.options.keepFaults ? this.list(value, expected) : undefined;
      case 'object':
        if (!isObject(value)) break;
        return this.object(value, expected);
      case 'record':
        if (!isObject(value)) break;
        return this.entries(value, cleanText, (entry) => this.walk(entry, expected.entry));
    }
    return this.fault(value, `must be ${WANTED[expected.type]}, not ${shown(value)}`);
  }

  private hasLength(list: unknown[], { least, most }: ExpectedOf<'array'>): boolean {
    if (list.length >= least && list.length <= most) return true;
    const limit = list.length < least ? `at least ${least}` : `at most ${countText(most)}`;
    this.fault(list, `must have ${limit} entries, not ${countText(list.length)}`, list.length < least);
    return false;
  }

  private isInRange(number: number, { least, above, below, most, whole }: ExpectedOf<'number'>): boolean {
    if (number < least) this.fault(number, `must be at least ${least}, not ${number}`, true);
    else if (number <= above) this.fault(number, `must be above ${above}, not ${number}`, true);
    else if (number >= below) this.fault(number, `must be below ${below}, not ${number}`, true);
    else if (number > most) this.fault(number, `must be at most ${countText(most)}, not ${number}`);
    else if (whole && !WHOLE.safeParse(number).success)
      this.fault(number, `must be a whole number, not ${number}`, true);
    else return true;
    return false;
  }

  private union(value: unknown, options: readonly Expected[]): unknown {
    const type = Array.isArray(value) ? 'array' : typeof value;
    for (const option of options) if (option.type === type && value !== null) return this.walk(value, option);
    if (typeof value === 'string') return this.walk(value, options[0]);
    const isNames = options.some((option) => option.type === 'array');
    const wanted = isNames ? 'a name or a list of names' : listed(options.map(optionText));
    return this.fault(value, `must be ${wanted}, not ${shown(value)}`);
  }

  private number(value: unknown, expected: ExpectedOf<'number'>): unknown {
    let number = value;
    try {
      if (typeof value === 'string') number = readNumber(value, { kind: 'plain', units: this.options.units ?? 'mm' });
    } catch (error) {
      if (error instanceof ExpressionError) return this.fault(value, `must be a number: ${error.message}`);
      throw error;
    }
    if (!Number.isFinite(number)) return this.fault(value, `must be a number, not ${shown(value)}`);
    return this.isInRange(number as number, expected) || this.options.keepFaults ? number : undefined;
  }

  private choice(value: unknown, choices: readonly unknown[]): unknown {
    if (choices.includes(value)) return value;
    const word = typeof value === 'object' ? '' : folded(String(value));
    const meant = choices.find((choice) => folded(String(choice)) === word);
    if (meant !== undefined) return meant;
    const message = `must be ${listed(choices)}, not ${shown(value)}${suggestion(word, choices.map(String))}`;
    // Nothing can be drawn without the document's own choices, such as its units.
    return this.fault(value, message, typeof value === 'string' && this.path.length > 1);
  }

  private list(values: unknown[], { first, rest }: ExpectedOf<'array'>): unknown[] {
    let result = values;
    for (let index = 0; index < values.length; index++) {
      const entry = index < first.length ? first[index] : rest;
      this.path.push(index);
      const repaired = this.walk(values[index], entry);
      this.path.pop();
      if (repaired === values[index] && repaired !== undefined) continue;
      if (result === values) result = [...values];
      result[index] = repaired === undefined ? blankOf(entry) : repaired;
    }
    return result;
  }

  private object(value: JsonObject, expected: ExpectedOf<'object'>): JsonObject {
    const { members, required } = expected;
    const { tests, spellings } = factsOf(expected);
    if (!required.length && passesAll(value, tests)) return value;
    const spell = (key: string): string => (members.has(key) ? key : (spellings.get(folded(key)) ?? key));
    let result = this.entries(value, spell, (entry, key) => this.member(entry, key, expected));
    for (const key of required) {
      if (result[key] !== undefined) continue;
      result = { ...result, [key]: blankOf(members.get(key)) };
      if (Array.isArray(result[key]) || value[key] !== undefined) continue;
      this.path.push(key);
      this.fault(undefined, 'is missing');
      this.path.pop();
    }
    return result;
  }

  private member(value: unknown, key: string, { members, required }: ExpectedOf<'object'>): unknown {
    const member = members.get(key);
    if (!member) return this.unknownKey(value, key, [...members.keys()]);
    // Scripts write null for what they leave out. For a size or a pose it is more likely a NaN.
    const absent = value === undefined || (value === null && member.type !== 'nullable' && member.type !== 'union');
    return absent && !required.includes(key) ? undefined : this.walk(value, member);
  }

  private entries(value: JsonObject, spell: (key: string) => string, repair: (entry: unknown, key: string) => unknown) {
    let result = value;
    const keys = Object.keys(value);
    for (let index = 0; index < keys.length; index++) {
      const written = keys[index];
      const spelled = spell(written);
      const twice = spelled !== written && (Object.hasOwn(value, spelled) || Object.hasOwn(result, spelled));
      const key = twice ? written : spelled;
      this.path.push(key);
      const repaired = twice
        ? this.fault(value[key], `is given twice, also as ${quoted(spelled)}`, true)
        : repair(value[written], key);
      this.path.pop();
      if (result === value) {
        if (key === written && repaired === value[key]) continue;
        result = Object.fromEntries(keys.slice(0, index).map((earlier) => [earlier, value[earlier]]));
      }
      if (repaired !== undefined) setOwn(result, key, repaired);
    }
    return result;
  }

  private unknownKey(value: unknown, key: string, known: string[]): unknown {
    const hint = this.faults.length > LIMITS.problems ? '' : suggestion(key, known);
    return this.fault(value, `is not a known key${hint}`, true);
  }
}

/** `value` has the schema's type only if there is no fault, or if faults were not kept. */
export function conform(written: unknown, schema: z.ZodMiniType, options: ConformOptions = {}) {
  const conformer = new Conformer(options);
  const expected = expectedBy(schema);
  const value = conformer.walk(written, expected) ?? blankOf(expected);
  return { value, faults: conformer.faults };
}
