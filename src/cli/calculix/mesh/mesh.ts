/** A mesh of quadratic tetrahedra, as read from Gmsh's format 2.2. */
import { distance, lerp } from '../../../geometry/vector.ts';
import { TETRAHEDRON_EDGES, vectorAt, volumeSamples } from './elements.ts';

export interface Face {
  /** Six, anticlockwise seen from outside. */
  nodes: number[];
  tetrahedron: number;
  /** Which of the tetrahedron's four it is, in CalculiX's order. */
  side: number;
  /** The face of the CAD model that it lies on. */
  surface: number;
}

export interface TetMesh {
  /** In millimetres and the design's axes. */
  positions: Float64Array;
  nodeCount: number;
  tetrahedra: number[][];
  /** Those on the part's surface. */
  faces: Face[];
}

const TRIANGLE_TYPE = 9;
const TETRAHEDRON_TYPE = 11;
const FROM_GMSH = [0, 1, 2, 3, 4, 5, 6, 7, 9, 8];
const SIDES = [
  [0, 2, 1, 6, 5, 4],
  [0, 1, 3, 4, 8, 7],
  [1, 2, 3, 5, 9, 8],
  [2, 0, 3, 6, 7, 9],
];

function rowsOf(text: string, section: string): number[][] {
  const lines = text.slice(text.indexOf(`$${section}`), text.indexOf(`$End${section}`)).split('\n');
  return lines.slice(2, -1).map((line) => line.trim().split(' ').map(Number));
}

/** Any two middles of edges name a triangle. */
function keyOf([, , , a, b, c]: number[]): number {
  return Math.min(a, b, c) * 2 ** 26 + Math.max(a, b, c);
}

export function readMesh(text: string): TetMesh {
  const places = new Map(rowsOf(text, 'Nodes').map(([tag, ...place]) => [tag, place]));
  const rows = rowsOf(text, 'Elements');
  const numbers = new Map<number, number>();
  const numberOf = (tag: number): number => numbers.get(tag) ?? numbers.set(tag, numbers.size).size - 1;
  const tetrahedra = rows
    .filter((row) => row[1] === TETRAHEDRON_TYPE)
    .map((row) => FROM_GMSH.map((k) => numberOf(row[row.length - 10 + k])));
  const surfaces = new Map(
    rows
      .filter((row) => row[1] === TRIANGLE_TYPE && row.slice(-6).every((tag) => numbers.has(tag)))
      .map((row) => [keyOf(row.slice(-6).map(numberOf)), row[4]]),
  );
  const faces = new Map<number, Face>();
  tetrahedra.forEach((own, tetrahedron) => {
    SIDES.forEach((corners, side) => {
      const nodes = corners.map((k) => own[k]);
      const key = keyOf(nodes);
      if (!faces.delete(key)) faces.set(key, { nodes, tetrahedron, side, surface: surfaces.get(key) ?? 0 });
    });
  });
  const positions = Float64Array.from([...numbers.keys()].flatMap((tag) => places.get(tag) ?? []));
  return { positions, nodeCount: numbers.size, tetrahedra, faces: [...faces.values()] };
}

export const volumeOf = ({ positions, tetrahedra }: TetMesh): number =>
  tetrahedra.reduce((sum, nodes) => volumeSamples(positions, nodes).reduce((all, one) => all + one.volume, sum), 0);

/** The mean length of the edges between an element's first three corners. */
export function widthOf({ positions }: TetMesh, nodes: number[]): number {
  const [a, b, c] = nodes.map((node) => vectorAt(positions, node));
  return (distance(a, b) + distance(b, c) + distance(c, a)) / 3;
}

/** Of the Jacobian at a point of integration, as a share of the greatest in the element. */
const LEAST_JACOBIAN = 0.01;

/** The tetrahedra that a curved edge turns inside out, or nearly. */
export const invertedIn = ({ positions, tetrahedra }: TetMesh): number[][] =>
  tetrahedra.filter((nodes) => {
    const volumes = volumeSamples(positions, nodes).map(({ volume }) => volume);
    return !(Math.min(...volumes) > LEAST_JACOBIAN * Math.max(...volumes));
  });

export function straighten({ positions }: TetMesh, nodes: number[]): void {
  TETRAHEDRON_EDGES.forEach(([a, b], k) => {
    positions.set(lerp(vectorAt(positions, nodes[a]), vectorAt(positions, nodes[b]), 0.5), 3 * nodes[4 + k]);
  });
}
