import { quoted } from '../../../expressions/suggest.ts';
import { nameFault } from '../../../grammar/check-value.ts';
import type { Range } from '../../../grammar/document.ts';
import { InputError } from '../../../grammar/problem.ts';
import { renameParameter } from '../../../grammar/rename.ts';
import { setKey } from '../edits/keys-and-names.ts';
import { perWorkspace } from '../workspace/studio.ts';
import { editDocument } from './editing.ts';

/** How far the sliders without a range reach. */
const reaches = perWorkspace(() => new Map<string, number>());

export const rangeOf = (written: number | Range): Range => (typeof written === 'object' ? written : { value: written });

export function addParameter(name: string): void {
  editDocument((document) => {
    const fault = Object.hasOwn(document.parameters ?? {}, name) ? `${quoted(name)} is taken` : nameFault(name);
    if (fault) throw new InputError(fault);
    document.parameters = { ...document.parameters, [name]: 1 };
  });
}

/** The range makes room for a typed value, and the value follows a typed range. */
export function changeParameter(name: string, change: Partial<Range>, gesture?: string): void {
  if (change.step !== undefined && change.step <= 0) throw new InputError('A step must be above 0.');
  if (!gesture) reaches().delete(name);
  editDocument(({ parameters }) => {
    if (!parameters) return;
    const before = rangeOf(parameters[name]);
    const range = withinRange({ ...before, ...change }, change);
    if (JSON.stringify(range) !== JSON.stringify(before))
      parameters[name] = Object.keys(range).length === 1 ? range.value : range;
  }, gesture);
}

/** Keeps what `typed` says, and moves the other numbers as little as keeps min <= value <= max. */
export function withinRange(range: Range, typed: Partial<Range>): Range {
  const value = Math.min(Math.max(range.value, typed.min ?? -Infinity), typed.max ?? Infinity);
  const mended: Range = { value };
  setKey(mended, 'min', range.min === undefined ? undefined : Math.min(range.min, value));
  setKey(mended, 'max', range.max === undefined ? undefined : Math.max(range.max, value));
  setKey(mended, 'step', range.step);
  return mended;
}

export function renameParameterTo(from: string, to: string): void {
  if (from !== to) editDocument((document) => renameParameter(document, from, to));
}

export function deleteParameter(name: string): void {
  editDocument((document) => {
    delete document.parameters?.[name];
    setKey(document, 'parameters', document.parameters);
  });
}

/** An end that the grammar leaves open lies twice as far out as the value, and holds still during a drag. */
export function sliderEnds(name: string, { value, min, max }: Range): [min: number, max: number] {
  let reach = reaches().get(name) ?? 0;
  if (!reach || Math.abs(value) > Math.abs(reach) || value * reach < 0) reach = Number((2 * value || 1).toPrecision(2));
  reaches().set(name, reach);
  const low = min ?? Math.min(0, reach);
  return [low, max ?? Math.max(0, reach, low + Math.abs(reach) / 2)];
}
