import { atan2Degrees, cosDegrees, nearestTurn, sinDegrees, type Vector } from './frame.ts';
import { convexParts, type Point2, type Polygon, rectangle, trapezoids } from './polygon.ts';

/** A part of a solid that is convex, or can be halved until it is as good as convex. */
export interface Piece {
  /** Its farthest point in a direction. */
  support(direction: Vector): Vector;
  /** How far its convex hull may stand out from it. */
  slack: number;
  halves(): Piece[];
}

/** A convex figure in the half-plane (radius, z). */
export interface Section {
  support(outward: number, up: number): Point2;
  /** The widest gap between the figure and the axis. */
  gap: number;
}

export function farthest(corners: Polygon, dx: number, dy: number): Point2 {
  let best = corners[0];
  for (const corner of corners) if ((corner[0] - best[0]) * dx + (corner[1] - best[1]) * dy > 0) best = corner;
  return best;
}

/** The point of a unit arc that lies farthest in a direction. */
export function farthestOnArc(from: number, to: number, dx: number, dy: number): Point2 {
  const angle = Math.min(to, Math.max(from, nearestTurn(atan2Degrees(dy, dx), (from + to) / 2)));
  return [cosDegrees(angle), sinDegrees(angle)];
}

export function extrudedPiece(convex: Polygon, bottom: number, top: number): Piece {
  return {
    support: ([dx, dy, dz]) => [...farthest(convex, dx, dy), dz > 0 ? top : bottom],
    slack: 0,
    halves: () => [],
  };
}

export function aroundExtrusion(profile: Polygon, height: number, reach: number): Piece[] {
  const low: Point2 = [-reach, -reach];
  const high: Point2 = [reach, reach];
  return [
    extrudedPiece(rectangle(low, high), -reach, 0),
    extrudedPiece(rectangle(low, high), height, reach),
    ...trapezoids(profile, low, high).outside.map((part) => extrudedPiece(part, -reach, reach)),
  ];
}

function polygonSection(convex: Polygon): Section {
  // The side that faces the axis bulges towards it, so the gap is widest at the top or at the bottom.
  const gap = Math.max(farthest(convex, -1e-9, 1)[0], farthest(convex, -1e-9, -1)[0]);
  return { support: (outward, up) => farthest(convex, outward, up), gap };
}

export const polygonSections = (profile: Polygon): Section[] => convexParts(profile).map(polygonSection);

export function revolvedPiece(section: Section, from: number, to: number): Piece {
  const span = to - from;
  const solidDisc = span >= 360 && section.gap === 0;
  return {
    support([dx, dy, dz]) {
      const [cos, sin] = farthestOnArc(from, to, dx, dy);
      const [radius, z] = section.support(dx * cos + dy * sin, dz);
      return [radius * cos, radius * sin, z];
    },
    slack: solidDisc ? 0 : span > 180 ? Infinity : section.gap * (1 - cosDegrees(span / 2)),
    halves: () => [revolvedPiece(section, from, from + span / 2), revolvedPiece(section, from + span / 2, to)],
  };
}

export function aroundRevolution(profile: Polygon, sweep: number, reach: number): Piece[] {
  const low: Point2 = [0, -reach];
  const high: Point2 = [reach, reach];
  const pieces = trapezoids(profile, low, high).outside.map((part) => revolvedPiece(polygonSection(part), 0, 360));
  return sweep < 360 ? [...pieces, revolvedPiece(polygonSection(rectangle(low, high)), sweep, 360)] : pieces;
}

export function stretchedPiece(piece: Piece, factors: Vector): Piece {
  const stretch = ([x, y, z]: Vector): Vector => [x * factors[0], y * factors[1], z * factors[2]];
  return {
    support: (direction) => stretch(piece.support(stretch(direction))),
    slack: piece.slack * Math.max(...factors),
    halves: () => piece.halves().map((half) => stretchedPiece(half, factors)),
  };
}
