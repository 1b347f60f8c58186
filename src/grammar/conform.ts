/**
 * Holds a JSON value against a schema. Unlike the schema's own `parse`, this repairs harmless spellings (" Box",
 * "Length", "12,5"), words each fault for a person, and copies only what it changes, so a million elements are cheap.
 */
import type * as z from 'zod/mini';
import { ExpressionError } from '../expressions/error.ts';
import { readNumber } from '../expressions/number.ts';
import { quoted, suggestion } from '../expressions/suggest.ts';
import type { Units } from '../expressions/units.ts';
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

type Schema = z.core.$ZodType;
const definitionOf = (schema: Schema) => (schema as z.core.$ZodTypes)._zod.def;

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

function issueText(issue: z.core.$ZodRawIssue, value: unknown): string {
  const given = Array.isArray(value) ? countText(value.length) : value;
  const [verb, entries] = Array.isArray(value) ? ['have', ' entries'] : ['be', ''];
  if (issue.code === 'too_small') {
    return `must ${verb} ${issue.inclusive ? 'at least' : 'above'} ${issue.minimum}${entries}, not ${given}`;
  }
  if (issue.code === 'too_big')
    return `must ${verb} at most ${countText(Number(issue.maximum))}${entries}, not ${given}`;
  return `must be a whole number, not ${given}`;
}

function optionText(option: Schema): string {
  const definition = definitionOf(option);
  if (definition.type === 'object') return `{ ${Object.keys(definition.shape).join(', ')} }`;
  return definition.type === 'number' ? 'a number' : definition.type === 'string' ? 'an expression' : 'a name';
}

function blankOf(schema: Schema): unknown {
  const definition = definitionOf(schema);
  if (definition.type === 'array') return [];
  if (definition.type === 'string') return '';
  if (definition.type === 'record') return {};
  if (definition.type !== 'object') return 1;
  return Object.fromEntries(factsOf(definition.shape).required.map((key) => [key, blankOf(definition.shape[key])]));
}

type Test = (value: unknown) => boolean;

/** Passes the commonest values that need no repair. What it fails may still be sound. */
function quickTest(schema: Schema): Test {
  const definition = definitionOf(schema);
  if (definition.checks?.length) return () => false;
  if (definition.type === 'optional' || definition.type === 'nullable') return quickTest(definition.innerType);
  if (definition.type === 'union') return quickTest(definition.options[0]);
  if (definition.type === 'number') return Number.isFinite;
  if (definition.type === 'string') return (value) => typeof value === 'string' && !NEEDS_CLEANING.test(value);
  const choices = new Set<unknown>(definition.type === 'enum' ? Object.values(definition.entries) : []);
  return (value) => choices.has(value);
}

const shapes = new WeakMap<object, { required: string[]; tests: Map<string, Test>; spellings: Map<string, string> }>();

function factsOf(shape: z.core.$ZodShape) {
  let facts = shapes.get(shape);
  if (!facts) {
    const keys = Object.keys(shape);
    const required = keys.filter((key) => definitionOf(shape[key]).type !== 'optional');
    facts = {
      required,
      tests: new Map(keys.map((key) => [key, quickTest(shape[key])])),
      spellings: new Map(keys.map((key) => [folded(key), key])),
    };
    shapes.set(shape, facts);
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
  walk(value: unknown, schema: Schema): unknown {
    const definition = definitionOf(schema);
    switch (definition.type) {
      case 'optional': {
        // Scripts write null for what they leave out. For a size or a pose it is more likely a NaN.
        const inner = definitionOf(definition.innerType).type;
        const absent = value === undefined || (value === null && inner !== 'nullable' && inner !== 'union');
        return absent ? undefined : this.walk(value, definition.innerType);
      }
      case 'unknown':
        return value;
      case 'nullable':
        return value === null ? null : this.walk(value, definition.innerType);
      case 'union':
        return this.union(value, definition.options);
      case 'number':
        return this.number(value, schema);
      case 'string':
        if (typeof value === 'object') break;
        return cleanText(String(value));
      case 'boolean': {
        const truth = typeof value === 'object' ? undefined : TRUTHS.get(folded(String(value)));
        if (truth === undefined) break;
        return truth;
      }
      case 'enum':
        return this.choice(value, Object.values(definition.entries));
      case 'literal':
        return this.choice(value, definition.values);
      case 'array':
        if (typeof value === 'string' && definitionOf(definition.element).type === 'string') return [cleanText(value)];
        if (!Array.isArray(value)) break;
        return this.passes(value, schema) ? this.list(value, definition.element) : this.kept(value, definition.element);
      case 'object':
        if (!isObject(value)) break;
        return this.object(value, definition.shape);
      case 'record':
        if (!isObject(value)) break;
        return this.entries(value, cleanText, () => definition.valueType);
    }
    return this.fault(value, `must be ${WANTED[definition.type]}, not ${shown(value)}`);
  }

  /** A list that is too short can be mended, if its entries are sound. */
  private kept(value: unknown[], entry: Schema): unknown {
    return this.options.keepFaults ? this.list(value, entry) : undefined;
  }

  private passes(value: unknown, schema: Schema): boolean {
    const checks = definitionOf(schema).checks;
    if (!checks?.length) return true;
    const payload = { value, issues: [] as z.core.$ZodRawIssue[] };
    for (const check of checks) check._zod.check(payload as never);
    const [issue] = payload.issues;
    if (issue) this.fault(value, issueText(issue, value), issue.code !== 'too_big');
    return !issue;
  }

  private union(value: unknown, options: readonly Schema[]): unknown {
    for (const option of options) {
      if (definitionOf(option).type === typeof value && value !== null && !Array.isArray(value)) {
        return this.walk(value, option);
      }
    }
    if (typeof value === 'string') return this.walk(value, options[0]);
    const wanted = listed(options.map(optionText));
    return this.fault(value, `must be ${wanted}, not ${shown(value)}`);
  }

  private number(value: unknown, schema: Schema): unknown {
    let number = value;
    try {
      if (typeof value === 'string') number = readNumber(value, { kind: 'plain', units: this.options.units ?? 'mm' });
    } catch (error) {
      if (error instanceof ExpressionError) return this.fault(value, `must be a number: ${error.message}`);
      throw error;
    }
    if (!Number.isFinite(number)) return this.fault(value, `must be a number, not ${shown(value)}`);
    return this.passes(number, schema) || this.options.keepFaults ? number : undefined;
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

  private list(values: unknown[], entry: Schema): unknown[] {
    let result = values;
    for (let index = 0; index < values.length; index++) {
      this.path.push(index);
      const repaired = this.walk(values[index], entry);
      this.path.pop();
      if (repaired === values[index] && repaired !== undefined) continue;
      if (result === values) result = [...values];
      result[index] = repaired === undefined ? blankOf(entry) : repaired;
    }
    return result;
  }

  private object(value: JsonObject, shape: z.core.$ZodShape): JsonObject {
    const { required, tests, spellings } = factsOf(shape);
    if (!required.length && passesAll(value, tests)) return value;
    const spell = (key: string): string => (Object.hasOwn(shape, key) ? key : (spellings.get(folded(key)) ?? key));
    let result = this.entries(value, spell, (key) => (Object.hasOwn(shape, key) ? shape[key] : [...tests.keys()]));
    for (const key of required) {
      if (result[key] !== undefined) continue;
      result = { ...result, [key]: blankOf(shape[key]) };
      if (Array.isArray(result[key]) || value[key] !== undefined) continue;
      this.path.push(key);
      this.fault(undefined, 'is missing');
      this.path.pop();
    }
    return result;
  }

  /** For an unknown key, `schemaOf` gives the known ones. */
  private entries(value: JsonObject, spell: (key: string) => string, schemaOf: (key: string) => Schema | string[]) {
    let result = value;
    const keys = Object.keys(value);
    for (let index = 0; index < keys.length; index++) {
      const written = keys[index];
      const spelled = spell(written);
      const twice = spelled !== written && (Object.hasOwn(value, spelled) || Object.hasOwn(result, spelled));
      const key = twice ? written : spelled;
      const schema = schemaOf(key);
      this.path.push(key);
      let repaired: unknown;
      if (twice) repaired = this.fault(value[key], `is given twice, also as ${quoted(spelled)}`, true);
      else if (Array.isArray(schema)) repaired = this.unknownKey(value[key], key, schema);
      else repaired = this.walk(value[written], schema);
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
export function conform(written: unknown, schema: Schema, options: ConformOptions = {}) {
  const conformer = new Conformer(options);
  const value = conformer.walk(written, schema) ?? blankOf(schema);
  return { value, faults: conformer.faults };
}
