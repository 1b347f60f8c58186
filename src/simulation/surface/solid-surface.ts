/** The surface of one solid of the design by itself: what lies in or on it, and its normals without the facets. */
import { type Bounds, boundsOfPoints } from '../../geometry/bounds.ts';
import type { Vector } from '../../geometry/frame.ts';
import type { SolidMesh } from '../../geometry/mesh.ts';
import { add, cross, dot, norm, scaled, subtract, unit } from '../../geometry/vector.ts';
import { edgeLength, nextCorner } from '../../solids/triangles.ts';
import { areaAndCentroid, below, type Convex, triangleArea } from './convex.ts';
import { cornerFans, cornersOf, innerTurn, normalOf, type Surface, surfaceOf } from './surface.ts';
import { grown, overlap, TriangleTree } from './triangle-tree.ts';

/** Facets of one curved face that lie on each other differ by less than this in direction. */
const PARALLEL = Math.cos(0.2);

export class SolidSurface {
  readonly #surface: Surface;
  readonly #tree: TriangleTree;
  /** For each triangle, how far from it a point may be and still lie on the solid. */
  readonly #slacks: Float64Array;
  readonly #reach: number;
  readonly #isSmooth: (side: number) => boolean;
  #cornerNormals?: Vector[];

  constructor(
    mesh: SolidMesh,
    private readonly tolerance: number,
  ) {
    const surface = surfaceOf(mesh);
    const { twins, areas } = surface;
    const isSmooth = (side: number): boolean =>
      mesh.faceIndexes[Math.floor(side / 3)] === mesh.faceIndexes[Math.floor(twins[side] / 3)];
    this.#isSmooth = isSmooth;
    const sags = areas.map((area, triangle) => {
      let sag = 0;
      // A facet of width w that turns by a lies w · a / 8 from its curve; another set of facets may lie as far again.
      for (let side = 3 * triangle; side < 3 * triangle + 3 && area; side++) {
        const length = edgeLength(surface, surface.triangles[side], surface.triangles[nextCorner(side)]);
        const turn = isSmooth(side) ? Math.abs(innerTurn(surface, side)) : 0;
        if (turn > 1e-6) sag = Math.max(sag, (turn * area) / length / 2);
      }
      return sag;
    });
    // At the end of a face, one triangle of a facet has no bent side.
    this.#slacks = sags.map((sag, triangle) => {
      const sides = sag ? [] : [0, 1, 2].map((k) => 3 * triangle + k).filter(isSmooth);
      return tolerance + Math.max(sag, ...sides.map((side) => sags[Math.floor(twins[side] / 3)]));
    });
    this.#reach = this.#slacks.reduce((most, slack) => Math.max(most, slack), 0);
    this.#surface = surface;
    this.#tree = new TriangleTree(surface);
  }

  /** Of all that may lie in or on it. */
  get bounds(): Bounds {
    return grown(this.#surface.bounds, this.#reach);
  }

  reaches(bounds: Bounds): boolean {
    return overlap(this.bounds, bounds);
  }

  #under(point: Vector, normal: Vector, reach: number): ReturnType<TriangleTree['nearest']> {
    return this.#tree.nearest(
      point,
      reach,
      (triangle) => Math.abs(dot(normalOf(this.#surface, triangle), normal)) > PARALLEL,
    );
  }

  /** Whether the part's surface, which has this normal here, lies in or on the solid. */
  holds(point: Vector, normal: Vector): boolean {
    const under = this.#under(point, normal, this.#reach);
    if (!under || under.distance > this.#slacks[under.triangle]) return this.#tree.contains(point);
    // A face that only goes on in the plane of one of the solid's is beside it, not on it.
    const away = subtract(point, under.point);
    const aside = norm(cross(away, normalOf(this.#surface, under.triangle)));
    return aside <= 0.2 * under.distance + 1e-3 * this.tolerance || this.#tree.contains(point);
  }

  /** Whether a polygon ends where the solid's box begins, and does not lie along that side of it. */
  #onlyAbuts({ min, max }: Bounds, normal: Vector): boolean {
    const own = grown(this.#surface.bounds, -this.tolerance);
    return normal.some(
      (way, axis) => Math.abs(way) < 0.7 && (min[axis] >= own.max[axis] || max[axis] <= own.min[axis]),
    );
  }

  /** Cuts a polygon of the part where it leaves the solid, and gives what is in or on the solid and what is not. */
  divide(polygon: Convex, normal: Vector): { inside: Convex[]; outside: Convex[] } {
    const found = { inside: [] as Convex[], outside: [] as Convex[] };
    const bounds = boundsOfPoints(polygon);
    if (this.#onlyAbuts(bounds, normal)) return { inside: [], outside: [polygon] };
    const near = this.#tree.within(grown(bounds, this.#reach));
    const crossings = near.flatMap((triangle) => this.#crossingOf(triangle, polygon, normal) ?? []);
    const waiting = [{ corners: polygon, crossings }];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const { corners } = next;
      const rest = next.crossings.filter((crossing) => this.#crosses(crossing, corners));
      if (rest.length) {
        const [{ across, offset }] = rest.splice(rest.length >> 1, 1);
        for (const sign of [1, -1])
          waiting.push({ corners: below(corners, scaled(across, sign), sign * offset), crossings: rest });
      } else found[this.holds(areaAndCentroid(corners).centroid, normal) ? 'inside' : 'outside'].push(corners);
    }
    if (!found.outside.length) return { inside: [polygon], outside: [] };
    return found.inside.length ? found : { inside: [], outside: [polygon] };
  }

  /** Where one of the solid's triangles meets a plane of the part, unless it lies on it. */
  #crossingOf(triangle: number, polygon: Convex, normal: Vector): Crossing | null {
    const across = normalOf(this.#surface, triangle);
    const isCurved = this.#slacks[triangle] > 2 * this.tolerance;
    if (Math.abs(dot(across, normal)) > (isCurved ? PARALLEL : 1 - 1e-9)) return null;
    const corners = cornersOf(this.#surface, triangle);
    const offset = dot(across, corners[0]);
    if (!this.#straddles(polygon, across, offset)) return null;
    const level = dot(normal, polygon[0]);
    const slack = this.#slacks[triangle] + this.#reach;
    const stretch = below(below(corners, normal, level + slack), scaled(normal, -1), slack - level);
    if (!stretch.length) return null;
    const along = unit(cross(across, normal));
    const places = stretch.map((corner) => dot(corner, along));
    return { across, offset, along, from: Math.min(...places), to: Math.max(...places) };
  }

  #straddles(corners: Convex, across: Vector, offset: number): boolean {
    let [low, high] = [Infinity, -Infinity];
    for (const corner of corners) {
      low = Math.min(low, dot(corner, across));
      high = Math.max(high, dot(corner, across));
    }
    return low < offset - this.tolerance && high > offset + this.tolerance;
  }

  #crosses({ across, offset, along, from, to }: Crossing, corners: Convex): boolean {
    if (!this.#straddles(corners, across, offset)) return false;
    const chord = below(corners, across, offset).filter(
      (corner) => dot(corner, across) - offset > -1e-3 * this.tolerance,
    );
    const places = chord.map((corner) => dot(corner, along));
    return Math.min(...places) < to && Math.max(...places) > from;
  }

  /** For each place in the triangles, the mean normal of its face about that corner, weighted by angle. */
  #normalsAtCorners(): Vector[] {
    const fans = cornerFans(this.#surface.twins, this.#isSmooth);
    const sums: Vector[] = [];
    fans.forEach((fan, side) => {
      const triangle = Math.floor(side / 3);
      const corners = cornersOf(this.#surface, triangle);
      const [out, back] = [1, 2].map((step) => subtract(corners[(side + step) % 3], corners[side % 3]));
      const angle = Math.atan2(norm(cross(out, back)), dot(out, back));
      sums[fan] = add(sums[fan] ?? [0, 0, 0], scaled(normalOf(this.#surface, triangle), angle));
    });
    return Array.from(fans, (fan) => sums[fan]);
  }

  /** The normal of the true, curved surface under a point of the part, on the side of the facet's `normal`. */
  smoothNormal(point: Vector, normal: Vector): Vector {
    const under = this.#under(point, normal, 2 * this.#reach);
    if (!under) return normal;
    const corners = cornersOf(this.#surface, under.triangle);
    this.#cornerNormals ??= this.#normalsAtCorners();
    const normals = this.#cornerNormals;
    const blend = corners.reduce(
      (sum, _, k) =>
        add(sum, scaled(unit(normals[3 * under.triangle + k]), triangleArea(corners.with(k, under.point)))),
      [0, 0, 0],
    );
    return scaled(unit(blend), Math.sign(dot(blend, normal)));
  }
}

/** A plane across the part's surface, and the stretch of their common line that the solid's triangle takes. */
interface Crossing {
  across: Vector;
  offset: number;
  along: Vector;
  from: number;
  to: number;
}
