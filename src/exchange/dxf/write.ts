import type { Units } from '../../expressions/units.ts';
import { boundsOfAll } from '../../geometry/bounds.ts';
import { type Element, endsOf, isCurve } from '../../geometry/element.ts';
import type { Vector } from '../../geometry/frame.ts';
import { decimalText, drawnPart } from '../common/drawn.ts';
import type { ExportOptions } from '../common/options.ts';

/** The name under which a label travels as extended data, since a layer's name cannot hold every label. */
export const APPLICATION = 'SHAPEWRIGHT';

const UNIT_CODES: Record<Units, number> = { in: 1, mm: 4, cm: 5, m: 6 };

type Group = [code: number, value: string | number];

const coordinates = (code: number, point: Vector): Group[] =>
  point.map((value, axis) => [code + 10 * axis, decimalText(value)]);

/** Printable ASCII, with DXF's own escape for anything else and for spaces, which readers trim. */
const escaped = (text: string): string =>
  text.replace(/[^!-[\]_-~]/g, (unit) => `\\U+${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`);

const layerOf = (label: string | null): string =>
  label ? escaped(label.slice(0, 31).replace(/[^\p{L}\p{N}_$-]/gu, '_')) : '0';

const section = (name: string, groups: Group[]): Group[] => [[0, 'SECTION'], [2, name], ...groups, [0, 'ENDSEC']];

function table(name: string, records: Group[][]): Group[] {
  const body = records.flatMap((record): Group[] => [[0, name], ...record]);
  return [[0, 'TABLE'], [2, name], [70, records.length], ...body, [0, 'ENDTAB']];
}

function entityOf(element: Element): Group[] {
  const { type, label } = element;
  const [start, end] = endsOf(element);
  const place = isCurve(type) ? [...coordinates(10, start), ...coordinates(11, end)] : coordinates(10, start);
  // A string of extended data holds at most 255 characters.
  const pieces = (label?.match(/[\s\S]{1,32}/g) ?? []).map((piece): Group => [1000, escaped(piece)]);
  const data: Group[] = pieces.length ? [[1001, APPLICATION], ...pieces] : [];
  return [[0, type.toUpperCase()], [8, layerOf(label)], ...place, ...data];
}

/** Release 12, which every CAD program reads, with a layer for each label. */
export function writeDxf(elements: readonly Element[], options: ExportOptions): Uint8Array {
  const drawn = drawnPart(elements, options);
  const { min, max } = boundsOfAll(drawn);
  const names = ['0', ...drawn.map(({ label }) => layerOf(label))];
  const layers = [...new Map(names.map((name) => [name.toUpperCase(), name])).values()];
  const groups: Group[] = [
    ...section('HEADER', [
      [9, '$ACADVER'],
      [1, 'AC1009'],
      [9, '$INSUNITS'],
      [70, UNIT_CODES[options.units ?? 'mm']],
      [9, '$EXTMIN'],
      ...coordinates(10, min),
      [9, '$EXTMAX'],
      ...coordinates(10, max),
    ]),
    ...section('TABLES', [
      ...table('LTYPE', [
        [
          [2, 'CONTINUOUS'],
          [70, 0],
          [3, 'Solid line'],
          [72, 65],
          [73, 0],
          [40, 0],
        ],
      ]),
      ...table(
        'LAYER',
        layers.map((name, k) => [
          [2, name],
          [70, 0],
          [62, k ? 1 + ((k - 1) % 6) : 7],
          [6, 'CONTINUOUS'],
        ]),
      ),
      ...table('APPID', [
        [
          [2, APPLICATION],
          [70, 0],
        ],
      ]),
    ]),
    ...section('ENTITIES', drawn.flatMap(entityOf)),
    [0, 'EOF'],
  ];
  return new TextEncoder().encode(
    groups.map(([code, value]) => `${String(code).padStart(3)}\r\n${value}\r\n`).join(''),
  );
}
