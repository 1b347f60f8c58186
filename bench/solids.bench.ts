import { type Element, newShape } from '../src/geometry/element.ts';
import { cosDegrees, frameOf, sinDegrees } from '../src/geometry/frame.ts';
import { freeing } from '../src/solids/freeing.ts';
import { loadKernel } from '../src/solids/kernel.ts';
import { measure } from '../src/solids/measure.ts';
import { SEGMENTS } from '../src/solids/part.ts';
import { atMost, inTurns } from './measure.ts';

const RADIUS = 40;
const HEIGHT = 130;
const FIN: [number, number, number] = [35, 2, 8];

/** Twelve tiers of fifty, each sunk 5 mm into the cylinder. */
const FIN_POSES = Array.from({ length: 600 }, (_, k) => {
  const yaw = 7.2 * k;
  return { x: 35 * cosDegrees(yaw), y: 35 * sinDegrees(yaw), z: 5 + 10 * Math.floor(k / 50), yaw };
});

const barrel = newShape('cylinder', { radius: RADIUS, height: HEIGHT, sweep: 360 });
const fin = { ...newShape('box', { length: FIN[0], width: FIN[1], height: FIN[2] }), label: 'fin' };
const DESIGN: Element[] = [
  { ...barrel, id: 'barrel', frame: frameOf({}) },
  ...FIN_POSES.map((pose, k): Element => ({ ...fin, id: `C${k}`, frame: frameOf(pose) })),
];

const { Manifold } = await loadKernel();
const union = (): number =>
  freeing((own) => {
    const fin = own(Manifold.cube(FIN));
    const fins = FIN_POSES.map(({ x, y, z, yaw }) => own(own(fin.rotate([0, 0, yaw])).translate([x, y, z])));
    return own(Manifold.union([own(Manifold.cylinder(HEIGHT, RADIUS, RADIUS, SEGMENTS.fine)), ...fins])).volume();
  });
const { volume } = await measure(DESIGN);
if (Math.abs(volume / union() - 1) > 1e-5) throw new Error('measure and the direct union disagree');

atMost('Measuring 600 fins, against a direct manifold-3d union', 2, await inTurns(7, () => measure(DESIGN), union));
