/** How a type declares its data. The file's keys, the schema and the names in expressions all follow from this. */
import type { Vector } from './frame.ts';

export type NumberKind = 'length' | 'angle';

interface Declared<Value> {
  /** What a newly drawn element has, in millimetres and degrees. */
  initial: Value;
  /** What an editor says about the key. */
  description?: string;
}

/** In a rule, each of these may be fixed, free or a relation. */
export interface NumberField extends Declared<number> {
  form: 'number';
  kind: NumberKind;
  /** Whether a file may leave it out, to mean `initial`. */
  optional?: boolean;
  /** Its name in expressions, if that is not its key. Within a list its place is added: `x0`, `x1`. */
  name?: string;
}

/** What is no number, and so is the same in every application of a rule. It may be left out. */
export interface SettingField<Value = unknown> extends Declared<Value | undefined> {
  form: 'setting';
  of: 'boolean' | 'string';
}

/** Items of their own meaning, such as x and y. A file must give the first `least`; a later number is then 0. */
export interface TupleField<Value = unknown> extends Declared<Value> {
  form: 'tuple';
  items: readonly Field[];
  least: number;
}

export interface ListField<Value = unknown> extends Declared<Value> {
  form: 'list';
  item: Field;
  least: number;
}

/** Within a record, an optional number that is left out stays so. */
export interface RecordField<Value = unknown> extends Declared<Value> {
  form: 'record';
  members: Fields;
}

export type Field = NumberField | SettingField | TupleField | ListField | RecordField;
export type Fields = Readonly<Record<string, Field>>;

/** An element's data: what its file has under these keys, in plain numbers. */
export type DataOf<F extends Fields> = { readonly [Key in keyof F]: F[Key]['initial'] };

/** Every field that has a key, at any depth. */
export function keyedFields(fields: Fields): [key: string, field: Field][] {
  const within = (field: Field): [string, Field][] => {
    if (field.form === 'record') return keyedFields(field.members);
    return field.form === 'list' ? within(field.item) : field.form === 'tuple' ? field.items.flatMap(within) : [];
  };
  return [...Object.entries(fields), ...Object.values(fields).flatMap(within)];
}

export const length = (initial: number): NumberField => ({ form: 'number', kind: 'length', initial });
export const angle = (initial: number): NumberField => ({ form: 'number', kind: 'angle', initial, optional: true });
export const SWEEP = angle(360);

/** A point in space, of which a file may leave out z. Expressions read `${name}X` and so on. */
export const position = (name: string, initial: Vector, description: string): TupleField<Vector> => ({
  form: 'tuple',
  items: [...'XYZ'].map((axis, k) => ({ ...length(initial[k]), name: name + axis })),
  least: 2,
  initial,
  description,
});
