export type Point2 = readonly [number, number];
export type Polygon = readonly Point2[];

/** Twice the area of the triangle: positive if it runs anticlockwise. */
export const turn = (a: Point2, b: Point2, c: Point2): number =>
  (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

export const distance2 = (a: Point2, b: Point2): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

export const cornerAt = (polygon: Polygon, index: number): Point2 => polygon[(index + polygon.length) % polygon.length];

/** Positive if the polygon runs anticlockwise. */
export function signedArea(polygon: Polygon): number {
  return polygon.reduce((sum, corner, k) => sum + turn(polygon[0], corner, cornerAt(polygon, k + 1)), 0) / 2;
}

export function perimeter(polygon: Polygon): number {
  return polygon.reduce((sum, corner, k) => sum + distance2(corner, cornerAt(polygon, k + 1)), 0);
}

export function distanceToEdge(point: Point2, from: Point2, to: Point2): number {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const along = ((point[0] - from[0]) * dx + (point[1] - from[1]) * dy) / (dx * dx + dy * dy || 1);
  const share = Math.min(1, Math.max(0, along));
  return distance2(point, [from[0] + share * dx, from[1] + share * dy]);
}

/** Without corners written twice in a row, such as a last one that repeats the first. */
export function withoutRepeats(polygon: Polygon, tolerance = 1e-9): Polygon {
  return polygon.filter((corner, k) => distance2(corner, cornerAt(polygon, k + 1)) > tolerance);
}

/** Only the corners at which the outline turns. */
export function trueCorners(polygon: Polygon, tolerance: number): Polygon {
  const corners = withoutRepeats(polygon, tolerance);
  return corners.filter(
    (corner, k) => distanceToEdge(corner, cornerAt(corners, k - 1), cornerAt(corners, k + 1)) > tolerance,
  );
}

export function anticlockwise(polygon: Polygon): Polygon {
  return signedArea(polygon) < 0 ? polygon.toReversed() : polygon;
}

/** Whether the outline neither crosses nor touches itself. */
export function isSimple(polygon: Polygon, tolerance = 1e-9): boolean {
  if (polygon.length < 3) return false;
  return polygon.every((a, k) => {
    const b = cornerAt(polygon, k + 1);
    return polygon.every((c, other) => {
      if (other === k || c === b) return true;
      const d = cornerAt(polygon, other + 1);
      const crosses = turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
      return !crosses && distanceToEdge(c, a, b) > tolerance;
    });
  });
}

function isConvex(polygon: Polygon): boolean {
  const sign = Math.sign(signedArea(polygon));
  return polygon.every((corner, k) => sign * turn(cornerAt(polygon, k - 1), corner, cornerAt(polygon, k + 1)) >= 0);
}

export const rectangle = ([left, bottom]: Point2, [right, top]: Point2): Polygon => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

/** Cuts a rectangle around the polygon into level trapezoids, and sorts them into those inside and those outside it. */
export function trapezoids(polygon: Polygon, low: Point2, high: Point2): { inside: Polygon[]; outside: Polygon[] } {
  const levels = [...new Set([low[1], high[1], ...polygon.map((corner) => corner[1])])].sort((a, b) => a - b);
  const inside: Polygon[] = [];
  const outside: Polygon[] = [];
  for (let level = 1; level < levels.length; level++) {
    const [bottom, top] = [levels[level - 1], levels[level]];
    const crossings = polygon.flatMap((a, k): Point2[] => {
      const b = cornerAt(polygon, k + 1);
      if (Math.min(a[1], b[1]) > bottom || Math.max(a[1], b[1]) < top) return [];
      const xAt = (y: number): number => a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0]);
      return [[xAt(bottom), xAt(top)]];
    });
    const sides: Point2[] = [
      [low[0], low[0]],
      ...crossings.sort((a, b) => a[0] + a[1] - b[0] - b[1]),
      [high[0], high[0]],
    ];
    for (let side = 1; side < sides.length; side++) {
      const [left, right] = [sides[side - 1], sides[side]];
      if (right[0] + right[1] - left[0] - left[1] < 1e-12) continue;
      (side % 2 ? outside : inside).push([
        [left[0], bottom],
        [right[0], bottom],
        [right[1], top],
        [left[1], top],
      ]);
    }
  }
  return { inside, outside };
}

export function convexParts(polygon: Polygon): Polygon[] {
  return isConvex(polygon)
    ? [polygon]
    : trapezoids(polygon, [-Infinity, polygon[0][1]], [Infinity, polygon[0][1]]).inside;
}
