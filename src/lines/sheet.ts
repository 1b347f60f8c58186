import type { Vector } from '../geometry/frame.ts';
import { nodesOn } from './crossings.ts';
import { byRank, gapBetween, type Stroke } from './stroke.ts';
import { fitsLabel, StrokeIndex } from './stroke-index.ts';

/** Coordinates with six decimals are out by this share of a shape's size, and the error is scaled with the shape. */
const ROUNDING = 2e-6;

/** How far out a scaled copy of a rounded shape may be, if it comes to measure `extent`. */
export const slackOver = (extent: number, tolerance: number): number =>
  tolerance + Math.min(tolerance, ROUNDING) * extent;

/** How far from its hosts a left side of this extent may lie, at a scale. */
export const slackAt = (scale: number, extent: number, tolerance: number): number =>
  scale > 1 ? slackOver(scale * extent, tolerance) : tolerance;

interface Surroundings {
  tolerance: number;
  touching?: Stroke[];
  nodes?: Vector[];
}

/** A design's lines and points, with what a search asks of each kept until something changes beside it. */
export class Sheet extends StrokeIndex {
  private readonly surroundings = new Map<Stroke, Surroundings>();
  private widestReach = 0;

  override add(stroke: Stroke): void {
    super.add(stroke);
    this.forgetAround(stroke);
  }

  override remove(stroke: Stroke): boolean {
    this.forgetAround(stroke);
    return super.remove(stroke);
  }

  private forgetAround({ start, end }: Stroke): void {
    if (this.surroundings.size)
      for (const near of this.around(start, end, this.widestReach)) this.surroundings.delete(near);
  }

  private surroundingsOf(stroke: Stroke, tolerance: number): Surroundings {
    let known = this.surroundings.get(stroke);
    if (known?.tolerance !== tolerance) {
      known = { tolerance };
      if (this.has(stroke)) this.surroundings.set(stroke, known);
      this.widestReach = Math.max(this.widestReach, 2 * slackOver(stroke.length, tolerance));
    }
    return known;
  }

  /** Those of a type and label, oldest first. */
  ofKind({ type, label }: Pick<Stroke, 'type' | 'label'>): Stroke[] {
    return this.all()
      .filter((stroke) => stroke.type === type && fitsLabel(label, stroke.label))
      .sort(byRank);
  }

  /** Those within `reach` of the stroke, itself included, oldest first. */
  near(stroke: Stroke, reach: number): Stroke[] {
    return this.around(stroke.start, stroke.end, reach)
      .filter((other) => gapBetween(stroke, other) <= reach)
      .sort(byRank);
  }

  /** Those that can hold a line or point that touches one that this stroke holds. */
  touching(stroke: Stroke, tolerance: number): Stroke[] {
    const known = this.surroundingsOf(stroke, tolerance);
    known.touching ??= this.near(stroke, 2 * slackOver(stroke.length, tolerance));
    return known.touching;
  }

  nodes(stroke: Stroke, tolerance: number): Vector[] {
    const known = this.surroundingsOf(stroke, tolerance);
    known.nodes ??= nodesOn(stroke, this, tolerance);
    return known.nodes;
  }
}
