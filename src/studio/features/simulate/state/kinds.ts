/** The kinds of study, support and load, as the view names, draws and edits them. */
import {
  Activity,
  Anchor,
  ArrowDownToLine,
  ArrowsUpFromLine,
  CircleArrowOutDownLeft,
  Flame,
  Gauge,
  type LucideIcon,
  MoveHorizontal,
  Orbit,
  RotateCw,
  Shield,
  Thermometer,
  Weight,
  Wind,
} from 'lucide-react';
import type { Vector } from '../../../../geometry/frame.ts';
import type { WrittenStudy, WrittenValue } from '../../../../grammar/document.ts';
import type { Region, Study } from '../../../../grammar/studies.ts';

export type StudyType = Study['type'];
export type ListName = 'supports' | 'loads';

export const STUDY_KINDS: Record<StudyType, { title: string; icon: LucideIcon; hint: string }> = {
  stress: { title: 'Stress', icon: Weight, hint: 'Does it hold, and how far does it bend?' },
  modes: { title: 'Modes', icon: Activity, hint: 'At which frequencies does it ring?' },
  heat: { title: 'Heat', icon: Thermometer, hint: 'How hot does it get?' },
};

/** A support or a load as the file has it. */
export type Written = Partial<Region> & Record<string, unknown>;

export interface Field {
  key: string;
  label: string;
  unit: string;
  isVector?: boolean;
  /** What it comes to if it is left out. */
  fallback?: number;
  /** Words for being left out, where no number says it. */
  placeholder?: string;
  /** It may be typed in other units. */
  kind?: 'length' | 'angle';
}

export interface Kind {
  title: string;
  hint: string;
  icon: LucideIcon;
  /** Of its symbols and its region, on a light and on a dark page alike. */
  color: string;
  studies: StudyType[];
  region: 'needed' | 'optional' | 'none';
  fields: Field[];
  /** A new one, for a face that looks this way. */
  start(normal: Vector): Record<string, WrittenValue | WrittenValue[] | boolean>;
}

/** Along the axis that is nearest to the direction. */
function along(direction: Vector, size: number): Vector {
  const sizes = direction.map(Math.abs);
  const axis = sizes.indexOf(Math.max(...sizes));
  return direction.map((value, k) => (k === axis ? Math.sign(value) * size : 0)) as Vector;
}

const AMBIENT: Field = { key: 'ambient', label: 'Ambient', unit: '°C' };
const SUPPORT = { studies: ['stress', 'modes'] as StudyType[], region: 'needed' as const, fields: [] };
const STRESS = { studies: ['stress'] as StudyType[], region: 'needed' as const };
const HEAT = { studies: ['heat'] as StudyType[], region: 'needed' as const };

const kinds = {
  fixed: {
    ...SUPPORT,
    title: 'Fixed',
    hint: 'Held in every direction',
    icon: Anchor,
    color: '#3b82f6',
    start: () => ({ type: 'fixed' }),
  },
  sliding: {
    ...SUPPORT,
    title: 'Sliding',
    hint: 'Held only along the normal of the surface',
    icon: MoveHorizontal,
    color: '#14b8a6',
    start: () => ({ type: 'sliding' }),
  },
  force: {
    ...STRESS,
    title: 'Force',
    hint: 'A total, spread evenly',
    icon: ArrowDownToLine,
    color: '#ef4444',
    fields: [{ key: 'force', label: 'Force', unit: 'N', isVector: true }],
    start: (normal) => ({ force: along(normal, -1000) }),
  },
  pressure: {
    ...STRESS,
    title: 'Pressure',
    hint: 'Positive pushes on the surface',
    icon: Gauge,
    color: '#f97316',
    fields: [{ key: 'pressure', label: 'Pressure', unit: 'MPa' }],
    start: () => ({ pressure: 1 }),
  },
  moment: {
    ...STRESS,
    title: 'Moment',
    hint: 'A total, about the middle of the faces',
    icon: RotateCw,
    color: '#e0479e',
    fields: [{ key: 'moment', label: 'Moment', unit: 'N·m', isVector: true }],
    start: (normal) => ({ moment: along(normal, 100) }),
  },
  bearing: {
    ...STRESS,
    title: 'Bearing load',
    hint: 'Pushes where the surface faces it, as a pin or a tyre does',
    icon: CircleArrowOutDownLeft,
    color: '#f43f5e',
    fields: [
      { key: 'bearing', label: 'Force', unit: 'N', isVector: true },
      { key: 'arc', label: 'Arc', unit: '°', kind: 'angle', fallback: 180 },
    ],
    start: (normal) => ({ bearing: along(normal, -1000) }),
  },
  acceleration: {
    ...STRESS,
    title: 'Acceleration',
    hint: 'Gravity, or a shock, on the whole part',
    icon: Weight,
    color: '#d99a06',
    region: 'none',
    fields: [{ key: 'acceleration', label: 'Along', unit: 'm/s²', isVector: true }],
    start: () => ({ acceleration: [0, 0, -9.81] }),
  },
  spin: {
    ...STRESS,
    title: 'Spin',
    hint: 'The whole part, about the z axis',
    icon: Orbit,
    color: '#a855f7',
    region: 'none',
    fields: [{ key: 'spin', label: 'Spin', unit: 'rpm' }],
    start: () => ({ spin: 1000 }),
  },
  power: {
    ...HEAT,
    title: 'Power',
    hint: 'A total of heat that enters, spread evenly',
    icon: Flame,
    color: '#ef4444',
    fields: [{ key: 'power', label: 'Power', unit: 'W' }],
    start: () => ({ power: 10 }),
  },
  temperature: {
    ...HEAT,
    title: 'Temperature',
    hint: 'A surface that is held at it',
    icon: Thermometer,
    color: '#f97316',
    fields: [{ key: 'temperature', label: 'Temperature', unit: '°C' }],
    start: () => ({ temperature: 100 }),
  },
  air: {
    ...HEAT,
    title: 'Air',
    hint: 'Moving or still; narrow gaps shed less',
    icon: Wind,
    color: '#0ea5e9',
    region: 'optional',
    fields: [{ key: 'air', label: 'Velocity', unit: 'm/s', isVector: true }, AMBIENT],
    start: () => ({ air: [0, 0, 0], ambient: 25 }),
  },
  convection: {
    ...HEAT,
    title: 'Convection',
    hint: 'A coefficient that you know',
    icon: ArrowsUpFromLine,
    color: '#14b8a6',
    region: 'optional',
    fields: [{ key: 'convection', label: 'Coefficient', unit: 'W/(m²·K)' }, AMBIENT],
    start: () => ({ convection: 25, ambient: 25 }),
  },
  insulated: {
    ...HEAT,
    title: 'Insulated',
    hint: 'No heat passes',
    icon: Shield,
    color: '#8b7bd8',
    start: () => ({ insulated: true }),
    fields: [],
  },
} satisfies Record<string, Kind>;

export type KindName = keyof typeof kinds;
export const KINDS: Record<KindName, Kind> = kinds;
const KIND_NAMES = Object.keys(KINDS) as KindName[];

export const listOf = (kind: KindName): ListName => (KINDS[kind].studies.includes('modes') ? 'supports' : 'loads');
export const kindsFor = (type: StudyType): KindName[] =>
  KIND_NAMES.filter((kind) => KINDS[kind].studies.includes(type));

export interface Place {
  list: ListName;
  index: number;
}

/** A support or a load of a study. */
export interface Condition extends Place {
  /** Undefined for a load of no known kind. */
  kind: KindName | undefined;
  written: Written;
}

export const isAt = (place: Place | null, { list, index }: Place): boolean =>
  place?.list === list && place.index === index;

export function conditionsOf(study: WrittenStudy | undefined): Condition[] {
  const { supports = [], loads = [] } = (study ?? {}) as Partial<Record<ListName, Written[]>>;
  return [
    ...supports.map(
      (written, index): Condition => ({
        list: 'supports',
        index,
        written,
        kind: written.type === 'sliding' ? 'sliding' : 'fixed',
      }),
    ),
    ...loads.map(
      (written, index): Condition => ({
        list: 'loads',
        index,
        written,
        kind: KIND_NAMES.find((key) => key in written),
      }),
    ),
  ];
}

export const facesIn = ({ face }: Partial<Region>): string[] => [face ?? []].flat();
