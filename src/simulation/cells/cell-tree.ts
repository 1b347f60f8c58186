/** A grid of boxes laid over the part, each of which can be halved further, and the pieces of material in them. */
import type { Bounds } from '../../geometry/bounds.ts';
import type { Vector } from '../../geometry/frame.ts';
import type { Mesh } from '../../geometry/mesh.ts';
import { contains, type Material, separatePieces } from './pieces.ts';
import { ALONG_BOX, Corners, halve, isEmpty, type Polyhedron, wholePolyhedron } from './polyhedron.ts';

export interface Cell {
  level: number;
  /** Its place in the grid of its level. */
  index: Vector;
  centre: Vector;
  /** Half of its size. In the cell's own coordinates it reaches from -1 to 1. */
  half: Vector;
  pieces: Piece[];
  divided: boolean;
}

export interface Piece extends Material {
  /** Its place in `CellTree.pieces`. */
  id: number;
  cell: Cell;
  parent: Piece | null;
  children: Piece[];
  /** A bit for each side of the cell that the material reaches. */
  sides: number;
  /** The pieces into which the material goes on, of the same level or of the next one up or down. Some may be divided. */
  neighbours: { side: number; piece: Piece }[];
}

/** The grid overhangs the part unevenly, so that no plane of it meets a face at a round share of the part's size. */
const OVERHANG = { low: 0.0031, high: 0.0077 };
const LEAST_FILL = 1e-10;
export const DEEPEST_LEVEL = 9;

export const sizeOf = ({ half }: Cell): number => 2 * Math.max(half[0], half[1], half[2]);
export const volumeOf = ({ half }: Cell): number => 8 * half[0] * half[1] * half[2];

/** The leaves into which a leaf's material goes on, as the tree stands. */
export const leavesAround = ({ neighbours }: Piece): Piece['neighbours'] =>
  neighbours.filter(({ piece }) => !piece.cell.divided);

export class CellTree {
  readonly corners: Corners;
  /** Of all levels, each after its parent. */
  readonly pieces: Piece[] = [];
  readonly #origin: Vector;
  readonly #levels: { size: Vector; counts: Vector; cells: Map<number, Cell> }[] = [];

  constructor(mesh: Mesh, { min, max }: Bounds, size: number) {
    this.corners = new Corners(mesh.positions);
    let counts = max.map((high, axis) => Math.max(1, Math.round((high - min[axis]) / size))) as Vector;
    const fitted = max.map((high, axis) => (high - min[axis]) / counts[axis]);
    this.#origin = min.map((low, axis) => low - OVERHANG.low * fitted[axis]) as Vector;
    let sizes = fitted.map((one, axis) => one * (1 + (OVERHANG.low + OVERHANG.high) / counts[axis])) as Vector;
    for (let level = 0; level <= DEEPEST_LEVEL; level++) {
      this.#levels.push({ size: sizes, counts, cells: new Map() });
      // The cells of a flat part stay whole in its thickness until they are about cubes.
      const parts = sizes.map((one) => (one > 0.55 * Math.max(...sizes) ? 2 : 1));
      counts = counts.map((count, axis) => count * parts[axis]) as Vector;
      sizes = sizes.map((one, axis) => one / parts[axis]) as Vector;
    }
    this.#distribute(wholePolyhedron(mesh), null, 0, [0, 0, 0], this.#levels[0].counts);
    this.#link(0);
  }

  leaves(): Piece[] {
    return this.pieces.filter(({ cell }) => !cell.divided);
  }

  /** Into how many a cell of this level is divided along each axis. */
  partsOf(level: number): Vector {
    return this.#levels[level].counts.map((count, axis) => this.#levels[level + 1].counts[axis] / count) as Vector;
  }

  /** Divides the cells, and as many more as keep neighbours within one level of each other. */
  divide(cells: Iterable<Cell>): void {
    for (const cell of cells) {
      if (cell.divided || cell.level === DEEPEST_LEVEL) continue;
      const sides = cell.pieces.reduce((all, piece) => all | piece.sides, 0);
      for (let side = 0; side < 6; side++) {
        const coarser = sides & (1 << side) ? this.#coarserNeighbour(cell, side) : null;
        if (coarser) this.divide([coarser]);
      }
      const parts = this.partsOf(cell.level);
      const [from, to] = [0, 1].map((end) => cell.index.map((place, axis) => (place + end) * parts[axis]) as Vector);
      const firstNew = this.pieces.length;
      for (const piece of cell.pieces) this.#distribute(piece, piece, cell.level + 1, from, to);
      cell.divided = true;
      this.#link(firstNew);
    }
  }

  /** The undivided cell of an earlier level that lies beyond a side, if there is one. */
  #coarserNeighbour({ level, index }: Cell, side: number): Cell | null {
    const place = stepped(index, side);
    for (let at = level; at >= 0; at--) {
      const cell = this.#cellAt(at, place);
      if (cell) return cell.divided || at === level ? null : cell;
      for (let axis = 0; axis < 3 && at; axis++)
        if (this.#levels[at].counts[axis] > this.#levels[at - 1].counts[axis]) place[axis] >>= 1;
    }
    return null;
  }

  /** The undivided cell at a point, unless there is no material in it. */
  leafAt(point: Vector): Cell | null {
    for (const [level, { size }] of this.#levels.entries()) {
      const place = (axis: number): number => Math.floor((point[axis] - this.#origin[axis]) / size[axis]);
      const cell = this.#cellAt(level, [place(0), place(1), place(2)]);
      if (!cell?.divided) return cell ?? null;
    }
    return null;
  }

  #keyOf(level: number, index: Vector): number {
    const { counts } = this.#levels[level];
    return index[0] + (counts[0] + 2) * (index[1] + (counts[1] + 2) * index[2]);
  }

  #cellAt(level: number, index: Vector): Cell | undefined {
    const cell = this.#levels[level].cells.get(this.#keyOf(level, index));
    return cell?.index[0] === index[0] && cell.index[1] === index[1] ? cell : undefined;
  }

  /** Cuts material into the cells `from` up to `to` of a level. */
  #distribute(material: Polyhedron, parent: Piece | null, level: number, from: Vector, to: Vector): void {
    if (isEmpty(material)) return;
    const spans = [to[0] - from[0], to[1] - from[1], to[2] - from[2]];
    const axis = spans.indexOf(Math.max(...spans));
    if (spans[axis] === 1) {
      this.#fill(material, parent, level, from);
      return;
    }
    const middle = from[axis] + (spans[axis] >> 1);
    const [low, high] = halve(
      this.corners,
      material,
      axis,
      this.#origin[axis] + middle * this.#levels[level].size[axis],
    );
    this.#distribute(low, parent, level, from, to.with(axis, middle) as Vector);
    this.#distribute(high, parent, level, from.with(axis, middle) as Vector, to);
  }

  #fill(material: Polyhedron, parent: Piece | null, level: number, index: Vector): void {
    const { size, cells } = this.#levels[level];
    const cell = this.#cellAt(level, index) ?? {
      level,
      index,
      centre: index.map((place, axis) => this.#origin[axis] + (place + 0.5) * size[axis]) as Vector,
      half: size.map((one) => one / 2) as Vector,
      pieces: [],
      divided: false,
    };
    for (const found of separatePieces(this.corners, material, LEAST_FILL * volumeOf(cell))) {
      const { faces, edges, triangles, volume, centroid } = found;
      let sides = 0;
      for (let at = 0; at < edges.length; at += 4) sides |= 1 << edges[at];
      const id = this.pieces.length;
      const piece = {
        faces,
        edges,
        triangles,
        volume,
        centroid,
        id,
        cell,
        parent,
        children: [],
        sides,
        neighbours: [],
      };
      parent?.children.push(piece);
      this.pieces.push(piece);
      cell.pieces.push(piece);
    }
    if (cell.pieces.length) cells.set(this.#keyOf(level, index), cell);
  }

  /** Finds the neighbours of the pieces from `first` on. */
  #link(first: number): void {
    for (let id = first; id < this.pieces.length; id++) {
      const piece = this.pieces[id];
      for (let side = 0; side < 6; side++) {
        for (const other of piece.sides & (1 << side) ? this.#beyond(piece, side) : []) {
          if (other.id > id) continue;
          piece.neighbours.push({ side, piece: other });
          other.neighbours.push({ side: side ^ 1, piece });
        }
      }
    }
  }

  /** Two pieces meet if one triangle of the part, or one corner of the side, is in the outline of both. */
  #beyond(piece: Piece, side: number): Piece[] {
    const { cell, parent } = piece;
    const next = this.#cellAt(cell.level, stepped(cell.index, side));
    const coarser = next ? null : this.#coarserNeighbour(cell, side);
    const facing = (next ?? coarser)?.pieces.filter(({ sides }) => sides & (1 << (side ^ 1))) ?? [];
    if (!facing.length) return facing;
    const marks = this.#marksOn(piece, side).filter((mark) => next || mark >= 0);
    const met = facing.filter((other) => this.#marksOn(other, side ^ 1).some((mark) => marks.includes(mark)));
    if (next || met.length) return met;
    // The side is full, and lies somewhere within the larger one.
    const likely = facing.filter((other) => parent?.neighbours.some((one) => one.piece === other));
    const [x, y, z] = cell.centre.map(
      (middle, axis) =>
        middle + cell.half[axis] * (axis === side >> 1 ? (side & 1 ? 1 : -1) * (1 + 1e-6) : 1e-3 * (axis + 1)),
    );
    return likely.length > 1 ? likely.filter((other) => contains(this.corners, other, x, y, z)) : likely;
  }

  #marksOn({ edges, cell: { centre, half } }: Piece, side: number): number[] {
    const { xyz } = this.corners;
    const u = ((side >> 1) + 1) % 3;
    const v = (u + 1) % 3;
    const marks: number[] = [];
    for (let at = 0; at < edges.length; at += 4) {
      if (edges[at] !== side) continue;
      const a = (xyz[3 * edges[at + 2] + u] - centre[u]) / half[u];
      const b = (xyz[3 * edges[at + 2] + v] - centre[v]) / half[v];
      if (edges[at + 1] !== ALONG_BOX) marks.push(edges[at + 1]);
      else if (Math.abs(a * b) > 1 - 1e-9) marks.push(-1 - (a > 0 ? 1 : 0) - (b > 0 ? 2 : 0));
    }
    return marks;
  }
}

const stepped = (index: Vector, side: number): Vector =>
  index.with(side >> 1, index[side >> 1] + (side & 1 ? 1 : -1)) as Vector;
