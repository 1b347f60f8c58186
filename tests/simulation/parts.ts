import { frameOf } from '../../src/geometry/frame.ts';
import { requireGrammar } from '../../src/grammar/check.ts';
import { startDerivation } from '../../src/interpreter/start.ts';
import { Simulation } from '../../src/simulation/simulate.ts';
import { modelOf } from '../../src/simulation/surface/model.ts';

export const STEEL = { density: 7850, conductivity: 50, youngsModulus: 210000, poissonsRatio: 0.3, yieldStrength: 350 };

/** Cells that lie along no face of a part. */
export const ODD_AXES = frameOf({ yaw: 23, pitch: 16, roll: -31 });

export const box = (length, width, height, more = {}) => ({ type: 'box', length, width, height, ...more });
export const cylinder = (radius, height, more = {}) => ({ type: 'cylinder', radius, height, ...more });
export const guide = (label, solid) => ({ ...solid, label, role: 'guide' });
export const cut = (solid) => ({ ...solid, role: 'cut' });
export const probe = (id, x, y, z) => ({ type: 'marker', label: 'probe', id, x, y, z });

export const elementsOf = (design) =>
  startDerivation(requireGrammar({ format: 'shapewright', version: 1, design })).elements();

export const modelFor = (design, settings = {}) => modelOf(elementsOf(design), settings);

export const simulationOf = (design, settings = {}) =>
  Simulation.of(elementsOf(design), { material: STEEL, ...settings });

export const solve = async (design, study, settings = {}) =>
  (await simulationOf(design, settings)).solve({ name: 's', ...study });

export const resultsOf = async (design, study, settings = {}) => (await solve(design, study, settings)).results;

export const offBy = (value, expected) => Math.abs(value / expected - 1);

/** A bar along x, whose ends are the faces `left` and `right` of the label `bar`. */
export const bar = (length, width, height) => box(length, width, height, { label: 'bar' });
export const LEFT = { on: 'bar', face: 'left' };
export const RIGHT = { on: 'bar', face: 'right' };
export const clamped = (...loads) => ({ type: 'stress', supports: [{ ...LEFT, type: 'fixed' }], loads });
