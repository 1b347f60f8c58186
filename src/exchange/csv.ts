import { csvFormatRows } from 'd3-dsv';
import { type Element, isSolid, TYPE_NAMES } from '../geometry/element.ts';
import { POSE_KEYS, poseOf } from '../geometry/frame.ts';
import { tidy } from '../geometry/tolerance.ts';
import { profileOf, sizeSpecs } from '../geometry/types/index.ts';
import type { ExportOptions } from './format.ts';

export type Cell = string | number | boolean | null | undefined;

/** Lines of CSV, each with its line end. Text that a spreadsheet would run as a formula gets an apostrophe before it. */
export function csvText(rows: readonly (readonly Cell[])[]): string {
  const text = (cell: Cell): string =>
    typeof cell === 'string' && /^\s*[=+\-@]|^[\t\r]/.test(cell) ? `'${cell}` : String(cell ?? '');
  return rows.map((row) => `${csvFormatRows([row.map(text)])}\r\n`).join('');
}

/** One row for each element, with a column for each size that some element has. */
export function writeCsv(elements: readonly Element[], { units = 'mm' }: ExportOptions): Uint8Array {
  const present = new Set(elements.map(({ type }) => type));
  const types = TYPE_NAMES.filter((type) => present.has(type));
  const sizeKeys = [...new Set(types.flatMap((type) => sizeSpecs(type).map(({ key }) => key)))];
  const profile = present.has('prism') || present.has('revolve') ? ['profile'] : [];
  const columns = ['id', 'type', 'label', 'role', 'color', 'units', ...POSE_KEYS, 'mirrored', ...sizeKeys, ...profile];
  const rows = elements.map((element) => {
    const cells: Record<string, Cell> = { ...cellsOf(element), units };
    return columns.map((column) => cells[column]);
  });
  return new TextEncoder().encode(csvText([columns, ...rows]));
}

function cellsOf(element: Element): Record<string, Cell> {
  const { id, type, label, role, color, sizes, frame } = element;
  const cells: Record<string, Cell> = { id, type, label, color, role: isSolid(type) ? role : null };
  sizeSpecs(type).forEach(({ key }, index) => {
    cells[key] = tidy(sizes[index]);
  });
  const profile = profileOf(element);
  if (profile.length) cells.profile = JSON.stringify(profile.map((corner) => corner.map(tidy)));
  if (type === 'line') return cells;
  const pose = poseOf(frame);
  for (const key of type === 'point' ? POSE_KEYS.slice(0, 3) : POSE_KEYS) cells[key] = tidy(pose[key]);
  if (type !== 'point') cells.mirrored = pose.mirrored;
  return cells;
}
