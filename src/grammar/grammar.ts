/** A checked grammar: every default filled in, every name known, no cycle. The engine takes only this form. */
import type { Expression } from '../expressions/expression.ts';
import type { Role, TypeName } from '../geometry/element.ts';
import type { Tolerance } from '../geometry/tolerance.ts';
import type { GrammarDocument, MatchOptions, Order, PickMode, Range, Units } from './document.ts';
import type { Study } from './studies.ts';

/** Text with no name in it, such as "12,5" or "2 in", is fixed. */
export type Value =
  { kind: 'fixed'; value: number } | ({ kind: 'free' } & Range) | { kind: 'relation'; expression: Expression };

/**
 * An element of a rule or of the initial design. Expressions name its values `ID.key`, with the keys of
 * `specsOf(element)` and POSE_KEYS. What a `like` copies is a relation to the left side's value.
 */
export interface RuleElement {
  /** In the initial design, empty where the file gives none. */
  id: string;
  type: TypeName;
  /** In the order of `Shape.sizes`. */
  sizes: Value[];
  layout?: string;
  /** In the order of POSE_KEYS. A line's are all 0, as are a point's angles. */
  pose: Value[];
  mirrored: boolean;
  /** Label, role and colour are undefined only where a `like` takes them from the matched element. */
  label: string | null | undefined;
  role: Role | undefined;
  color: string | null | undefined;
  /** The place in the left side of the element that this one copies. */
  like: number | null;
  /** Whether this is the first copy of that element to override no type, size or pose, and so is that element. */
  keeps: boolean;
  repeat: Value | null;
}

export interface Rule {
  name: string;
  enabled: boolean;
  weight: number;
  tolerance: Tolerance;
  lhs: RuleElement[];
  rhs: RuleElement[];
  /** Ids default to `U0`, `U1`, ... */
  unless: RuleElement[];
  variables: Map<string, Value>;
  when: Expression | null;
  match: MatchOptions;
  avoid: string[];
  within: string | null;
}

export interface Stage {
  /** Places in `Grammar.rules`, of enabled rules only, in the stage's order. */
  rules: number[];
  steps: Value;
  order: Order;
  pick: PickMode;
}

export interface Grammar {
  document: GrammarDocument;
  units: Units;
  dimensions: 2 | 3;
  tolerance: Tolerance;
  parameters: Map<string, number>;
  design: RuleElement[];
  rules: Rule[];
  stages: Stage[];
  /** Only those with no problem. */
  studies: Study[];
}
