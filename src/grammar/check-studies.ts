/** Turns the document's studies into plain numbers. What needs the part, such as a label's surface, the solver checks. */
import { quoted } from '../expressions/suggest.ts';
import { unitNamed } from '../expressions/units.ts';
import { type Checking, checkExpression, checkValue, notParameter, settled } from './check-value.ts';
import { listed } from './conform.ts';
import type { WrittenStudy, WrittenValue } from './document.ts';
import { LIMITS } from './limits.ts';
import type { Path } from './problem.ts';
import { DEFAULT_MODE_COUNT, STUDY_TYPES, type Study } from './studies.ts';

const ABSOLUTE_ZERO = -273.15;
/** Such as "500 N" or "20 °C". */
const NUMBER_AND_UNIT = /^-?\d[\d\s.,]*°?\p{L}[^*+]*$/u;

interface Quantity {
  unit: string;
  /** Only a length or an angle may be typed with a unit. */
  kind?: 'length' | 'angle';
  /** What the number must be, if it is not. */
  unmet?(value: number): string | false;
}

const temperature: Quantity = {
  unit: '°C',
  unmet: (value) => value < ABSOLUTE_ZERO && `at least ${ABSOLUTE_ZERO} °C, absolute zero`,
};

const QUANTITIES: Record<string, Quantity> = {
  force: { unit: 'N' },
  moment: { unit: 'N·m' },
  pressure: { unit: 'MPa' },
  bearing: { unit: 'N' },
  arc: { unit: 'degrees', kind: 'angle', unmet: (value) => (value <= 0 || value > 360) && 'above 0 and at most 360' },
  acceleration: { unit: 'm/s²' },
  spin: { unit: 'revolutions a minute' },
  temperature,
  power: { unit: 'W' },
  convection: { unit: 'W/(m²·K)', unmet: (value) => value < 0 && '0 or more' },
  air: { unit: 'm/s' },
  ambient: temperature,
  averageOver: { unit: '', kind: 'length', unmet: (value) => value <= 0 && 'above 0' },
  count: {
    unit: '',
    unmet: (value) =>
      (!Number.isInteger(value) || value < 1 || value > LIMITS.modes) && `a whole number from 1 to ${LIMITS.modes}`,
  },
};

interface Keys {
  needs?: string[];
  may?: string[];
}

const ON_REGION = { needs: ['on'], may: ['face'] };
const TO_AIR = { needs: ['ambient'], may: ['on', 'face'] };

/** By the key that tells a load's kind. */
const LOADS: Record<'stress' | 'heat', Record<string, Keys>> = {
  stress: {
    force: ON_REGION,
    moment: ON_REGION,
    pressure: ON_REGION,
    bearing: { needs: ['on'], may: ['face', 'arc'] },
    acceleration: {},
    spin: {},
  },
  heat: { temperature: ON_REGION, power: ON_REGION, insulated: ON_REGION, convection: TO_AIR, air: TO_AIR },
};

const STUDY_KEYS: Record<Study['type'], string[]> = {
  stress: ['supports', 'loads', 'averageOver'],
  modes: ['count', 'supports'],
  heat: ['loads'],
};

const MEANINGS: Record<string, string> = {
  on: 'the label of the solids on which it acts',
  ambient: "the air's temperature in °C",
  type: 'fixed or sliding',
};

export interface StudyChecking extends Checking {
  /** Whether a problem was found at this place or within it. */
  isFaulty(path: Path): boolean;
}

type Entry = Record<string, unknown>;

function checkNumber(written: WrittenValue, quantity: Quantity, path: Path, checking: Checking): number {
  const { unit, kind = 'plain', unmet } = quantity;
  const refuse = (message: string): number => {
    checking.report(path, message);
    return Number.NaN;
  };
  if (typeof written === 'string') {
    const expression = checkExpression(written, path, checking);
    if (!expression) return Number.NaN;
    const alone = `write the number alone${unit && `, in ${unit}`}`;
    const unknown = notParameter(expression, checking);
    if (unknown) return refuse(kind === 'plain' && NUMBER_AND_UNIT.test(written) ? `${unknown}; ${alone}` : unknown);
    // "2 m" would be 2000 in a grammar in millimetres.
    const length = expression.unitNames.find((name) => unitNamed(name)?.quantity === 'length');
    if (length && kind === 'plain' && !expression.names.length)
      return refuse(`${quoted(written)} is a length; ${alone}`);
  }
  const value = checkValue(written, kind, path, checking);
  if (!value) return Number.NaN;
  const number = value.kind === 'free' ? value.value : (settled(value, checking) as number);
  const wanted = Number.isFinite(number) ? unmet?.(number) : 'a finite number';
  return wanted ? refuse(`must be ${wanted}, not ${number}`) : number;
}

function inPlainNumbers(entry: Entry, path: Path, checking: Checking): Entry {
  const plain = { ...entry };
  for (const [key, written] of Object.entries(entry)) {
    if (!Object.hasOwn(QUANTITIES, key)) continue;
    const number = (value: unknown, ...place: Path): number =>
      checkNumber(value as WrittenValue, QUANTITIES[key], [...path, key, ...place], checking);
    plain[key] = Array.isArray(written) ? written.map((each, axis) => number(each, axis)) : number(written);
  }
  return plain;
}

function checkKeys(entry: Entry, what: string, { needs = [], may = [] }: Keys, path: Path, { report }: Checking): void {
  for (const key of Object.keys(entry))
    if (!needs.includes(key) && !may.includes(key)) report([...path, key], `does not belong in ${what}`);
  for (const key of needs) if (entry[key] === undefined) report([...path, key], `is missing: ${MEANINGS[key]}`);
  if (entry.on === '') report([...path, 'on'], `is empty: give ${MEANINGS.on}`);
  if (Array.isArray(entry.face) && !entry.face.length)
    report([...path, 'face'], 'is empty: name a face, or leave it out');
  if (may.includes('on') && entry.face !== undefined && entry.on === undefined)
    report([...path, 'face'], `needs "on": ${MEANINGS.on}`);
}

function checkLoad(load: Entry, type: keyof typeof LOADS, path: Path, checking: StudyChecking): Entry {
  const other = type === 'heat' ? 'stress' : 'heat';
  const kindsIn = (study: keyof typeof LOADS): string[] => Object.keys(LOADS[study]).filter((kind) => kind in load);
  const [kinds, [foreign]] = [kindsIn(type), kindsIn(other)];
  if (foreign) checking.report([...path, foreign], `is a load of a ${other} study, and this is a ${type} study`);
  else if (kinds.length > 1) checking.report(path, `has ${listed(kinds, 'and')}; make each a load of its own`);
  else if (kinds.length) {
    const { needs, may = [] } = LOADS[type][kinds[0]];
    const what = `a load with ${quoted(kinds[0])}${needs ? '' : ', which acts on the whole part'}`;
    checkKeys(load, what, { needs, may: [...may, kinds[0]] }, path, checking);
    if (load.insulated === false) checking.report([...path, 'insulated'], 'must be true; or leave the load out');
  } else if (!checking.isFaulty(path)) checking.report(path, `needs one of ${listed(Object.keys(LOADS[type]))}`);
  return inPlainNumbers(load, path, checking);
}

function checkStudy(written: WrittenStudy, path: Path, checking: StudyChecking): Study {
  const { type } = written;
  const study = inPlainNumbers({ ...written }, path, checking);
  checkKeys(study, `a ${type} study`, { may: ['name', 'type', ...STUDY_KEYS[type]] }, path, checking);
  if (type === 'modes') study.count ??= DEFAULT_MODE_COUNT;
  if (type !== 'heat') {
    study.supports = (written.supports ?? []).map((support, index) => {
      const keys = { needs: ['on', 'type'], may: ['face'] };
      checkKeys({ ...support }, 'a support', keys, [...path, 'supports', index], checking);
      return { ...support };
    });
  }
  if (type !== 'modes') {
    study.loads = (written.loads ?? []).map((load, index) =>
      checkLoad({ ...load }, type, [...path, 'loads', index], checking),
    );
  }
  return study as unknown as Study;
}

/** A study with a problem is left out, so that none is ever solved with a stand-in for a number. */
export function checkStudies(written: WrittenStudy[], checking: StudyChecking): Study[] {
  const names = new Set<string>();
  return written.flatMap((each, index) => {
    const path = ['studies', index];
    if (!each.name) checking.report([...path, 'name'], 'a study needs a name');
    else if (names.has(each.name)) checking.report([...path, 'name'], 'an earlier study has the same name');
    names.add(each.name);
    if (!STUDY_TYPES.includes(each.type)) return [];
    const study = checkStudy(each, path, checking);
    return checking.isFaulty(path) ? [] : study;
  });
}
