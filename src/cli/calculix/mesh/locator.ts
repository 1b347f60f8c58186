/** Finds the tetrahedron at a point, to interpolate there. */
import { type Bounds, boundsOfPoints } from '../../../geometry/bounds.ts';
import type { Vector } from '../../../geometry/frame.ts';
import { cross, distance, dot, subtract } from '../../../geometry/vector.ts';
import { grown, overlap } from '../../../simulation/surface/triangle-tree.ts';
import { blend, type Sample, vectorAt, weightsAt } from './elements.ts';
import type { TetMesh } from './mesh.ts';

interface Box extends Bounds {
  nodes?: number[];
  inner: Box[];
}

const BRANCHES = 8;
const NEWTON_STEPS = 6;

function boxOver(boxes: Box[]): Box {
  if (boxes.length === 1) return boxes[0];
  const { min, max } = boundsOfPoints(boxes.flatMap((box) => [box.min, box.max]));
  if (boxes.length <= BRANCHES) return { min, max, inner: boxes };
  const extents = subtract(max, min);
  const axis = extents.indexOf(Math.max(...extents));
  boxes.sort((a, b) => a.min[axis] + a.max[axis] - b.min[axis] - b.max[axis]);
  const half = boxes.length >> 1;
  return { min, max, inner: [boxOver(boxes.slice(0, half)), boxOver(boxes.slice(half))] };
}

export class Locator {
  readonly #root: Box;
  readonly #positions: Float64Array;

  constructor({ positions, tetrahedra }: TetMesh) {
    this.#positions = positions;
    this.#root = boxOver(
      tetrahedra.map((nodes) => {
        const bounds = boundsOfPoints(nodes.map((node) => vectorAt(positions, node)));
        // A curved edge bulges a little beyond its nodes.
        return { ...grown(bounds, 0.02 * distance(bounds.min, bounds.max)), nodes, inner: [] };
      }),
    );
  }

  /** Null outside the mesh. */
  inside(point: Vector): Sample | null {
    for (const nodes of this.#around(point, 0)) {
      const shares = this.#sharesOf(nodes, point);
      if (Math.min(...shares) > -1e-6) return { nodes, weights: weightsAt(shares), point };
    }
    return null;
  }

  /** For a point that may lie just outside, as one on a facet does: about the nearest place in the mesh. */
  near(point: Vector): Sample {
    for (let reach = 0; ; reach = 4 * reach + 1e-4 * distance(this.#root.min, this.#root.max)) {
      const samples = this.#around(point, reach).map((nodes) => {
        const shares = this.#sharesOf(nodes, point).map((share) => Math.max(0, share));
        const whole = shares.reduce((sum, share) => sum + share);
        const weights = weightsAt(shares.map((share) => share / whole));
        return { nodes, weights, point: blend(this.#positions, nodes, weights) };
      });
      if (samples.length)
        return samples.reduce((a, b) => (distance(b.point, point) < distance(a.point, point) ? b : a));
    }
  }

  #around(point: Vector, reach: number): number[][] {
    const bounds = grown({ min: point, max: point }, reach);
    const found: number[][] = [];
    const waiting = [this.#root];
    for (let box = waiting.pop(); box; box = waiting.pop()) {
      if (!overlap(box, bounds)) continue;
      if (box.nodes) found.push(box.nodes);
      waiting.push(...box.inner);
    }
    return found;
  }

  /** Barycentric coordinates, by Newton's method with the slopes of the straight tetrahedron. */
  #sharesOf(nodes: number[], point: Vector): number[] {
    const origin = vectorAt(this.#positions, nodes[0]);
    const [a, b, c] = [1, 2, 3].map((k) => subtract(vectorAt(this.#positions, nodes[k]), origin));
    const duals = [cross(b, c), cross(c, a), cross(a, b)];
    const determinant = dot(a, duals[0]);
    const shares = [1, 0, 0, 0];
    let miss = subtract(point, origin);
    for (let step = 0; step < NEWTON_STEPS; step++) {
      const moves = duals.map((dual) => dot(dual, miss) / determinant);
      moves.forEach((move, k) => {
        shares[k + 1] += move;
        shares[0] -= move;
      });
      if (Math.min(...shares) < -0.5 || Math.hypot(...moves) < 1e-7) break;
      miss = subtract(point, blend(this.#positions, nodes, weightsAt(shares)));
    }
    return shares;
  }
}
