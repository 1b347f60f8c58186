import { cornerAt, type Polygon, signedArea, trueCorners } from '../polygon.ts';
import type { Tolerance } from '../tolerance.ts';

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
