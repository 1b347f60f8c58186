import { nameExpression } from '../expressions/expression.ts';
import type { NumberOptions } from '../expressions/number.ts';
import { quoted, suggestion } from '../expressions/suggest.ts';
import { MILLIMETRES_PER_UNIT } from '../expressions/units.ts';
import { isDrawn, TYPE_NAMES, type TypeName } from '../geometry/element.ts';
import type { SizeSpec } from '../geometry/element-type.ts';
import { POSE_KEYS } from '../geometry/frame.ts';
import { ELEMENT_TYPES, sizeSpecs } from '../geometry/types/index.ts';
import { type Checking, checkValue, fixed, mostOf } from './check-value.ts';
import { listed } from './conform.ts';
import type { SizeKey, WrittenElement, WrittenValue } from './document.ts';
import type { RuleElement, Value } from './grammar.ts';
import { countText, LIMITS } from './limits.ts';
import type { RuleSide } from './places.ts';
import type { Path } from './problem.ts';

export interface ElementPlace {
  side: RuleSide | 'design';
  id: string;
  path: Path;
  /** What a `like` may copy. */
  lhs: readonly RuleElement[];
}

const COMMON_KEYS = ['id', 'type', 'like', 'repeat', 'label', 'color', 'role'];
const COLOR = /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|[a-z]{3,24}|(rgb|hsl)a?\([\d .,%/]{5,40}\))$/i;

/** The keys of the pose that a type has. */
export const poseKeysOf = (type: TypeName): readonly string[] =>
  type === 'line' ? [] : type === 'point' ? POSE_KEYS.slice(0, 3) : POSE_KEYS;

function writtenSizeKeys(type: TypeName): string[] {
  const { sizes, profile } = ELEMENT_TYPES[type];
  return type === 'line' ? ['start', 'end'] : [...(profile ? ['profile'] : []), ...sizes.map((size) => size.key)];
}

/** For each type, the keys that give its geometry. */
const GEOMETRY_KEYS = new Map(
  TYPE_NAMES.map((type) => [
    type,
    new Set([...writtenSizeKeys(type), ...poseKeysOf(type), ...(isDrawn(type) ? [] : ['mirrored'])]),
  ]),
);

/** Where a file writes the size at `index`, within its element. */
export function sizePath(type: TypeName, index: number): Path {
  const { sizes } = ELEMENT_TYPES[type];
  if (type === 'line') return [index < 3 ? 'start' : 'end', index % 3];
  const coordinate = index - sizes.length;
  return coordinate < 0 ? [sizes[index].key] : ['profile', coordinate >> 1, coordinate & 1];
}

/** The sizes of a newly drawn element, in the grammar's units: what faulty sizes fall back to. */
export function fallbackSizes(type: TypeName, { units }: Checking): number[] {
  const { sizes, profile = [] } = ELEMENT_TYPES[type];
  const inUnits = (millimetres: number): number => millimetres / MILLIMETRES_PER_UNIT[units];
  return [
    ...sizes.map(({ kind, initial }) => (kind === 'length' ? inUnits(initial) : initial)),
    ...profile.flat().map(inUnits),
  ];
}

class ElementCheck {
  private readonly written: WrittenElement;
  private readonly place: ElementPlace;
  private readonly checking: Checking;
  private readonly like: number | null = null;
  private readonly source: RuleElement | undefined;
  private readonly type: TypeName;

  constructor(written: WrittenElement, place: ElementPlace, checking: Checking) {
    this.written = written;
    this.place = place;
    this.checking = checking;
    if (written.like !== undefined) this.like = this.findLike(written.like);
    else if (!written.type) this.report(['type'], `is missing; it is one of ${listed(TYPE_NAMES)}`);
    this.source = this.like === null ? undefined : place.lhs[this.like];
    this.type = written.type ?? this.source?.type ?? 'marker';
  }

  private report(keys: Path, message: string): void {
    this.checking.report([...this.place.path, ...keys], message);
  }

  private findLike(id: string): number | null {
    const ids = this.place.lhs.map((element) => element.id);
    if (this.place.side !== 'rhs') this.report(['like'], 'only an element of the right side can be like another');
    else if (ids.includes(id)) return ids.indexOf(id);
    else this.report(['like'], `the left side has no element ${quoted(id)}${suggestion(id, ids)}`);
    return null;
  }

  private value(written: WrittenValue, kind: NumberOptions['kind'], ...keys: Path): Value | null {
    if (typeof written === 'number') return fixed(written);
    const value = checkValue(written, kind, [...this.place.path, ...keys], this.checking);
    return value?.kind === 'free' && this.place.side === 'design' ? fixed(value.value) : value;
  }

  private copied(key: string): Value {
    return { kind: 'relation', expression: nameExpression(`${this.source?.id}.${key}`) };
  }

  private size({ key, kind, initial, optional }: SizeSpec, index: number): Value {
    const written = this.written[key as SizeKey];
    if (written === undefined) {
      if (this.source && sizeSpecs(this.source.type).some((size) => size.key === key)) return this.copied(key);
      if (optional) return fixed(initial);
      this.report([key], `is missing; a ${this.type} needs it`);
    }
    const value = written === undefined ? null : this.value(written, kind, key);
    return value ?? fixed(fallbackSizes(this.type, this.checking)[index]);
  }

  /** The values of a line's end or of a profile, which start at `first` among the sizes. */
  private coordinates(key: 'start' | 'end' | 'profile', first: number, count?: number): Value[] {
    const part = <T>(all: readonly T[]): T[] => all.slice(first, count && first + count);
    const written = this.written[key];
    if (written) {
      const flat = key === 'profile' ? written.flat() : [...written.flat(), 0].slice(0, 3);
      return flat.map((each, k) => this.value(each, 'length', ...sizePath(this.type, first + k)) ?? fixed(0));
    }
    if (this.source?.type === this.type) {
      return part(sizeSpecs(this.type, this.source.sizes.length)).map((size) => this.copied(size.key));
    }
    this.report([key], `is missing; a ${this.type} needs it`);
    return part(fallbackSizes(this.type, this.checking)).map(fixed);
  }

  private sizes(): Value[] {
    if (this.type === 'line') return [...this.coordinates('start', 0, 3), ...this.coordinates('end', 3, 3)];
    const { sizes, profile } = ELEMENT_TYPES[this.type];
    const values = sizes.map((size, index) => this.size(size, index));
    return profile ? [...values, ...this.coordinates('profile', sizes.length)] : values;
  }

  /** Sizes that are not fixed are known only in a run, so only a fault that none of their values mends is reported. */
  private validSizes(values: Value[]): Value[] {
    const { fault, sizes: specs } = ELEMENT_TYPES[this.type];
    const allFixed = values.every((value) => value.kind === 'fixed');
    const fallback = (): number[] => fallbackSizes(this.type, this.checking);
    const faultWith = (stretch: number) => {
      const standIns = allFixed ? [] : fallback();
      const standIn = (k: number): number => standIns[k] * (specs[k]?.kind === 'angle' ? 1 : stretch);
      const sizes = values.map((value, k) => (value.kind === 'fixed' ? value.value : standIn(k)));
      return fault(sizes, this.checking.tolerance);
    };
    const found = faultWith(1);
    if (!found) return values;
    if (!allFixed) {
      const index = specs.findIndex((size) => size.key === found.key);
      const involved = index >= 0 ? [values[index]] : values.slice(this.type === 'line' ? 0 : specs.length);
      const boundByAnother = specs[index]?.kind === 'angle' && found.key !== 'sweep';
      if (boundByAnother || involved.some((value) => value.kind !== 'fixed')) return values;
      if ([1e-3, 1e6].some((stretch) => faultWith(stretch)?.message !== found.message)) return values;
    }
    this.report([found.key], found.message);
    // Keep as much of what was typed as can be drawn.
    const safe = fallback();
    const mended = values.map((value, k) => (specs[k]?.key === found.key ? fixed(safe[k]) : value));
    const drawn = mended.map((value, k) => (value.kind === 'relation' ? safe[k] : value.value));
    return fault(drawn, this.checking.tolerance) ? safe.map(fixed) : mended;
  }

  private pose(): Value[] {
    const own = poseKeysOf(this.type).length;
    const shared = this.source ? poseKeysOf(this.source.type).length : 0;
    return POSE_KEYS.map((key, k) => {
      const written = k < own ? this.written[key] : 0;
      if (written === undefined) return k < shared ? this.copied(key) : fixed(0);
      return this.value(written, k < 3 ? 'length' : 'angle', key) ?? fixed(0);
    });
  }

  private repeat(): Value | null {
    if (this.written.repeat === undefined) return null;
    if (this.place.side === 'lhs' || this.place.side === 'unless') {
      this.report(['repeat'], 'only an element of the right side or of the initial design can be repeated');
      return null;
    }
    const value = this.value(this.written.repeat, 'plain', 'repeat') ?? fixed(1);
    const count = mostOf(value, this.checking);
    if (count > LIMITS.repeat) {
      this.report(['repeat'], `${countText(count)} is past the limit of ${countText(LIMITS.repeat)}`);
    } else if (value.kind === 'fixed' && (count < 0 || Math.abs(count - Math.round(count)) > 1e-9)) {
      this.report(['repeat'], `must be a whole number, 0 or more, not ${count}`);
    } else return value;
    return fixed(1);
  }

  /** Whether any key gives geometry. Reports those that the type does not have. */
  private checkKeys(): boolean {
    const known = GEOMETRY_KEYS.get(this.type);
    let geometry = false;
    for (const key in this.written) {
      if (known?.has(key)) geometry = true;
      else if (!COMMON_KEYS.includes(key) && (this.written.type || this.source)) {
        const keys = listed([...writtenSizeKeys(this.type), ...(this.type === 'point' ? 'xyz' : [])], 'and');
        this.report([key], `a ${this.type} has no ${key}${keys && `; it has ${keys}`}`);
      }
    }
    return geometry;
  }

  private label(): string | null | undefined {
    const { label } = this.written;
    if (label === '*' && (this.place.side === 'rhs' || this.place.side === 'design')) {
      this.report(['label'], '"*" means any label, which only a left side can ask for');
      return null;
    }
    return label === undefined && this.source ? undefined : label || null;
  }

  private color(): string | null | undefined {
    const { color } = this.written;
    if (!color) return color === undefined && this.source ? undefined : null;
    if (COLOR.test(color)) return color;
    this.report(['color'], `must be a colour such as "#3b82f6" or "steelblue", not ${quoted(color)}`);
    return null;
  }

  element(): RuleElement {
    const { written, source, type } = this;
    const overrides = this.checkKeys();
    return {
      id: this.place.id,
      type,
      sizes: this.validSizes(this.sizes()),
      pose: this.pose(),
      mirrored: !isDrawn(type) && (written.mirrored ?? source?.mirrored ?? false),
      label: this.label(),
      role: isDrawn(type) ? 'add' : (written.role ?? (source ? undefined : 'add')),
      color: this.color(),
      like: this.like,
      keeps: source?.type === type && !overrides && written.repeat === undefined,
      repeat: this.repeat(),
    };
  }
}

/** Every copy that overrides nothing comes back with `keeps`; the rule's check leaves it to the first. */
export const checkElement = (written: WrittenElement, place: ElementPlace, checking: Checking): RuleElement =>
  new ElementCheck(written, place, checking).element();
