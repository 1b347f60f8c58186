/** The cards that every deck has. A deck holds numbers and fixed words alone, never a name from the grammar. */
import type { Elasticity } from '../../../simulation/mechanics/elasticity.ts';
import { vectorAt } from '../mesh/elements.ts';
import type { TetMesh } from '../mesh/mesh.ts';

/** CalculiX reads twenty characters of a number. */
export const real = (value: number): string => value.toExponential(12);

/** A keyword with its lines of data, or nothing if there are none. */
export const card = (keyword: string, lines: string[]): string[] => (lines.length ? [keyword, ...lines] : []);

export function deckOf(mesh: TetMesh, material: string[], rest: string[]): string {
  const { positions, nodeCount, tetrahedra } = mesh;
  return [
    '** Written by Shapewright, in mm, N, MPa, tonnes, seconds, watts and degrees Celsius',
    '*NODE, NSET=NALL',
    ...Array.from({ length: nodeCount }, (_, node) => [node + 1, ...vectorAt(positions, node).map(real)].join(', ')),
    '*ELEMENT, TYPE=C3D10, ELSET=EALL',
    ...tetrahedra.map((nodes, k) => [k, ...nodes].map((index) => index + 1).join(', ')),
    '*MATERIAL, NAME=PART',
    ...material,
    '*SOLID SECTION, ELSET=EALL, MATERIAL=PART',
    ...rest,
    '',
  ].join('\n');
}

export const elasticCard = ({ youngsModulus, lambda, mu }: Elasticity): string[] => [
  '*ELASTIC',
  `${real(youngsModulus)}, ${real(lambda / (2 * (lambda + mu)))}`,
];
