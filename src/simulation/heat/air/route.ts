/** The way that air takes through a gap, past one spot of its wall. Lengths are in millimetres. */
import type { Vector } from '../../../geometry/frame.ts';
import { cross, dot, scaled } from '../../../geometry/vector.ts';
import { normalOf } from '../../surface/surface.ts';
import { ramp } from './correlations/blend.ts';
import { flattened, moved, type Spot, sineBetween, type WallEnd, wallEnd } from './walk.ts';
import { CHORDS, type Wall } from './wall.ts';

export interface Route {
  length: number;
  /** How far it leads along what drives the air, as a share of its length. */
  directness: number;
  /** The cosine between the way in and what drives the air: how squarely a stream meets the mouth. */
  entry: number;
}

/** From the spot to where the gap opens. */
interface EscapePath {
  direction: Vector;
  length: number;
}

const MOST_BREAKS = 40;
const HALVINGS = 5;
/** The air that crosses a break in a wall is the same air up to the first of these, in gaps, and fresh from the second. */
const BREAK_WIDTHS = [1, 8];

/** Where the wall goes on behind a slot, a hole or a low step, and how wide the break is. */
function resumption({ model, normal, gap }: Wall, end: WallEnd, direction: Vector): [Spot, number] | null {
  const { tree, surface, tolerance } = model;
  const width = end.isOpen
    ? tree.firstHit(moved(end.point, normal, -4 * tolerance), direction, tolerance)?.distance
    : 0;
  if (width === undefined || width > BREAK_WIDTHS[1] * gap) return null;
  const midway = moved(moved(end.point, direction, -4 * tolerance), normal, gap / 2);
  const step = width + gap / 20;
  if ((tree.firstHit(midway, direction)?.distance ?? Infinity) < step + gap / 2) return null;
  const above = moved(midway, direction, step);
  const below = tree.firstHit(above, scaled(normal, -1));
  if (!below || below.distance > gap || dot(normalOf(surface, below.triangle), normal) < 0.9) return null;
  return [{ triangle: below.triangle, point: moved(above, normal, -below.distance) }, width];
}

/** The length to the open air, over any breaks, or null if the way is barred. */
function clearLength(wall: Wall, direction: Vector): number | null {
  let end = wall.end(direction);
  let { length } = end;
  for (let breaks = 0, kept = 1; breaks < MOST_BREAKS; breaks++) {
    const next = resumption(wall, end, direction);
    if (!next) break;
    const beyond = wallEnd(wall.model.surface, next[0], direction);
    kept *= ramp(next[1] / wall.gap, BREAK_WIDTHS[1], BREAK_WIDTHS[0]);
    if (!beyond.isOpen && kept < 0.5) break;
    end = beyond;
    length += kept * (end.length + wall.gap / 20);
  }
  return end.isOpen ? length : null;
}

/** Turns from a barred direction by the least angle that leads out. */
function detour(wall: Wall, barred: Vector): EscapePath | null {
  const left = cross(wall.normal, barred);
  const angles = wall.chords.flatMap(({ direction, ends }) =>
    [1, -1]
      .filter((_, k) => ends[k].isOpen)
      .map((sign) => Math.atan2(sign * dot(direction, left), sign * dot(direction, barred))),
  );
  const least = Math.min(...angles.map(Math.abs));
  const narrowed = angles
    .filter((angle) => Math.abs(angle) < least + 0.999 * (Math.PI / CHORDS))
    .map((angle) => {
      let [shut, open] = [Math.sign(angle) * Math.max(0, Math.abs(angle) - Math.PI / CHORDS), angle];
      for (let step = 0; step < HALVINGS; step++) {
        const middle = (shut + open) / 2;
        if (wall.end(wall.turned(barred, middle)).isOpen) open = middle;
        else shut = middle;
      }
      return open;
    });
  if (!narrowed.length) return null;
  const direction = wall.turned(barred, narrowed.sort((a, b) => Math.abs(a) - Math.abs(b))[0]);
  return { direction, length: wall.end(direction).length };
}

function escapePathOf(wall: Wall, direction: Vector): EscapePath | null {
  const length = clearLength(wall, direction);
  const path = length === null ? detour(wall, direction) : { direction, length };
  if (!path || !wall.facing) return path;
  // The gap also opens where the wall across it ends, unless that is only a break.
  const across = wallEnd(wall.model.surface, wall.facing, path.direction);
  const isShorter = across.isOpen && across.length < wall.end(path.direction).length - wall.gap;
  return isShorter ? { ...path, length: across.length + wall.gap } : path;
}

/** Null if the gap has no way out, or lies square to the drive. */
export function routeOf(wall: Wall, drive: Vector): Route | null {
  if (sineBetween(drive, wall.normal) < 1e-6) return null;
  const ahead = flattened(drive, wall.normal, wall.grain);
  const [out, back] = [escapePathOf(wall, ahead), escapePathOf(wall, scaled(ahead, -1))];
  if (!out || !back) return null;
  const length = Math.max(wall.model.tolerance, out.length + back.length);
  const advance = out.length * dot(out.direction, drive) - back.length * dot(back.direction, drive);
  return { length, directness: Math.max(0, advance / length), entry: Math.max(0, -dot(back.direction, drive)) };
}
