import { csvFormatRows } from 'd3-dsv';
import { type Element, isSolid, TYPE_NAMES, type TypeName } from '../geometry/element.ts';
import { ELEMENT_TYPES } from '../geometry/element-types.ts';
import { POSE_KEYS, poseOf } from '../geometry/frame.ts';
import { tidy } from '../geometry/tolerance.ts';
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
  const sizeKeys = [...new Set(types.flatMap((type) => ELEMENT_TYPES[type].sizes.map(({ key }) => key)))];
  const lists = new Set(types.flatMap(otherKeysOf));
  const columns = ['id', 'type', 'label', 'role', 'color', 'units', ...POSE_KEYS, 'mirrored', ...sizeKeys, ...lists];
  const rows = elements.map((element) => {
    const cells: Record<string, Cell> = { ...cellsOf(element), units };
    return columns.map((column) => cells[column]);
  });
  return new TextEncoder().encode(csvText([columns, ...rows]));
}

/** The keys whose numbers have no columns of their own, such as a profile's. */
function otherKeysOf(type: TypeName): string[] {
  const { fields, sizes } = ELEMENT_TYPES[type];
  return Object.keys(fields).filter((key) => !sizes.some(({ path }) => path[0] === key));
}

function cellsOf(element: Element): Record<string, Cell> {
  const { id, type, label, role, color, layout, frame } = element;
  const { sizes: specs, read, poseKeys, drawn } = ELEMENT_TYPES[type];
  const cells: Record<string, Cell> = { id, type, label, color, role: isSolid(type) ? role : null };
  const sizes = element.sizes.map(tidy);
  specs.forEach(({ key }, index) => {
    cells[key] = sizes[index];
  });
  for (const key of otherKeysOf(type)) cells[key] = JSON.stringify(read({ sizes, layout })[key]);
  const pose = poseOf(frame);
  for (const key of poseKeys) cells[key] = tidy(pose[key]);
  if (!drawn) cells.mirrored = pose.mirrored;
  return cells;
}
