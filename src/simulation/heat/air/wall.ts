/** The wall round one spot: how far it reaches each way, and what faces it. Lengths are in millimetres. */
import type { Vector } from '../../../geometry/frame.ts';
import { cross, scaled } from '../../../geometry/vector.ts';
import type { Model } from '../../surface/model.ts';
import { normalOf } from '../../surface/surface.ts';
import { grainOf, moved, type Spot, type WallEnd, wallEnd } from './walk.ts';

/** A line over the wall, through the spot. */
export interface Chord {
  direction: Vector;
  ends: [WallEnd, WallEnd];
  length: number;
}

export const CHORDS = 8;

export class Wall {
  readonly normal: Vector;
  readonly grain: Vector;
  /** To the surface that faces it. Infinite if none does. */
  readonly gap: number;
  readonly facing: Spot | null;
  /** Of the material behind it. */
  readonly thickness: number;
  /** At even angles, from the grain on. */
  readonly chords: Chord[];

  constructor(
    readonly model: Model,
    readonly spot: Spot,
  ) {
    const { surface, tree, tolerance } = model;
    this.normal = normalOf(surface, spot.triangle);
    this.grain = grainOf(surface, spot.triangle);
    const hit = tree.firstHit(spot.point, this.normal, tolerance / 4);
    this.gap = hit?.distance ?? Infinity;
    this.facing = hit && { triangle: hit.triangle, point: moved(spot.point, this.normal, hit.distance) };
    this.thickness = tree.firstHit(spot.point, scaled(this.normal, -1), tolerance / 4)?.distance ?? 0;
    this.chords = Array.from({ length: CHORDS }, (_, k) => this.chord(this.turned(this.grain, (k * Math.PI) / CHORDS)));
  }

  turned(direction: Vector, angle: number): Vector {
    return moved(scaled(direction, Math.cos(angle)), cross(this.normal, direction), Math.sin(angle));
  }

  end(direction: Vector): WallEnd {
    return wallEnd(this.model.surface, this.spot, direction);
  }

  chord(direction: Vector): Chord {
    const ends: Chord['ends'] = [this.end(direction), this.end(scaled(direction, -1))];
    return { direction, ends, length: Math.max(this.model.tolerance, ends[0].length + ends[1].length) };
  }

  /** The shortest chord that is walled in at both ends. */
  get walledChord(): Chord | undefined {
    return this.chords.filter(({ ends }) => !ends[0].isOpen && !ends[1].isOpen).sort((a, b) => a.length - b.length)[0];
  }

  /** The wall's area over the length of its open edges, by Crofton's formula. Infinite if it has none. */
  get depth(): number {
    const crossings = this.chords.map(({ ends, length }) => (Number(ends[0].isOpen) + Number(ends[1].isOpen)) / length);
    return (2 * CHORDS) / (Math.PI * crossings.reduce((sum, one) => sum + one, 0));
  }
}
