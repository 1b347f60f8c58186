/** Parts to put in air, and what they shed when their whole surface has one temperature. */
import { expect } from 'vitest';
import type { Vector } from '../../src/geometry/frame.ts';
import { requireGrammar } from '../../src/grammar/check.ts';
import { startDerivation } from '../../src/interpreter/start.ts';
import { air } from '../../src/simulation/heat/loads/air.ts';
import type { Convection } from '../../src/simulation/heat/loads/load.ts';
import { type Model, type ModelSettings, modelOf } from '../../src/simulation/surface/model.ts';
import { type Patch, patchesOf } from '../../src/simulation/surface/regions.ts';

export const STILL: Vector = [0, 0, 0];
export const AMBIENT = 25;
export const WALL = 75;

export const elementsOf = (design: object[]) =>
  startDerivation(requireGrammar({ format: 'shapewright', version: 1, design })).elements();

export const partOf = (design: object[], settings: ModelSettings = {}): Promise<Model> =>
  modelOf(elementsOf(design), { quality: 'coarse', ...settings });

export function cooled(model: Model, velocity: Vector, wall = WALL, ambient = AMBIENT) {
  const condition = air({ air: velocity, ambient }, { model, patches: patchesOf(model, []) });
  const { patches, at } = (condition as { convection: Convection }).convection;
  const { coefficients, notices, uncertainty } = at(wall);
  const sum = (chosen: (patch: Patch) => boolean, weight: (k: number) => number) =>
    patches.reduce((all, patch, k) => all + (chosen(patch) ? weight(k) * patch.area * 1e-6 : 0), 0);
  const conductance = (chosen: (patch: Patch) => boolean) => sum(chosen, (k) => coefficients[k]);
  /** The mean coefficient of the patches whose place and normal, in the design's axes, are chosen. */
  const mean = (where: (place: Vector, normal: Vector) => boolean = () => true) => {
    const chosen = ({ centroid, normal }: Patch) => where(model.pointInDesign(centroid), model.vectorInDesign(normal));
    return conductance(chosen) / sum(chosen, () => 1);
  };
  return { patches, coefficients, notices, uncertainty, mean, heat: conductance(() => true) * (wall - ambient) };
}

export const box = (length: number, width: number, height: number, more = {}) => ({
  type: 'box',
  length,
  width,
  height,
  ...more,
});

export const cylinder = (radius: number, height: number, more = {}) => ({ type: 'cylinder', radius, height, ...more });

/** Plates 1.5 thick and 60 deep, along z, on an upright base 120 wide and 150 high. */
export const plates = (count: number) => [
  box(120, 5, 150),
  box(1.5, 60, 150, { repeat: count, x: `${118.5 / (count - 1)} * i`, y: 5 }),
];

/** Pins 30 tall on a level base 60 square. Rows follow each other along x. */
export function pins(rows: number, { width = 3, staggered = false, square = false } = {}) {
  const pitch = 60 / rows;
  const shift = staggered ? `${pitch / 2} * (mod(floor(i / ${rows}), 2) - 0.5)` : '0';
  const corner = square ? width / 2 : 0;
  const places = {
    repeat: rows ** 2,
    x: `${pitch} * (floor(i / ${rows}) + 0.5) - ${corner}`,
    y: `${pitch} * (mod(i, ${rows}) + 0.5) + ${shift} - ${corner}`,
    z: 4,
  };
  return [box(60, 64, 4, { y: -2 }), square ? box(width, width, 30, places) : cylinder(width / 2, 30, places)];
}

/** The same with the base upright, and the pins along y. */
export const sidewaysPins = (rows: number) => [
  box(60, 4, 60),
  cylinder(1.5, 30, {
    repeat: rows ** 2,
    x: `${60 / rows} * (floor(i / ${rows}) + 0.5)`,
    z: `${60 / rows} * (mod(i, ${rows}) + 0.5)`,
    roll: 90,
  }),
];

/** Discs 120 across and 2 thick, on an upright barrel 60 across and 100 high. */
export const discs = (count: number) => [
  cylinder(30, 100),
  cylinder(60, 2, { repeat: count, z: `${98 / (count - 1)} * i` }),
];

export function expectWithin(value: number, expected: number, share: number): void {
  expect(Math.abs(value / expected - 1), `${value} beside ${expected}`).toBeLessThanOrEqual(share);
}
