/** What a schema expects of a value, read from the JSON Schema that zod writes for it. */
import * as z from 'zod/mini';

export type Expected =
  | { type: 'unknown' | 'string' | 'boolean' }
  | { type: 'number'; least: number; above: number; below: number; most: number; whole: boolean }
  | { type: 'choice'; choices: readonly unknown[] }
  | { type: 'nullable'; inner: Expected }
  | { type: 'union'; options: Expected[] }
  /** The entries past `first` are each a `rest`. */
  | { type: 'array'; first: Expected[]; rest: Expected; least: number; most: number }
  | { type: 'object'; members: Map<string, Expected>; required: string[] }
  | { type: 'record'; entry: Expected };

export type ExpectedOf<Type extends Expected['type']> = Extract<Expected, { type: Type }>;

interface JsonSchema {
  $ref?: string;
  $defs?: Record<string, JsonSchema>;
  type?: string | string[];
  anyOf?: JsonSchema[];
  enum?: unknown[];
  const?: unknown;
  minimum?: number;
  exclusiveMinimum?: number;
  maximum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
  prefixItems?: JsonSchema[];
  items?: JsonSchema | false;
  minItems?: number;
  maxItems?: number;
  properties?: Record<string, JsonSchema>;
  required?: string[];
  additionalProperties?: JsonSchema;
}

function fromJson(root: JsonSchema): Expected {
  const named = new Map<string, Expected>();

  function referred(reference: string): Expected {
    const expected = named.get(reference) ?? read(root.$defs?.[reference.slice('#/$defs/'.length)]);
    named.set(reference, expected);
    return expected;
  }

  function eitherOf(options: JsonSchema[]): Expected {
    const others = options.filter(({ type }) => type !== 'null').map(read);
    const inner: Expected = others.length > 1 ? { type: 'union', options: others } : others[0];
    return others.length < options.length ? { type: 'nullable', inner } : inner;
  }

  function read(schema: JsonSchema = {}): Expected {
    const { type, properties } = schema;
    if (schema.$ref) return referred(schema.$ref);
    if (schema.anyOf) return eitherOf(schema.anyOf);
    if (Array.isArray(type)) return eitherOf(type.map((each) => ({ ...schema, type: each })));
    if (schema.enum || 'const' in schema) return { type: 'choice', choices: schema.enum ?? [schema.const] };
    if (type === 'string' || type === 'boolean') return { type };
    if (type === 'number' || type === 'integer') {
      const { minimum: least = -Infinity, exclusiveMinimum: above = -Infinity, maximum: most = Infinity } = schema;
      const { exclusiveMaximum: below = Infinity } = schema;
      return { type: 'number', least, above, below, most, whole: type === 'integer' || schema.multipleOf === 1 };
    }
    if (type === 'array') {
      const { prefixItems = [], items, minItems: least = 0, maxItems: most = Infinity } = schema;
      return { type, first: prefixItems.map(read), rest: read(items || {}), least, most };
    }
    if (type !== 'object') return { type: 'unknown' };
    if (!properties) return { type: 'record', entry: read(schema.additionalProperties) };
    const members = new Map(Object.entries(properties).map(([key, member]) => [key, read(member)]));
    return { type, members, required: schema.required ?? [] };
  }

  return read(root);
}

const known = new WeakMap<z.ZodMiniType, Expected>();

export function expectedBy(schema: z.ZodMiniType): Expected {
  const expected = known.get(schema) ?? fromJson(z.toJSONSchema(schema) as JsonSchema);
  known.set(schema, expected);
  return expected;
}
