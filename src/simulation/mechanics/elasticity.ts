/** Linear, isotropic elasticity. A reading is a `Field`'s: for each component its value and its three derivatives. */
import type { Piece } from '../cells/cell-tree.ts';
import type { Grid } from '../cells/grid.ts';
import type { Field } from '../fields/field.ts';
import { surfaceMisfit } from '../fields/misfit.ts';
import { productPlaces, squareIntegral } from '../fields/polynomials.ts';

/** In N, mm and MPa, which makes the density tonnes per mm³. */
export interface Elasticity {
  youngsModulus: number;
  lambda: number;
  mu: number;
}

export const TONNES_PER_MM3 = 1e-12;

export const elasticityOf = (youngsModulus: number, ratio: number): Elasticity => ({
  youngsModulus,
  lambda: (youngsModulus * ratio) / ((1 + ratio) * (1 - 2 * ratio)),
  mu: youngsModulus / (2 * (1 + ratio)),
});

export function vonMises({ mu }: Elasticity, r: Float64Array): number {
  const stretches = (r[1] - r[6]) ** 2 + (r[6] - r[11]) ** 2 + (r[11] - r[1]) ** 2;
  const shears = (r[2] + r[5]) ** 2 + (r[3] + r[9]) ** 2 + (r[7] + r[10]) ** 2;
  return mu * Math.sqrt(2 * stretches + 3 * shears);
}

export const displacementOf = (r: Float64Array): number => Math.sqrt(r[0] * r[0] + r[4] * r[4] + r[8] * r[8]);

/** The angle by which the material has turned, in radians. */
export const rotationOf = (r: Float64Array): number =>
  Math.sqrt((r[2] - r[5]) ** 2 + (r[3] - r[9]) ** 2 + (r[7] - r[10]) ** 2) / 2;

/** One component of the traction on a surface whose normal starts at `normals[at]`. */
function tractionOf({ lambda, mu }: Elasticity, r: Float64Array, normals: Float64Array, at: number, c: number): number {
  let sum = lambda * (r[1] + r[6] + r[11]) * normals[at + c];
  for (let k = 0; k < 3; k++) sum += mu * (r[4 * c + k + 1] + r[4 * k + c + 1]) * normals[at + k];
  return sum;
}

/** Twice the strain energy, in one piece, of a polynomial of the field's basis. */
export function strainProduct(
  { lambda, mu }: Elasticity,
  grid: Grid,
  field: Field,
  piece: Piece,
  polynomial: Float64Array,
): number {
  const products = productPlaces(field.basis, grid.monomials);
  const moments = grid.volumeMoments(piece) as Float64Array;
  const strain = new Float64Array(field.basis.size);
  let total = 0;
  for (let a = 0; a < 3; a++) {
    for (let b = 0; b <= a; b++) {
      field.addDerivative(strain.fill(0), polynomial, piece, a, b);
      field.addDerivative(strain, polynomial, piece, b, a);
      total += (a === b ? mu / 2 : mu) * squareIntegral(strain, products, moments);
    }
  }
  strain.fill(0);
  for (let a = 0; a < 3; a++) field.addDerivative(strain, polynomial, piece, a, a);
  return total + lambda * squareIntegral(strain, products, moments);
}

/** `tractions` has three for each triangle of the part, NaN where it is not known. */
export function tractionMisfit(
  material: Elasticity,
  grid: Grid,
  field: Field,
  tractions: Float64Array,
): (piece: Piece) => number {
  const { normals } = grid.model.surface;
  const energyAt = (reading: Float64Array): number => vonMises(material, reading) ** 2 / material.youngsModulus;
  return surfaceMisfit(grid, field, energyAt, (reading, triangle) => {
    let sum = 0;
    for (let c = 0; c < 3; c++)
      sum += (tractionOf(material, reading, normals, 3 * triangle, c) - tractions[3 * triangle + c]) ** 2;
    return sum / material.youngsModulus;
  });
}
