/** Quadratic triangles and tetrahedra. Their nodes are the corners, and then the middles of the edges. */
import type { Vector } from '../../../geometry/frame.ts';
import { cross, dot, norm, scaled } from '../../../geometry/vector.ts';

type Edges = readonly (readonly [number, number])[];

const TRIANGLE_EDGES: Edges = [
  [0, 1],
  [1, 2],
  [2, 0],
];
/** In the order of both CalculiX and VTK. */
export const TETRAHEDRON_EDGES: Edges = [...TRIANGLE_EDGES, [0, 3], [1, 3], [2, 3]];

/** The shape functions at one place, and their derivatives as each corner but the first gains on that one. */
interface Shapes {
  values: number[];
  slopes: number[][];
}

const edgesFor = (shares: readonly number[]): Edges => (shares.length === 3 ? TRIANGLE_EDGES : TETRAHEDRON_EDGES);

/** The shape functions. `shares` are barycentric coordinates: three in a triangle, four in a tetrahedron. */
export function weightsAt(shares: readonly number[]): number[] {
  const weights = shares.map((share) => share * (2 * share - 1));
  for (const edge of edgesFor(shares)) weights.push(4 * shares[edge[0]] * shares[edge[1]]);
  return weights;
}

function shapesAt(shares: readonly number[]): Shapes {
  const slopeTo = (corner: number): number[] => {
    const rate = (k: number): number => Number(k === corner) - Number(k === 0);
    return [
      ...shares.map((share, k) => (4 * share - 1) * rate(k)),
      ...edgesFor(shares).map(([a, b]) => 4 * (rate(a) * shares[b] + shares[a] * rate(b))),
    ];
  };
  return {
    values: weightsAt(shares),
    slopes: shares.slice(1).map((_, k) => slopeTo(k + 1)),
  };
}

/** The weights of a rule add up to the area or volume of the unit element. */
type Rule = (Shapes & { weight: number })[];

/** One point toward each corner, with the share `other` of each of the rest. */
const orbit = (corners: number, other: number, weight: number): Rule =>
  Array.from({ length: corners }, (_, corner) => ({
    ...shapesAt(Array.from({ length: corners }, (_, k) => (k === corner ? 1 - (corners - 1) * other : other))),
    weight,
  }));

export const TRIANGLE_CENTRE: Rule = [{ ...shapesAt([1 / 3, 1 / 3, 1 / 3]), weight: 1 / 2 }];
/** Of degree 2, as CalculiX uses them. */
export const TRIANGLE_3 = orbit(3, 1 / 6, 1 / 6);
const TETRAHEDRON_4 = orbit(4, (5 - Math.sqrt(5)) / 20, 1 / 24);
/** Of degree 4 (Dunavant, 1985). */
export const TRIANGLE_6 = [
  ...orbit(3, 0.445948490915965, 0.223381589678011 / 2),
  ...orbit(3, 0.091576213509771, 0.109951743655322 / 2),
];
/** At a triangle's own nodes, in their order. */
export const TRIANGLE_NODES: Rule = [...orbit(3, 0, 0), ...[2, 0, 1].map((k) => orbit(3, 1 / 2, 1 / 6)[k])];

export const vectorAt = (values: Float64Array, node: number): Vector => [
  values[3 * node],
  values[3 * node + 1],
  values[3 * node + 2],
];

/** A weighted sum of the vectors at an element's nodes. */
export function blend(vectors: Float64Array, nodes: readonly number[], weights: readonly number[]): Vector {
  const sum: Vector = [0, 0, 0];
  for (let k = 0; k < nodes.length; k++) for (let c = 0; c < 3; c++) sum[c] += weights[k] * vectors[3 * nodes[k] + c];
  return sum;
}

/** A point of integration in an element. */
export interface Sample {
  nodes: readonly number[];
  /** The shape functions of `nodes` here. */
  weights: readonly number[];
  point: Vector;
}

export const valueAt = (values: ArrayLike<number>, { nodes, weights }: Omit<Sample, 'point'>): number =>
  nodes.reduce((sum, node, k) => sum + weights[k] * values[node], 0);

export type FaceSample = Sample & { area: number; normal: Vector };

export const faceSamples = (positions: Float64Array, nodes: readonly number[], rule: Rule): FaceSample[] =>
  rule.map(({ values, slopes, weight }) => {
    const across = cross(blend(positions, nodes, slopes[0]), blend(positions, nodes, slopes[1]));
    const [point, size] = [blend(positions, nodes, values), norm(across)];
    return { nodes, weights: values, point, area: weight * size, normal: scaled(across, 1 / size) };
  });

/** A volume is negative where the element is turned inside out. */
export const volumeSamples = (positions: Float64Array, nodes: readonly number[]): (Sample & { volume: number })[] =>
  TETRAHEDRON_4.map(({ values, slopes, weight }) => {
    const [a, b, c] = slopes.map((slope) => blend(positions, nodes, slope));
    return { nodes, weights: values, point: blend(positions, nodes, values), volume: weight * dot(a, cross(b, c)) };
  });
