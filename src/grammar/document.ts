/** A grammar as its file has it. The studio edits this form, so it may hold mistakes; `checkGrammar` finds them. */

import type { Units } from '../expressions/units.ts';
import type { Role, TypeName } from '../geometry/element.ts';
import type { DataByType } from '../geometry/element-types.ts';
import type { PoseKey } from '../geometry/frame.ts';
import type { Tolerance } from '../geometry/tolerance.ts';
import type { Cooling, Material } from './materials.ts';
import type { PartDescription } from './part-description.ts';
import type { Study } from './studies.ts';

export type { Units };
export type Order = 'list' | 'priority' | 'random';
export type PickMode = 'random' | 'newest' | 'oldest' | 'all';

export interface Range {
  value: number;
  min?: number;
  max?: number;
  step?: number;
}

/** A number is fixed, a range is free, and text is a relation or a typed number such as "12,5" or "2 in". */
export type WrittenValue = number | string | Range;

type Merged<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

/** Data as a file has it, where any number may be free or a relation. */
type Written<Data> = Data extends number
  ? WrittenValue
  : Data extends readonly (infer Item)[]
    ? Written<Item>[]
    : Data extends object
      ? { -readonly [Key in keyof Data]?: Written<Data[Key]> }
      : Data;

/** The data of all element types together: `length`, `radius`, `profile`, `start` and so on. */
type AnyData = Merged<DataByType[TypeName]>;

export type SizeKey = { [Key in keyof AnyData]: AnyData[Key] extends number ? Key : never }[keyof AnyData];

export interface WrittenElement extends Written<AnyData>, Partial<Record<PoseKey, WrittenValue>> {
  id?: string;
  type?: TypeName;
  like?: string;
  repeat?: WrittenValue;
  label?: string | null;
  color?: string | null;
  role?: Role;
  mirrored?: boolean;
}

export interface MatchOptions {
  symmetry: boolean;
  reflect: boolean;
  scale: boolean;
}

export interface WrittenRule {
  name?: string;
  description?: string;
  enabled?: boolean;
  weight?: number;
  tolerance?: Partial<Tolerance>;
  lhs: WrittenElement[];
  rhs?: WrittenElement[];
  variables?: Record<string, WrittenValue>;
  when?: string;
  unless?: WrittenElement[];
  match?: Partial<MatchOptions>;
  avoid?: string[];
  within?: string;
}

export interface WrittenStage {
  rules?: string[];
  steps?: number | string;
  order?: Order;
  pick?: PickMode;
}

type WithDefaults<Each> = Each extends Study<WrittenValue> ? Pick<Each, 'name' | 'type'> & Partial<Each> : never;

/** All but its name and type may be left out. */
export type WrittenStudy = WithDefaults<Study<WrittenValue>>;

export type Stopped = 'steps' | 'no-match' | 'limit';

/** What a search aims for: expressions over the parameters and the design's measurements. */
export interface Goals {
  minimize?: string[];
  maximize?: string[];
  constraints?: string[];
}

export interface GrammarDocument {
  $schema?: string;
  format: 'shapewright';
  version: 1;
  name?: string;
  description?: string;
  units?: Units;
  dimensions?: 2 | 3;
  tolerance?: Partial<Tolerance>;
  parameters?: Record<string, number | Range>;
  design?: WrittenElement[];
  rules?: WrittenRule[];
  stages?: WrittenStage[];
  /** Labels that mark a design as unfinished. */
  nonterminals?: string[];
  /** A name in MATERIALS, or the numbers themselves. */
  material?: string | Material;
  cooling?: Partial<Cooling>;
  part?: PartDescription;
  studies?: WrittenStudy[];
  goals?: Goals;
  derivation?: { seed: number; applied: number; stopped: Stopped };
}

/** One thing done to a design. A derivation is the list of them, and can be played again on an edited grammar. */
export type Move =
  | { kind: 'apply'; rule: string; match: string; values: Record<string, number> }
  | {
      kind: 'run';
      seed: number;
      /** Steps in all; the last stage takes what is left. */
      steps?: number;
      /** In place of the grammar's own. */
      stages?: WrittenStage[];
      /** Ends the run after this many applications: where a branch leaves it. */
      upTo?: number;
    };
