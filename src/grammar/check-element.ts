import { nameExpression } from '../expressions/expression.ts';
import type { NumberOptions } from '../expressions/number.ts';
import { quoted, suggestion } from '../expressions/suggest.ts';
import { MILLIMETRES_PER_UNIT } from '../expressions/units.ts';
import { isDrawn, isPoint, TYPE_NAMES, type TypeName } from '../geometry/element.ts';
import type { Geometry, SizeSpec } from '../geometry/element-type.ts';
import { ELEMENT_TYPES } from '../geometry/element-types.ts';
import { POSE_KEYS } from '../geometry/frame.ts';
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

/** Lists and points come first, as in a file. */
function dataKeys(type: TypeName): string[] {
  const { fields } = ELEMENT_TYPES[type];
  const isNumber = (key: string): number => Number(fields[key].form === 'number');
  return Object.keys(fields).sort((a, b) => isNumber(a) - isNumber(b));
}

/** For each type, the keys that give its geometry. */
const GEOMETRY_KEYS = new Map(
  TYPE_NAMES.map((type) => [
    type,
    new Set([...dataKeys(type), ...ELEMENT_TYPES[type].poseKeys, ...(isDrawn(type) ? [] : ['mirrored'])]),
  ]),
);

/** For each type, its fields that are more than one number. */
const STRUCTURED = new Map(
  TYPE_NAMES.map((type) => [
    type,
    Object.entries(ELEMENT_TYPES[type].fields).filter(([, { form }]) => form !== 'number'),
  ]),
);

/** That of a newly drawn element, in the grammar's units: what a faulty size falls back to. */
export const fallbackSize = ({ kind, initial }: SizeSpec, { units }: Checking): number =>
  kind === 'length' ? initial / MILLIMETRES_PER_UNIT[units] : initial;

/** The schema's check has blanked the entries of a list that it has reported. */
const withoutBlanks = (written: unknown): unknown =>
  Array.isArray(written) ? written.filter((entry) => !Array.isArray(entry) || entry.length) : written;

type Values = Pick<RuleElement, 'sizes' | 'layout'>;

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

  /** One of the numbers that an element has under a key of its own. */
  private size(spec: SizeSpec): Value {
    const { key, kind, initial, optional } = spec;
    const written = this.written[key as SizeKey];
    if (written === undefined) {
      if (this.source && ELEMENT_TYPES[this.source.type].fields[key]) return this.copied(key);
      if (optional) return fixed(initial);
      this.report([key], `is missing; a ${this.type} needs it`);
    }
    const value = written === undefined ? null : this.value(written, kind, key);
    return value ?? fixed(fallbackSize(spec, this.checking));
  }

  /** A list or a point is taken whole: from the file, or else from the element that this one is like. */
  private sizes(): Values {
    const type = ELEMENT_TYPES[this.type];
    const structured = STRUCTURED.get(this.type) ?? [];
    if (!structured.length) return { sizes: type.sizes.map((spec) => this.size(spec)) };
    const inherited = this.source?.type === this.type ? type.read(this.source) : undefined;
    const data: Record<string, unknown> = {};
    for (const [key, { initial }] of structured)
      data[key] = withoutBlanks(Reflect.get(this.written, key)) ?? inherited?.[key] ?? initial;
    const stored: Geometry<WrittenValue | undefined> = type.store(data);
    const missing = new Set<string | number>();
    const sizes = type.specs(stored).map((spec, k) => {
      const [key] = spec.path;
      if (spec.path.length === 1) return this.size(spec);
      if (Reflect.get(this.written, key)) return this.value(stored.sizes[k] ?? 0, spec.kind, ...spec.path) ?? fixed(0);
      if (inherited) return this.copied(spec.key);
      missing.add(key);
      return fixed(fallbackSize(spec, this.checking));
    });
    for (const key of missing) this.report([key], `is missing; a ${this.type} needs it`);
    return { sizes, layout: stored.layout };
  }

  /** Sizes that are not fixed are known only in a run, so only a fault that none of their values mends is reported. */
  private validSizes(given: Values): Values {
    const type = ELEMENT_TYPES[this.type];
    const { sizes: values, layout } = given;
    const specs = type.specs(given);
    const safe = (k: number): number => fallbackSize(specs[k], this.checking);
    const faultOf = (sizes: number[]) => type.fault({ sizes, layout }, this.checking.tolerance);
    const faultWith = (stretch: number) =>
      faultOf(
        values.map((value, k) =>
          value.kind === 'fixed' ? value.value : safe(k) * (specs[k].kind === 'angle' ? 1 : stretch),
        ),
      );
    const found = faultWith(1);
    if (!found) return given;
    if (values.some((value) => value.kind !== 'fixed')) {
      const index = specs.findIndex((size) => size.key === found.key);
      const involved = index >= 0 ? [values[index]] : values.filter((_, k) => specs[k].path.length > 1);
      const boundByAnother = specs[index]?.kind === 'angle' && found.key !== 'sweep';
      if (boundByAnother || involved.some((value) => value.kind !== 'fixed')) return given;
      if ([1e-3, 1e6].some((stretch) => faultWith(stretch)?.message !== found.message)) return given;
    }
    this.report([found.key], found.message);
    // Keep as much of what was typed as can be drawn.
    const mended = values.map((value, k) => (specs[k].key === found.key ? fixed(safe(k)) : value));
    if (!faultOf(mended.map((value, k) => (value.kind === 'relation' ? safe(k) : value.value))))
      return { sizes: mended, layout };
    const sizes = type.specs(type.initial).map((spec) => fixed(fallbackSize(spec, this.checking)));
    return { sizes, layout: type.initial.layout };
  }

  private pose(): Value[] {
    const own = ELEMENT_TYPES[this.type].poseKeys.length;
    const shared = this.source ? ELEMENT_TYPES[this.source.type].poseKeys.length : 0;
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
        const keys = listed([...dataKeys(this.type), ...(isPoint(this.type) ? 'xyz' : [])], 'and');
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
    const { sizes, layout } = this.validSizes(this.sizes());
    return {
      id: this.place.id,
      type,
      sizes,
      layout,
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
