/** Where the knobs of the resize tool stand on the screen. */
import type { Vector } from '../../../geometry/frame.ts';
import type { Point2 } from '../../../geometry/polygon.ts';
import { add, dot, scaled, subtract, unit } from '../../../geometry/vector.ts';
import type { Lens } from '../../viewport/lens.ts';
import type { Handle } from './handles.ts';

export interface Stalk {
  foot: Point2;
  knob: Point2;
}

/** A direction that is nearer than this cosine to the line of sight could not be dragged with any control. */
export const END_ON = 0.97;
/** In pixels. */
export const KNOB_REACH = 9;
const SHORTEST_STALK = 14;
const LONGEST_STALK = 90;

function rootOf(handle: Handle): [foot: Vector, direction: Vector] | null {
  if (handle.kind === 'size') return [handle.at, handle.direction];
  return handle.kind === 'turn' && handle.knob ? [handle.knob, unit(subtract(handle.knob, handle.at))] : null;
}

/** By the handle's name. A stalk grows until its knob is clear of those before it, so that each can be grabbed. */
export function stalksOf(handles: readonly Handle[], lens: Lens): Map<string, Stalk> {
  const stalks = new Map<string, Stalk>();
  const isClear = ([x, y]: Point2): boolean =>
    [...stalks.values()].every(({ knob }) => Math.hypot(knob[0] - x, knob[1] - y) >= 2 * KNOB_REACH);
  for (const handle of handles) {
    const root = rootOf(handle);
    if (!root) continue;
    const [at, direction] = root;
    const foot = lens.project(at);
    if (handle.kind === 'size' && Math.abs(dot(direction, lens.ray(foot).direction)) > END_ON) continue;
    const endAt = (pixels: number): Point2 => lens.project(add(at, scaled(direction, pixels * lens.pixelAt(at))));
    let length = SHORTEST_STALK;
    while (length < LONGEST_STALK && !isClear(endAt(length))) length += 2;
    stalks.set(handle.name, { foot, knob: endAt(length) });
  }
  return stalks;
}
