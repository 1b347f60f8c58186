/** The second half of finding a schema: hosts give the corners, the corners give a frame, and the values are read in it. */

import type { Frame, Vector } from '../geometry/frame.ts';
import { tidy } from '../geometry/tolerance.ts';
import { distance, dot, subtract } from '../geometry/vector.ts';
import { axesAlong, type Basis, frameBetween } from './basis.ts';
import { type Datum, type DatumPoint, pointerIn, spotIn } from './datum.ts';
import type { Family } from './family.ts';
import {
  assign,
  type Coordinate,
  carried,
  type End,
  excess,
  inRule,
  isBetween,
  isFree,
  type LeftSide,
  pointAt,
  stretchFor,
  strokeAt,
  strokeInRule,
  UNKNOWN,
} from './parts.ts';
import { originOn } from './registration.ts';
import { type Embedding, type Search, signsFor } from './search.ts';
import { settle } from './settle.ts';
import { slackAt } from './sheet.ts';
import { covers, isLine, type Stroke } from './stroke.ts';

/** Reading a schema's values costs about as much as trying this many hosts. */
const READING_COST = 10;

function rangeFault({ name, slot, range }: Coordinate, values: Float64Array): string {
  const { min = -Infinity, max = Infinity } = range ?? {};
  const wanted = max === Infinity ? `at least ${min}` : min === -Infinity ? `at most ${max}` : `from ${min} to ${max}`;
  return `${name} must be ${wanted}, and is ${tidy(Number(values[slot].toPrecision(6)))}`;
}

/** A member of a schema's family that lies on some hosts. Its other parts have yet to be looked up. */
export interface Reading extends Omit<Embedding, 'hosts' | 'values'> {
  /** By the places of their parts, with gaps for the others. */
  hosts: (Stroke | null | undefined)[];
  values: Float64Array;
  /** The parts, in the design's coordinates. */
  shape: Stroke[];
  slack: number;
}

export class Reader {
  private readonly from: Basis;
  private readonly ways: Vector[];
  /** Loose spots that the frame hangs on, and those others that have free values. */
  private readonly holding: DatumPoint[];
  private readonly sliding: DatumPoint[];
  private readonly pinned: DatumPoint[];
  /** For each pointer along a line, its ends if both are pinned, which leaves no doubt about its sense. */
  private readonly senses: (DatumPoint[] | null)[];
  private readonly free: Coordinate[];
  private readonly values: Float64Array;
  private readonly places = new Map<DatumPoint, Vector>();
  private hosts: Stroke[] = [];

  constructor(
    private readonly side: LeftSide,
    private readonly family: Family,
    private readonly datum: Datum,
    private readonly search: Search,
    private readonly onReading: (reading: Reading) => void,
  ) {
    const { spots, origin, pointers, ruler } = datum;
    const at = spotIn(family.drawn, origin) as Vector;
    const axes = axesAlong(
      pointers.map((pointer) => pointerIn(family.drawn, pointer, at)),
      search.freedom.planar,
    );
    this.from = { origin: at, axes: axes as Basis['axes'] };
    this.holding = [...new Set([origin, ...(ruler ?? [])])].filter(({ pin }) => !pin);
    this.sliding = spots.filter((spot) => !spot.pin && !this.holding.includes(spot) && isFree(this.endOf(spot)));
    this.pinned = spots.filter(({ pin }) => pin);
    this.senses = pointers.map(({ anchor, offset }) => {
      const ends = spots.filter((spot) => spot.part === anchor && spot.end !== null && !this.sliding.includes(spot));
      return !offset && ends.length === 2 && ends.every((spot) => spot.pin || this.holding.includes(spot))
        ? ends
        : null;
    });
    this.ways = signsFor(
      pointers.map(({ offset }, k) => !offset && !this.senses[k]),
      search.freedom,
    );
    this.free = side.parts.flatMap(({ ends }) => ends.flat()).filter(({ range }) => range);
    this.values = side.drawn.slice();
    search.open ||= this.holding.length > 0 || pointers.length < (search.freedom.planar ? 1 : 2);
  }

  /** Whether the readings depend on the hosts alone, and not on what crosses them. */
  get isLocal(): boolean {
    return !this.holding.length && !this.sliding.length;
  }

  private endOf({ part, end }: DatumPoint): End {
    return this.side.parts[part].ends[end ?? 0];
  }

  private placeOf(spot: DatumPoint): Vector {
    return this.places.get(spot) as Vector;
  }

  read(hosts: Stroke[]): void {
    this.hosts = hosts;
    for (const spot of this.pinned) {
      const place = originOn(spot.pin ?? [], hosts);
      if (!place) return;
      this.places.set(spot, place);
    }
    this.hold(0, '');
  }

  /** Lays each spot that the frame hangs on at each node of its host. */
  private hold(depth: number, key: string): void {
    const { sheet, freedom } = this.search;
    const spot = this.holding[depth];
    if (!spot) {
      this.frame(key);
      return;
    }
    sheet.nodes(this.hosts[spot.part], freedom.tolerance).forEach((node, index) => {
      this.places.set(spot, node);
      if (this.search.tries > 0) this.hold(depth + 1, `${key}@${index}`);
    });
  }

  private frame(key: string): void {
    const { family, hosts, datum, search } = this;
    const { planar, tolerance } = search.freedom;
    const origin = this.placeOf(datum.origin);
    const vectors = datum.pointers.map((pointer, k) => {
      const ends = this.senses[k];
      if (!ends) return pointerIn(hosts, pointer, origin);
      // The host's direction is the more exact; the ends only say which way it runs.
      const way = pointerIn(hosts, pointer, origin);
      return dot(way, subtract(this.placeOf(ends[1]), this.placeOf(ends[0]))) < 0 ? subtract([0, 0, 0], way) : way;
    });
    const axes = axesAlong(vectors, planar);
    const [a, b] = datum.ruler ?? [];
    const reach = a && b ? distance(this.placeOf(a), this.placeOf(b)) : Infinity;
    if (!axes || !(reach > 2 * tolerance)) return;
    const scale = a && b ? reach / distance(spotIn(family.drawn, a) as Vector, spotIn(family.drawn, b) as Vector) : 1;
    this.ways.forEach((signs, way) => {
      search.tries -= READING_COST;
      const guess = frameBetween(this.from, { origin, axes }, signs, scale);
      const frame = datum.exact
        ? guess
        : settle(guess, (tried) => this.misfits(tried, scale), family.extent * scale, planar);
      this.assignPlaced(frame, scale);
      this.slide(this.sliding, frame, scale, `${key} ${way}`);
    });
  }

  private assignPlaced(frame: Frame, scale: number): void {
    this.side.place(this.values, frame, scale);
    for (const [spot, place] of this.places) {
      if (spot.end !== null && isFree(this.endOf(spot)))
        assign(this.endOf(spot), inRule(place, frame, scale), this.values);
    }
  }

  private misfits(frame: Frame, scale: number): number[] {
    const { values } = this;
    this.search.tries -= READING_COST;
    values.set(this.side.drawn);
    this.assignPlaced(frame, scale);
    this.side.relate(values);
    const gaps = [...this.places].flatMap(([spot, place]) =>
      spot.end === null ? [] : subtract(pointAt(this.endOf(spot), values), inRule(place, frame, scale)),
    );
    return [...gaps, ...this.free.map((coordinate) => excess(coordinate, values))].map((misfit) => misfit * scale);
  }

  /** Finds a place on its host for each loose end, first for those whose other coordinates are known. */
  private slide(spots: readonly DatumPoint[], frame: Frame, scale: number, key: string): void {
    const { values, search } = this;
    for (const spot of spots) assign(this.endOf(spot), UNKNOWN, values);
    this.side.relate(values);
    if (!spots.length) {
      this.check(frame, scale, key);
      return;
    }
    const isReady = (spot: DatumPoint): boolean =>
      this.endOf(spot).every(({ slot, range }) => range || !Number.isNaN(values[slot]));
    const spot = spots.find(isReady) ?? spots[0];
    const tolerance = search.freedom.tolerance / scale;
    const host = strokeInRule(this.hosts[spot.part], frame, scale);
    let places = stretchFor(this.endOf(spot), host, values, tolerance);
    if (places.length > 1) {
      search.open = true;
      const nodes = search.sheet
        .nodes(this.hosts[spot.part], search.freedom.tolerance)
        .map((node) => inRule(node, frame, scale));
      const offered = nodes.filter((node) => isBetween(node, places, host, tolerance));
      if (offered.length) places = offered;
    } else if (!places.length && search.lenient) places = [host.start, host.end];
    places.forEach((place, index) => {
      assign(this.endOf(spot), place, values);
      search.tries -= READING_COST;
      if (search.tries > 0)
        this.slide(
          spots.filter((other) => other !== spot),
          frame,
          scale,
          `${key}@${index}`,
        );
    });
  }

  private check(frame: Frame, scale: number, key: string): void {
    const { values, side, family, search } = this;
    const { lenient, freedom, when } = search;
    const slack = slackAt(scale, family.extent, freedom.tolerance);
    const stray = this.free.find((coordinate) => excess(coordinate, values) * scale > slack);
    if ((stray && !lenient) || (when && !when(values))) return;
    const drawn = side.parts.map((part) => strokeAt(part, values));
    const isProper = (stroke: Stroke): boolean =>
      isLine(stroke) ? stroke.length * scale > 2 * slack : stroke.length === 0;
    if (!drawn.every(isProper) || !this.keepsSense(drawn)) return;
    const shape = drawn.map((stroke) => carried(stroke, frame, scale));
    const hosts = shape.map(
      ({ start, end }, part) =>
        this.hosts[part] && (covers(this.hosts[part], start, end, slack) ? this.hosts[part] : null),
    );
    if (hosts.includes(null) && !lenient) return;
    this.onReading({
      key,
      hosts,
      frame,
      scale,
      values: values.slice(),
      shape,
      slack,
      fault: stray && rangeFault(stray, values),
    });
  }

  /** A line that gives an axis runs as it is drawn; turned round, it would only describe the same match again. */
  private keepsSense(shape: Stroke[]): boolean {
    const { pointers, exact } = this.datum;
    const first = this.search.freedom.planar ? 1 : 0;
    return pointers.every(
      ({ anchor, offset }, k) =>
        offset || (!exact && this.senses[k]) || dot(shape[anchor].direction, this.from.axes[first + k]) > 0,
    );
  }
}
