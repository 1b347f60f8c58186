/** A wheel's cornering and radial studies, after the fatigue tests of SAE J328. They guide a design and certify nothing. */
import type { Vector } from '../../geometry/frame.ts';
import { add, cross, dot, norm, scaled, subtract, unit } from '../../geometry/vector.ts';
import { isListed, type PartDescription } from '../../grammar/part-description.ts';
import type { Region, StressStudy } from '../../grammar/studies.ts';
import { momentsOf } from '../../solids/moments.ts';
import { solidsOf } from '../../solids/solids-of.ts';
import { type Axis, axisOf } from '../../solids/wheel.ts';
import type { Model } from '../surface/model.ts';
import { type LabelledFace, labelledFaces, largest, meanOver, regionOf } from './faces.ts';

export interface WheelRegions {
  mountingFace: Region;
  innerFlange: Region;
  beadSeats: Region;
}

/** Lengths are in the grammar's units. */
export interface FoundWheel {
  axis: Vector;
  /** Over the flanges. */
  radius: number;
  /** How far the mounting face lies outboard of the middle of the barrel. */
  offset: number;
  regions: Record<keyof WheelRegions, Region | null>;
}

export interface WheelDuty {
  /** N */
  load: number;
  /** Of the loaded tyre, in metres. */
  tyreRadius: number;
  /** In metres. */
  offset: number;
  corneringFactor: number;
  radialFactor: number;
}

const TYRE_FRICTION = 0.7;
/** In degrees: how much of the bead seats the tyre presses on. */
const SEAT_ARC = 80;
/** As shares of the barrel's width, how far in from its ends a flange and the middle of a bead seat lie at most. */
const [FLANGE_DEPTH, SEAT_DEPTH] = [0.07, 0.2];

/** A face as it lies about the axis. `along` and `outward` are the parts of its mean normal. */
interface Ring extends LabelledFace {
  from: number;
  to: number;
  radius: number;
  along: number;
  outward: number;
}

function ringOf(face: LabelledFace, { origin, direction }: Axis): Ring {
  const heightOf = (point: Vector): number => dot(subtract(point, origin), direction);
  const armOf = (point: Vector): Vector => subtract(subtract(point, origin), scaled(direction, heightOf(point)));
  let [from, to, radius] = [Infinity, -Infinity, 0];
  for (const corner of face.facets.flatMap(({ corners }) => corners)) {
    from = Math.min(from, heightOf(corner));
    to = Math.max(to, heightOf(corner));
    radius = Math.max(radius, norm(armOf(corner)));
  }
  const along = meanOver(face, ({ normal }) => dot(normal, direction));
  const outward = meanOver(face, ({ normal, corners }) => dot(normal, unit(corners.map(armOf).reduce(add))) || 0);
  return { ...face, from, to, radius, along, outward };
}

/** The barrel reaches furthest from the axis, and the hub lies towards the outboard side. Null if no solid has a label. */
export function findWheel(model: Model, part?: PartDescription): FoundWheel | null {
  const axis = axisOf(solidsOf(model.elements).adds, momentsOf(model.part));
  const rings = labelledFaces(model)
    .filter(({ on }) => !isListed(on, 'spokes', part))
    .map((face) => ringOf(face, axis));
  const [widest] = rings.toSorted((a, b) => b.radius - a.radius);
  if (!widest) return null;
  const barrel = rings.filter(({ on }) => on === widest.on);
  const [from, to] = [Math.min(...barrel.map((ring) => ring.from)), Math.max(...barrel.map((ring) => ring.to))];
  const [middle, width] = [(from + to) / 2, to - from];
  const middleOf = (ring: Ring): number => (ring.from + ring.to) / 2 - middle;

  const hub = rings.filter(({ radius, along }) => radius < 0.6 * widest.radius && Math.abs(along) > 0.999);
  const outboard = hub.reduce((sum, ring) => sum + ring.area * middleOf(ring), 0) < -1e-6 * width ** 3 ? -1 : 1;
  const mounting = largest(hub.filter(({ along }) => along * outboard < 0));
  const flange = barrel.filter((ring) => (outboard > 0 ? ring.to - from : to - ring.from) <= FLANGE_DEPTH * width);
  const treads = barrel.filter(({ outward }) => outward > 0.9);
  const seatOn = (side: number): Ring | undefined =>
    largest(treads.filter((ring) => side * middleOf(ring) > (0.5 - SEAT_DEPTH) * width));
  return {
    axis: axis.direction,
    radius: widest.radius,
    offset: mounting ? outboard * middleOf(mounting) : 0,
    regions: {
      mountingFace: regionOf([mounting]),
      innerFlange: regionOf(flange),
      beadSeats: regionOf([seatOn(1), seatOn(-1)]) ?? regionOf([largest(treads)]),
    },
  };
}

/** W (0.7 R + d) S, in N·m. */
export const corneringMoment = ({ load, tyreRadius, offset, corneringFactor }: WheelDuty): number =>
  load * (TYRE_FRICTION * tyreRadius + offset) * corneringFactor;

export function wheelStudies(axis: Vector, regions: WheelRegions, duty: WheelDuty): StressStudy[] {
  const across = unit(cross(axis, Math.abs(axis[0]) < 0.8 ? [1, 0, 0] : [0, 1, 0]));
  const sized = (size: number): Vector => across.map((share) => Math.round(100 * share * size) / 100 + 0) as Vector;
  return [
    {
      name: 'cornering',
      type: 'stress',
      supports: [{ ...regions.innerFlange, type: 'fixed' }],
      loads: [{ ...regions.mountingFace, moment: sized(corneringMoment(duty)) }],
    },
    {
      name: 'radial',
      type: 'stress',
      supports: [{ ...regions.mountingFace, type: 'fixed' }],
      loads: [{ ...regions.beadSeats, bearing: sized(duty.load * duty.radialFactor), arc: SEAT_ARC }],
    },
  ];
}
