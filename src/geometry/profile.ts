/** What the solids that are made from a profile have in common. */
import type { SizeHandle } from './element-type.ts';
import type { SizeFault } from './faults.ts';
import { type ListField, length } from './fields.ts';
import { cornerAt, isSimple, type Point2, type Polygon, signedArea, trueCorners, withoutRepeats } from './polygon.ts';
import type { Tolerance } from './tolerance.ts';

/** Expressions read its corners by the two letters of `axes`: `x0`, `y0`, `x1` and so on. */
export const profileField = (axes: string, initial: Polygon): ListField<Polygon> => ({
  form: 'list',
  item: { form: 'tuple', items: [...axes].map((name) => ({ ...length(0), name })), least: 2, initial: [0, 0] },
  least: 3,
  initial,
  description: 'The corners of a prism, [x, y], or of a revolve, [r, z]',
});

export function profileFault(profile: Polygon, tolerance: Tolerance): SizeFault | null {
  const fault = (message: string): SizeFault => ({ key: 'profile', message });
  const unknown = profile.findIndex((corner) => !corner.every(Number.isFinite));
  if (unknown >= 0) return fault(`must have numbers for corner ${unknown + 1}`);
  const corners = withoutRepeats(profile, tolerance.length);
  if (corners.length < 3) return fault(`must have at least 3 different corners, not ${corners.length}`);
  return isSimple(corners, tolerance.length) ? null : fault('must enclose an area without crossing or touching itself');
}

export function extentOf(profile: Polygon): { low: Point2; high: Point2 } {
  const [us, vs] = [0, 1].map((axis) => profile.map((corner) => corner[axis]));
  return { low: [Math.min(...us), Math.min(...vs)], high: [Math.max(...us), Math.max(...vs)] };
}

/** The profile shrunk to a reach of 1, and rounded so that similar ones come out equal. */
export function unitProfile(profile: Polygon): { unit: Polygon; reach: number } {
  const reach = profile.reduce((most, [u, v]) => Math.max(most, Math.abs(u), Math.abs(v)), 0);
  const shrunk = (value: number): number => Number((value / reach).toFixed(7));
  return { unit: profile.map(([u, v]) => [shrunk(u), shrunk(v)]), reach };
}

export const heightHandles = (height: number, x = 0, y = 0): SizeHandle[] => [
  { key: 'height', at: [x, y, height], axis: 2 },
  { key: 'height', at: [x, y, 0], axis: 2, behind: true },
];

export interface Reading {
  corners: Polygon;
  /** Whether it runs the other way round than the pattern, and so fits only as a mirror image. */
  mirrored: boolean;
}

/** A profile read from each corner in both directions, with as many corners as the pattern. */
export function readingsOf(profile: Polygon, pattern: Polygon, tolerance: Tolerance): Reading[] {
  const corners = trueCorners(profile, tolerance.length);
  // A pattern may close on its first corner again.
  const closes = corners.length === pattern.length - 1 && `${pattern[0]}` === `${pattern.at(-1)}`;
  const outline = closes || corners.length === pattern.length ? corners : profile;
  if (!closes && outline.length !== pattern.length) return [];
  const agrees = signedArea(outline) * signedArea(pattern) > 0;
  return [1, -1].flatMap((way) =>
    outline.map((_, start) => ({
      corners: pattern.map((_, k) => cornerAt(outline, start + way * k)),
      mirrored: agrees !== way > 0,
    })),
  );
}
