/** Finds a left side that has no free value: hosts for its anchors give a transformation, and the rest is looked up. */

import type { Frame, Vector } from '../geometry/frame.ts';
import { norm } from '../geometry/vector.ts';
import { type Axes, axesAlong, type Basis, coordinatesIn, frameBetween, pin, straighten } from './basis.ts';
import { offsetTo, originOn, type Registration, registrationsOf } from './registration.ts';
import { maximalStrokes } from './revision.ts';
import { angleTest, type Embedding, type Finder, type Freedom, type Search, signsFor } from './search.ts';
import { slackAt, slackOver } from './sheet.ts';
import { covers, gapBetween, isLine, type Stroke, strokeBetween } from './stroke.ts';
import { fitsLabel } from './stroke-index.ts';
import { extentOf } from './weld.ts';

/** A left side in maximal lines, so that it does not matter how it was cut into strokes. */
interface Figure {
  strokes: Stroke[];
  /** For each element as written, the place of the stroke that it is part of. */
  places: number[];
  extent: number;
  shortest: number;
  longest: number;
}

function figureOf(written: readonly Stroke[], tolerance: number): Figure {
  const strokes = maximalStrokes(written, tolerance);
  const holds = (part: Stroke) => (whole: Stroke) =>
    whole.type === part.type && whole.label === part.label && covers(whole, part.start, part.end, 4 * tolerance);
  const lengths = strokes.filter(isLine).map(({ length }) => length);
  return {
    strokes,
    places: written.map((part) => Math.max(0, strokes.findIndex(holds(part)))),
    extent: extentOf(strokes),
    shortest: Math.min(...lengths),
    longest: Math.max(0, ...lengths),
  };
}

function basisOn({ origin, pointers }: Registration, strokes: readonly Stroke[], planar: boolean): Basis | null {
  const at = originOn(origin, strokes);
  if (!at) return null;
  const vectors = pointers.map(({ anchor, offset }) =>
    offset ? offsetTo(strokes[anchor], at) : strokes[anchor].direction,
  );
  const axes = axesAlong(vectors, planar);
  return axes && { origin: at, axes };
}

function place(out: Vector, local: Vector, origin: Vector, axes: Axes, signs: Vector, scale: number): void {
  const a = local[0] * signs[0] * scale;
  const b = local[1] * signs[1] * scale;
  const c = local[2] * signs[2] * scale;
  for (let k = 0; k < 3; k++) out[k] = origin[k] + a * axes[0][k] + b * axes[1][k] + c * axes[2][k];
}

/** What the embeddings that one choice of anchors' hosts gives have in common. */
interface Fit {
  anchorHosts: readonly Stroke[];
  from: Basis;
  to: Basis;
  scale: number;
  /** The turn, in radians, that moves the figure's far side by a tenth of the tolerance. */
  leeway: number;
  /** Ends the key; it tells the registrations of one figure apart. */
  suffix: string;
}

/** Most embeddings are only counted or passed over, so the key and the frame wait until they are asked for. */
class RigidEmbedding implements Embedding {
  values: Float64Array | undefined;
  private made: Frame | undefined;

  constructor(
    private readonly fit: Fit,
    private readonly way: number,
    private readonly signs: Vector,
    readonly hosts: (Stroke | null)[],
  ) {}

  get scale(): number {
    return this.fit.scale;
  }

  get key(): string {
    return `${this.fit.anchorHosts.map(({ id }) => id).join(' ')} ${this.way}${this.fit.suffix}`;
  }

  get frame(): Frame {
    if (this.made) return this.made;
    const { from, to, scale, leeway } = this.fit;
    this.made = frameBetween(from, to, this.signs, scale);
    if (straighten(this.made, leeway)) pin(this.made, scale, from.origin, to.origin);
    return this.made;
  }
}

/** Given hosts for the anchors, visits each way in which the whole figure then lies in the design. */
function verifier(
  figure: Figure,
  registration: Registration,
  search: Search,
  suffix: string,
): (hosts: readonly Stroke[]) => void {
  const { sheet, freedom, lenient } = search;
  const { tolerance, planar } = freedom;
  const { ruler } = registration;
  const anchors = registration.anchors.map(({ stroke }) => stroke);
  const from = basisOn(registration, anchors, planar);
  if (!from) return () => {};
  const span = ruler === null ? 1 : norm(offsetTo(anchors[ruler], from.origin));
  const ways = signsFor(
    registration.pointers.map(({ offset }) => !offset),
    freedom,
  );
  // Anchors come first: they need no look-up, and most wrong signs fail on them.
  const checks = [...new Set([...figure.strokes, ...anchors])]
    .map((stroke, index) => ({
      stroke,
      index,
      anchor: anchors.indexOf(stroke),
      localStart: coordinatesIn(from, stroke.start),
      localEnd: coordinatesIn(from, stroke.end),
    }))
    .sort((a, b) => Number(a.anchor < 0) - Number(b.anchor < 0));
  const found: (Stroke | null)[] = figure.strokes.map(() => null);
  const [start, end]: Vector[] = [
    [0, 0, 0],
    [0, 0, 0],
  ];

  function lies(hosts: readonly Stroke[], to: Basis, signs: Vector, scale: number): boolean {
    const slack = slackAt(scale, figure.extent, tolerance);
    for (const { stroke, index, anchor, localStart, localEnd } of checks) {
      place(start, localStart, to.origin, to.axes, signs, scale);
      place(end, localEnd, to.origin, to.axes, signs, scale);
      if (anchor < 0) found[index] = sheet.hostOf(stroke, start, end, slack);
      else found[index] = covers(hosts[anchor], start, end, slack) ? hosts[anchor] : null;
      if (!found[index] && !lenient) return false;
    }
    return true;
  }

  return (hosts) => {
    const to = basisOn(registration, hosts, planar);
    if (!to) return;
    const reach = ruler === null ? 1 : norm(offsetTo(hosts[ruler], to.origin));
    const scale = reach / span;
    if (ruler !== null && !(reach > 2 * tolerance && scale * figure.shortest > 2 * tolerance)) return;
    let fit: Fit | undefined;
    for (let way = 0; way < ways.length && search.tries > 0; way++) {
      if (!lies(hosts, to, ways[way], scale)) continue;
      fit ??= { anchorHosts: hosts.slice(), from, to, scale, leeway: tolerance / (10 * scale * figure.extent), suffix };
      search.visit(
        new RigidEmbedding(
          fit,
          way,
          ways[way],
          figure.places.map((index) => found[index]),
        ),
      );
    }
  };
}

/** Tries every choice of hosts for the anchors that their labels, lengths, angles and distances allow. */
function tryHosts(figure: Figure, { anchors }: Registration, search: Search, onHosts: (hosts: Stroke[]) => void): void {
  const { sheet, freedom, lenient } = search;
  const { tolerance } = freedom;
  const steps = anchors.map(({ stroke, endOf }, index) => {
    const earlier = anchors
      .slice(0, index)
      .map((anchor, at) => ({ ...anchor, at }))
      .filter((one) => one.endOf === undefined);
    const gaps = earlier.map((anchor) => gapBetween(anchor.stroke, stroke));
    const gap = Math.min(...gaps);
    const lines = isLine(stroke) ? earlier.filter((anchor) => isLine(anchor.stroke)) : [];
    const angles = lines.map(({ at, stroke: other }) => ({ at, fits: angleTest(other, stroke, tolerance) }));
    return { stroke, endOf, gap, beside: earlier[gaps.findIndex((one) => one <= gap + tolerance)]?.at, angles };
  });
  const hosts: Stroke[] = [];

  function candidates({ stroke, endOf, gap, beside }: (typeof steps)[number], largest: number): Stroke[] {
    if (endOf !== undefined) {
      const nodes = sheet.nodes(hosts[endOf], tolerance);
      return nodes.map((node, index) => strokeBetween(node, node, { ...stroke, id: `@${index}` }));
    }
    if (beside === undefined || largest === Infinity) return sheet.ofKind(stroke);
    if (gap <= tolerance && !lenient) return sheet.touching(hosts[beside], tolerance);
    return sheet.near(hosts[beside], largest * gap + 2 * slackOver(largest * figure.extent, tolerance));
  }

  /** `largest` is the greatest scale at which the lines so far still fit in their hosts. */
  function extend(depth: number, largest: number): void {
    const step = steps[depth];
    const { stroke, angles } = step;
    for (const host of candidates(step, largest)) {
      if (search.tries-- <= 0) return;
      if (host.type !== stroke.type || !fitsLabel(stroke.label, host.label)) continue;
      const room = isLine(stroke) && !lenient ? (host.length + 2 * tolerance) / stroke.length : Infinity;
      if (!freedom.scale && room < 1) continue;
      if (!angles.every(({ at, fits }) => fits(hosts[at], host))) continue;
      hosts[depth] = host;
      if (depth + 1 < steps.length) extend(depth + 1, Math.min(largest, room));
      else onHosts(hosts);
    }
  }

  const longest = sheet.all().reduce((most, { length }) => Math.max(most, length), 0);
  extend(0, freedom.scale ? (longest + 2 * tolerance) / figure.longest : 1);
}

/** Passes on only the first of the embeddings that have one transformation. */
function withoutRepeats(visit: Search['visit'], figure: Figure, tolerance: number): Search['visit'] {
  const seen = new Map<string, Map<number, Embedding[]>>();
  const [{ start }] = figure.strokes;
  const imageOf = ({ frame, scale }: Embedding, row: number): number =>
    frame[row + 3] + scale * (frame[row] * start[0] + frame[row + 1] * start[1] + frame[row + 2] * start[2]);
  const sameTurn = (a: Frame, b: Frame): boolean => a.every((value, k) => k % 4 === 3 || Math.abs(value - b[k]) < 0.01);
  const same = (a: Embedding, b: Embedding): boolean =>
    Math.abs(a.scale - b.scale) * figure.extent <= 2 * tolerance &&
    [0, 4, 8].every((row) => Math.abs(imageOf(a, row) - imageOf(b, row)) <= 2 * tolerance) &&
    sameTurn(a.frame, b.frame);
  return (embedding) => {
    const name = embedding.hosts.map((host) => host?.rank).join();
    const cells = seen.get(name) ?? new Map<number, Embedding[]>();
    seen.set(name, cells);
    const sum = imageOf(embedding, 0) + 0.7 * imageOf(embedding, 4) + 0.4 * imageOf(embedding, 8);
    const cell = Math.round((sum + 0.3 * embedding.scale * figure.extent) / (8 * tolerance));
    if ([cell - 1, cell, cell + 1].some((near) => cells.get(near)?.some((other) => same(embedding, other)))) return;
    cells.set(cell, [...(cells.get(cell) ?? []), embedding]);
    visit(embedding);
  };
}

export function rigidFinder(written: readonly Stroke[], freedom: Freedom): Finder {
  const figure = figureOf(written, freedom.tolerance);
  const registrations = registrationsOf(figure.strokes, freedom);
  const isOpen = ({ anchors, pointers, ruler }: Registration): boolean =>
    anchors.some(({ endOf }) => endOf !== undefined) ||
    pointers.length < (freedom.planar ? 1 : 2) ||
    (freedom.scale && ruler === null);

  return (search) => {
    search.open = registrations.some(isOpen);
    if (registrations.length > 1) search.visit = withoutRepeats(search.visit, figure, freedom.tolerance);
    registrations.forEach((registration, index) => {
      tryHosts(figure, registration, search, verifier(figure, registration, search, index ? `/${index}` : ''));
    });
  };
}
