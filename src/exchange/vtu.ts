/** Fields on a mesh as a VTK unstructured grid in XML, which ParaView opens. */
import type { Plot } from '../simulation/fields/plot.ts';
import { xmlText } from './common/xml-text.ts';

/** VTK's number for each kind of cell, and how many points one has. */
const CELL_KINDS = {
  triangle: { code: 5, points: 3 },
  /** Four corners, then the middles of the edges 01, 12, 20, 03, 13 and 23. */
  quadraticTetrahedron: { code: 24, points: 10 },
};

type Reals = Float32Array | Float64Array;

export interface FieldMesh {
  /** x, y and z of each point. */
  positions: Reals;
  cellKind: keyof typeof CELL_KINDS;
  /** The points of each cell, counted from 0. */
  cells: ArrayLike<number>;
  /** With values for each point. */
  quantities: { name: string; components: number; values: Reals }[];
}

const CHUNK_BYTES = 3 * 4096;

function base64(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
    text += btoa(String.fromCharCode(...bytes.subarray(at, at + CHUNK_BYTES)));
  return text;
}

function dataArray(name: string, values: Reals | Int32Array | Uint8Array, components = 1): string {
  const bytes = new Uint8Array(4 + values.byteLength);
  new DataView(bytes.buffer).setUint32(0, values.byteLength, true);
  bytes.set(new Uint8Array(values.buffer, values.byteOffset, values.byteLength), 4);
  const type = values.constructor.name.replace('Array', '').replace('Uint', 'UInt');
  const attributes = `type="${type}" Name="${xmlText(name)}" NumberOfComponents="${components}" format="binary"`;
  return `<DataArray ${attributes}>${base64(bytes)}</DataArray>`;
}

export function meshVtu({ positions, cellKind, cells, quantities }: FieldMesh): Uint8Array {
  const { code, points } = CELL_KINDS[cellKind];
  const count = cells.length / points;
  const ends = Int32Array.from({ length: count }, (_, cell) => points * (cell + 1));
  // ParaView colours by the first scalar and warps by the first vector.
  const shownFirst = Object.entries({ Scalars: 1, Vectors: 3 }).flatMap(([role, size]) => {
    const first = quantities.find(({ components }) => components === size);
    return first ? ` ${role}="${xmlText(first.name)}"` : [];
  });
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt32">',
    '<UnstructuredGrid>',
    `<Piece NumberOfPoints="${positions.length / 3}" NumberOfCells="${count}">`,
    `<PointData${shownFirst.join('')}>`,
    ...quantities.map(({ name, values, components }) => dataArray(name, values, components)),
    '</PointData>',
    `<Points>${dataArray('points', positions, 3)}</Points>`,
    '<Cells>',
    dataArray('connectivity', Int32Array.from(cells)),
    dataArray('offsets', ends),
    dataArray('types', new Uint8Array(count).fill(code)),
    '</Cells>',
    '</Piece>',
    '</UnstructuredGrid>',
    '</VTKFile>\n',
  ];
  return new TextEncoder().encode(lines.join('\n'));
}

/** Corners become one point where their places and all their values are equal, so a jump in stress stays one. */
export function plotVtu({ positions, quantities }: Plot): Uint8Array {
  const columns = [{ name: '', components: 3, values: positions }, ...quantities];
  const ofCorner = (corner: number, { components, values }: (typeof columns)[number]): Float32Array =>
    values.subarray(components * corner, components * (corner + 1));
  const corners: number[] = [];
  const pointsAt = new Map<string, number[]>();
  const cells = Int32Array.from({ length: positions.length / 3 }, (_, corner) => {
    const place = ofCorner(corner, columns[0]).join();
    const near = pointsAt.get(place) ?? [];
    const equal = near.find((point) =>
      quantities.every((column) => {
        const other = ofCorner(corners[point], column);
        return ofCorner(corner, column).every((value, k) => value === other[k]);
      }),
    );
    if (equal !== undefined) return equal;
    pointsAt.set(place, [...near, corners.length]);
    return corners.push(corner) - 1;
  });
  const [places, ...merged] = columns.map((column) => {
    const values = new Float32Array(column.components * corners.length);
    for (const [point, corner] of corners.entries()) values.set(ofCorner(corner, column), column.components * point);
    return { ...column, values };
  });
  return meshVtu({ positions: places.values, cellKind: 'triangle', cells, quantities: merged });
}
