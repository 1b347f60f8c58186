/** The points and flat faces of an element that others snap to and stand on. */
import { type Element, endsOf, isCurve, isSolid, type SolidTypeName } from '../../../geometry/element.ts';
import { SOLID_TYPES } from '../../../geometry/element-types.ts';
import { cosDegrees, originOf, transformPoint, type Vector } from '../../../geometry/frame.ts';
import type { Geometry } from '../../../geometry/layout.ts';
import { add, cross, distance, dot, lerp, norm, scaled, subtract, unit } from '../../../geometry/vector.ts';

export interface Feature {
  kind: 'corner' | 'edge midpoint' | 'face centre' | 'quadrant' | 'origin';
  at: Vector;
}

export interface Face {
  centre: Vector;
  normal: Vector;
}

interface Plane extends Face {
  area: number;
  /** Whether it is one facet of a round surface. */
  facet: boolean;
}

/** Facets of a round surface meet at 7.5°, so a sharper bend is an edge. */
const SEGMENTS = 48;
const EDGE_BEND = cosDegrees(10);

function analyse(type: SolidTypeName, geometry: Geometry): { faces: Face[]; features: Feature[] } {
  const { positions: p, triangles } = SOLID_TYPES[type].mesh(geometry, SEGMENTS);
  const point = (vertex: number): Vector => [p[3 * vertex], p[3 * vertex + 1], p[3 * vertex + 2]];
  const planes = new Map<string, Plane>();
  const sides = new Map<string, Plane[]>();
  for (let k = 0; k < triangles.length; k += 3) {
    const vertices = [...triangles.subarray(k, k + 3)];
    const [a, b, c] = vertices.map(point);
    const across = cross(subtract(b, a), subtract(c, a));
    const area = norm(across);
    if (!area) continue;
    const normal = unit(across);
    const key = [...normal, dot(normal, a)].map((value) => Math.round(value * 1e6 + 0.123)).join();
    const plane = planes.get(key) ?? { centre: a, normal, area: 0, facet: false };
    plane.area += area;
    plane.centre = lerp(plane.centre, scaled(add(a, add(b, c)), 1 / 3), area / plane.area);
    planes.set(key, plane);
    vertices.forEach((from, corner) => {
      const edge = [from, vertices[(corner + 1) % 3]].sort((x, y) => x - y).join();
      sides.set(edge, [...(sides.get(edge) ?? []), plane]);
    });
  }

  const edges: number[][] = [];
  const meeting = new Map<number, number>();
  for (const [edge, [one, other = one]] of sides) {
    if (one === other) continue;
    if (dot(one.normal, other.normal) > EDGE_BEND) {
      one.facet = other.facet = true;
      continue;
    }
    edges.push(edge.split(',').map(Number));
    for (const vertex of edges[edges.length - 1]) meeting.set(vertex, (meeting.get(vertex) ?? 0) + 1);
  }

  const isCorner = (vertex: number): boolean => meeting.get(vertex) !== 2;
  const onAxes = (at: Vector): number => at.filter((value) => Math.abs(value) < 1e-9).length;
  const faces = [...planes.values()].filter(({ facet }) => !facet);
  const features: Feature[] = faces.map(({ centre }) => ({ kind: 'face centre', at: centre }));
  for (let vertex = 0; 3 * vertex < p.length; vertex++) {
    const at = point(vertex);
    if (faces.some(({ centre }) => distance(centre, at) < 1e-9)) continue;
    if (meeting.has(vertex) && isCorner(vertex)) features.push({ kind: 'corner', at });
    else if (meeting.has(vertex) ? onAxes([at[0], at[1], 1]) : onAxes(at) === 2)
      features.push({ kind: 'quadrant', at });
  }
  for (const [from, to] of edges.filter((ends) => ends.every(isCorner))) {
    features.push({ kind: 'edge midpoint', at: lerp(point(from), point(to), 0.5) });
  }
  return { faces, features };
}

const CACHED_SHAPES = 500;
const analysed = new Map<string, ReturnType<typeof analyse>>();

function analysisOf(element: Element): ReturnType<typeof analyse> {
  const { type, sizes, layout } = element;
  if (!isSolid(type) || SOLID_TYPES[type].fault(element, { length: 0, angle: 0 })) return { faces: [], features: [] };
  const key = `${type} ${sizes} ${layout}`;
  if (analysed.size > CACHED_SHAPES) analysed.clear();
  if (!analysed.has(key)) analysed.set(key, analyse(type, element));
  return analysed.get(key) as ReturnType<typeof analyse>;
}

/** In the element's own frame. */
export const flatFacesOf = (element: Element): Face[] => analysisOf(element).faces;

/** In the frame of the rule or the design. */
export function featuresOf(element: Element): Feature[] {
  if (isCurve(element.type)) {
    const ends = endsOf(element);
    return [...ends.map((at): Feature => ({ kind: 'corner', at })), { kind: 'edge midpoint', at: lerp(...ends, 0.5) }];
  }
  const own = analysisOf(element).features.map(({ kind, at }) => ({ kind, at: transformPoint(element.frame, at) }));
  return [...own, { kind: 'origin', at: originOf(element.frame) }];
}
