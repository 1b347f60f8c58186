/** A solution on triangles, to draw or to export: on the part's surface, or on a plane through it. */
import type { Vector } from '../../geometry/frame.ts';
import { dot, unit } from '../../geometry/vector.ts';
import type { Piece } from '../cells/cell-tree.ts';
import type { Grid } from '../cells/grid.ts';
import { smallTriangles } from '../cells/samples.ts';
import { sliceOf } from '../cells/slice.ts';
import type { Field } from './field.ts';
import { type Read, smoothed } from './smoothed.ts';

export interface Quantity {
  name: string;
  components: 1 | 3;
  /** For each corner of the plot. */
  values: Float32Array;
}

/** In the design's axes and the grammar's units. */
export interface Plot {
  /** Three corners for each triangle. They share none. */
  positions: Float32Array;
  /** For each triangle, the part's triangle that it lies in; -1 in a section. */
  sources: Int32Array;
  quantities: Quantity[];
}

export interface Plane {
  point: Vector;
  normal: Vector;
}

export interface Plots {
  surface(): Plot;
  /** Its triangles face along the plane's normal. */
  section(plane: Plane): Plot;
}

/** How to get one quantity from a field's reading. A vector is given in the model's axes. */
export interface Plotted {
  name: string;
  field: Field;
  components: 1 | 3;
  /** Whether it comes from the field's derivatives. */
  isSlope?: boolean;
  of(reading: Float64Array): number | Vector;
}

/** In halves of a cell: the longest edge over which colours may be blended. */
const STEP = 0.9;

export function plotsOf(grid: Grid, plotted: Plotted[]): Plots {
  const { model, tree } = grid;
  const plot = (trianglesOf: (piece: Piece, add: (corners: number[], source: number) => void) => void): Plot => {
    const positions: number[] = [];
    const sources: number[] = [];
    const values = plotted.map((): number[] => []);
    const readers = plotted.map(
      ({ field, isSlope }): Read => (isSlope ? smoothed(grid, field) : (...place) => field.read(...place)),
    );
    for (const piece of plotted[0].field.leaves) {
      trianglesOf(piece, (t, source) => {
        sources.push(source);
        for (let at = 0; at < 9; at += 3) {
          positions.push(...model.pointInDesign([t[at], t[at + 1], t[at + 2]]));
          plotted.forEach(({ of }, k) => {
            const value = of(readers[k](piece, t[at], t[at + 1], t[at + 2]));
            if (typeof value === 'number') values[k].push(value);
            else values[k].push(...model.vectorInDesign(value));
          });
        }
      });
    }
    return {
      positions: Float32Array.from(positions),
      sources: Int32Array.from(sources),
      quantities: plotted.map(({ name, components }, k) => ({
        name,
        components,
        values: Float32Array.from(values[k]),
      })),
    };
  };
  return {
    surface: () => plot((piece, add) => smallTriangles(tree.corners, piece, STEP, add)),
    section({ point, normal }) {
      const across = unit(model.vectorFromDesign(normal));
      const offset = dot(across, model.pointFromDesign(point));
      return plot((piece, add) =>
        sliceOf(tree.corners, piece, across, offset, STEP / 2, (corners) => add(corners, -1)),
      );
    },
  };
}
