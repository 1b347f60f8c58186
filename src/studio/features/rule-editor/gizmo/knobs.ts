/** Where the knobs of the resize tool stand on the screen. */
import type { Vector } from '../../../../geometry/frame.ts';
import type { Point2 } from '../../../../geometry/polygon.ts';
import { add, dot, scaled, subtract, unit } from '../../../../geometry/vector.ts';
import type { Projection } from '../../../widgets/viewport/projection.ts';
import type { Handle } from './handles.ts';

export interface Stem {
  foot: Point2;
  knob: Point2;
}

/** A direction that is nearer than this cosine to the line of sight could not be dragged with any control. */
export const END_ON = 0.97;
/** In pixels. */
export const KNOB_REACH = 9;
const SHORTEST_STEM = 14;
const LONGEST_STEM = 90;

function rootOf(handle: Handle): [foot: Vector, direction: Vector] | null {
  if (handle.kind === 'size') return [handle.at, handle.direction];
  return handle.kind === 'turn' && handle.knob ? [handle.knob, unit(subtract(handle.knob, handle.at))] : null;
}

/** By the handle's name. A stem grows until its knob is clear of those before it, so that each can be grabbed. */
export function stemsOf(handles: readonly Handle[], projection: Projection): Map<string, Stem> {
  const stems = new Map<string, Stem>();
  const isClear = ([x, y]: Point2): boolean =>
    [...stems.values()].every(({ knob }) => Math.hypot(knob[0] - x, knob[1] - y) >= 2 * KNOB_REACH);
  for (const handle of handles) {
    const root = rootOf(handle);
    if (!root) continue;
    const [at, direction] = root;
    const foot = projection.project(at);
    if (handle.kind === 'size' && Math.abs(dot(direction, projection.ray(foot).direction)) > END_ON) continue;
    const endAt = (pixels: number): Point2 =>
      projection.project(add(at, scaled(direction, pixels * projection.pixelAt(at))));
    let length = SHORTEST_STEM;
    while (length < LONGEST_STEM && !isClear(endAt(length))) length += 2;
    stems.set(handle.name, { foot, knob: endAt(length) });
  }
  return stems;
}
