/** Turns an element's data into the flat numbers that the store and a rule's scope hold, and back. */
import type { DataOf, Field, Fields, NumberField, NumberKind, RecordField } from './fields.ts';

export type Sizes = readonly number[];

/** An element's data as it is stored. Only its type knows which number is which. In a rule, each is a `Value`. */
export interface Geometry<Size = number> {
  readonly sizes: readonly Size[];
  /** All of the data but its numbers. Left out where their count tells it, as for a box or a plain polygon. */
  readonly layout?: string;
}

/** What one of the stored numbers is. */
export interface SizeSpec {
  /** Its name in expressions. */
  key: string;
  kind: NumberKind;
  /** Where the data, and so the file, has it. */
  path: readonly (string | number)[];
  /** What a newly drawn element has, in millimetres or degrees. */
  initial: number;
  /** Whether a file may leave it out, to mean `initial`. */
  optional?: boolean;
}

type Path = SizeSpec['path'];
type Tree = Record<string | number, unknown>;
type Visit = (field: NumberField, value: unknown, path: Path, places: readonly number[]) => unknown;

export const valueAt = (data: unknown, path: Path): unknown =>
  path.reduce((tree, key) => (tree as Tree | undefined)?.[key], data);

/** A copy of the data with each number replaced, in the order in which numbers are stored. */
function mapNumbers(field: Field, value: unknown, visit: Visit, path: Path = [], places: number[] = []): unknown {
  if (field.form === 'number') return visit(field, value, path, places);
  if (field.form === 'setting') return value;
  if (field.form === 'list')
    return (value as unknown[]).map((item, k) => mapNumbers(field.item, item, visit, [...path, k], [...places, k]));
  const member = (inner: Field, key: string | number): unknown =>
    mapNumbers(inner, (value as Tree)[key], visit, [...path, key], places);
  if (field.form === 'tuple')
    return field.items.flatMap((item, k) => (item.form === 'number' || (value as Tree)[k] ? [member(item, k)] : []));
  const copy: Tree = {};
  for (const [key, inner] of Object.entries(field.members)) {
    const needed = inner.form === 'number' && !(inner.optional && path.length);
    if (needed || (value as Tree)[key] !== undefined) copy[key] = member(inner, key);
  }
  return copy;
}

/** How many numbers a field always has; NaN if only a layout can tell. */
function countOf(field: Field): number {
  if (field.form === 'number') return 1;
  return field.form === 'tuple' ? field.items.filter((item) => item.form === 'number').length : NaN;
}

const REMEMBERED = 1000;

export class Layouts<F extends Fields> {
  /** The numbers that every element of the type starts with. */
  readonly fixed: readonly SizeSpec[];
  /** Of a newly drawn element. */
  readonly initial: Geometry;
  private readonly root: RecordField;
  /** Of the leading fields that always have the same count of numbers, each with that count. */
  private readonly leading: { key: string; field: Field; count: number }[] = [];
  /** A last field that is a list of tuples: the count of numbers tells its length. */
  private readonly tail: { key: string; width: number } | null = null;
  /** Whether the type has no other fields than those. */
  private readonly countable: boolean;
  private readonly known = new Map<string | number, SizeSpec[]>();

  constructor(fields: F) {
    const entries = Object.entries(fields);
    const initial = Object.fromEntries(entries.map(([key, field]) => [key, field.initial]));
    this.root = { form: 'record', members: fields, initial };
    for (const [key, field] of entries) {
      if (Number.isNaN(countOf(field))) break;
      this.leading.push({ key, field, count: countOf(field) });
    }
    const [next, ...others] = entries.slice(this.leading.length);
    if (next?.[1].form === 'list' && next[1].item.form === 'tuple')
      this.tail = { key: next[0], width: countOf(next[1].item) };
    this.countable = !next || (!!this.tail && !others.length);
    this.fixed = this.specsOfData(initial).filter(({ path }) => this.leading.some(({ key }) => key === path[0]));
    this.initial = this.store(initial as DataOf<F>);
  }

  /** It takes a written element as well: what stands in place of a number is stored as it is. */
  store(data: DataOf<F>): Geometry {
    const counted = this.countable && this.storeCounted(data);
    if (counted) return { sizes: counted };
    const sizes: number[] = [];
    const blanked = mapNumbers(this.root, data, (_, value) => {
      sizes.push(value as number);
      return 0;
    });
    return { sizes, layout: JSON.stringify(blanked) };
  }

  private storeCounted(data: Tree): number[] | null {
    const sizes: number[] = [];
    const addTuple = (tuple: number[], count: number): boolean => {
      for (let k = 0; k < count; k++) sizes.push(tuple[k]);
      return tuple.length <= count;
    };
    for (const { key, field, count } of this.leading) {
      if (field.form === 'number') sizes.push(data[key] as number);
      else if (!addTuple(data[key] as number[], count)) return null;
    }
    const { tail } = this;
    return !tail || (data[tail.key] as number[][]).every((tuple) => addTuple(tuple, tail.width)) ? sizes : null;
  }

  read({ sizes, layout }: Geometry<unknown>): DataOf<F> {
    let at = 0;
    if (layout) return mapNumbers(this.root, JSON.parse(layout), () => sizes[at++]) as DataOf<F>;
    const data: Tree = {};
    for (const { key, field, count } of this.leading) {
      data[key] = field.form === 'number' ? sizes[at] : sizes.slice(at, at + count);
      at += count;
    }
    if (this.tail) {
      const tuples: unknown[] = [];
      for (const { width } = this.tail; at < sizes.length; at += width) tuples.push(sizes.slice(at, at + width));
      data[this.tail.key] = tuples;
    }
    return data as DataOf<F>;
  }

  /** One for each of the sizes. */
  specs(geometry: Geometry<unknown>): readonly SizeSpec[] {
    if (!geometry.layout && !this.tail) return this.fixed;
    const key = geometry.layout ?? geometry.sizes.length;
    let specs = this.known.get(key);
    if (!specs) {
      if (this.known.size >= REMEMBERED) this.known.clear();
      specs = this.specsOfData(this.read(geometry));
      this.known.set(key, specs);
    }
    return specs;
  }

  private specsOfData(data: Tree): SizeSpec[] {
    const specs: SizeSpec[] = [];
    mapNumbers(this.root, data, ({ name, kind, initial, optional }, _, path, places) => {
      const usual = (valueAt(this.root.initial, path) as number | undefined) ?? initial;
      specs.push({ key: `${name ?? path.at(-1)}${places.join('_')}`, kind, path, initial: usual, optional });
    });
    return specs;
  }
}
