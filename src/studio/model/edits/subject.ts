/** What is being edited, a rule or the initial design, as it stands before an edit. */
import { evaluate } from '../../../expressions/number.ts';
import { type Element, isCurve, placeShape, specsOf, type TypeName } from '../../../geometry/element.ts';
import { ELEMENT_TYPES } from '../../../geometry/element-types.ts';
import { frameOf, POSE_KEYS, type Pose } from '../../../geometry/frame.ts';
import type { WrittenElement } from '../../../grammar/document.ts';
import type { Grammar, Rule, RuleElement, Value } from '../../../grammar/grammar.ts';
import type { Side } from './selection.ts';

export interface Place {
  side: Side;
  index: number;
}

/** Every value of an element by its key: sizes, pose, and the count if it is repeated. */
export function valuesOf(element: RuleElement): Map<string, Value> {
  const { type, sizes, pose, repeat } = element;
  return new Map([
    ...specsOf(element).map(({ key }, k) => [key, sizes[k]] as const),
    ...ELEMENT_TYPES[type].poseKeys.map((key, k) => [key, pose[k]] as const),
    ...(repeat ? [['repeat', repeat] as const] : []),
  ]);
}

/** The keys of the points that move with an element: a line's two ends, or the origin of any other. */
export const pointKeysOf = (type: TypeName): string[][] =>
  isCurve(type) ? ['start', 'end'].map((end) => [...'XYZ'].map((axis) => end + axis)) : [['x', 'y', 'z']];

export class Subject {
  readonly grammar: Grammar;
  readonly ruleIndex: number | null;
  readonly rule: Rule | undefined;
  readonly sides: Side[];
  private named: Map<string, RuleElement> | undefined;

  constructor(grammar: Grammar, ruleIndex: number | null) {
    this.grammar = grammar;
    this.ruleIndex = ruleIndex;
    this.rule = ruleIndex === null ? undefined : grammar.rules[ruleIndex];
    this.sides = ruleIndex === null ? ['design'] : ['lhs', 'rhs', 'unless'];
  }

  checked(side: Side): RuleElement[] {
    return side === 'design' ? (this.rule ? [] : this.grammar.design) : (this.rule?.[side] ?? []);
  }

  written(side: Side): WrittenElement[] {
    const { design, rules } = this.grammar.document;
    return (side === 'design' ? design : rules?.[this.ruleIndex ?? -1]?.[side]) ?? [];
  }

  at({ side, index }: Place): RuleElement {
    return this.checked(side)[index];
  }

  /** What to call it: an element of the initial design may have no id. */
  nameOf(place: Place): string {
    const { id, type } = this.at(place);
    return id || `${type} ${place.index + 1}`;
  }

  get byId(): Map<string, RuleElement> {
    this.named ??= new Map(this.sides.flatMap((side) => this.checked(side).map((each) => [each.id, each] as const)));
    return this.named;
  }

  /** The value that a name in an expression stands for, unless it is a parameter or comes from the match. */
  valueNamed(name: string): Value | undefined {
    const [id, key] = name.split('.');
    const element = this.byId.get(id);
    return key === undefined ? this.rule?.variables.get(name) : element && valuesOf(element).get(key);
  }

  /** Works out values as they are drawn, in the given copy, with some names standing for other numbers. */
  reader(changed: ReadonlyMap<string, number> = new Map(), copy = 0): (value: Value) => number {
    const known = new Map([...this.grammar.parameters, ['i', copy], ['scale', 1], ...changed]);
    const lookUp = (name: string): number => {
      if (!known.has(name)) {
        const value = this.valueNamed(name);
        known.set(name, value ? read(value) : 0);
      }
      return known.get(name) as number;
    };
    const read = (value: Value): number =>
      value.kind === 'relation' ? evaluate(value.expression, lookUp, this.grammar.tolerance.length) : value.value;
    return read;
  }

  /** Whether a value may differ from one application, or one setting of the parameters, to the next. */
  varies(value: Value): boolean {
    if (value.kind !== 'relation') return value.kind === 'free';
    return value.expression.names.some((name) => {
      const read = this.valueNamed(name);
      return !read || this.varies(read);
    });
  }

  /** With its angles as they are written. */
  poseOf(place: Place, copy = 0): Pose {
    const { pose, mirrored } = this.at(place);
    const read = this.reader(undefined, copy);
    return { ...Object.fromEntries(POSE_KEYS.map((key, k) => [key, read(pose[k])])), mirrored } as Pose;
  }

  /** A copy as it is drawn. */
  elementOf(place: Place, copy = 0): Element {
    const own = this.at(place);
    const source = own.like === null ? undefined : this.checked('lhs')[own.like];
    const sizes = own.sizes.map(this.reader(undefined, copy));
    const label = own.label === undefined ? source?.label : own.label;
    const shape = {
      type: own.type,
      sizes,
      layout: own.layout,
      label: label ?? null,
      role: own.role ?? source?.role ?? 'add',
      color: (own.color === undefined ? source?.color : own.color) ?? null,
    };
    return placeShape(shape, frameOf(this.poseOf(place, copy)), own.id);
  }
}
