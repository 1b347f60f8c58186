import { distance } from '../geometry/vector.ts';
import { byRank, isLine, joined, pointAlong, type Stroke, sharedStretch, strokeBetween } from './stroke.ts';
import { StrokeIndex } from './stroke-index.ts';

/** A shape of maximal lines as it would be after some erasing and drawing. The shape itself is left alone. */
export class Revision {
  private readonly shape: StrokeIndex;
  private readonly tolerance: number;
  private readonly gone = new Set<Stroke>();
  private readonly fresh = new StrokeIndex();

  constructor(shape: StrokeIndex, tolerance: number) {
    this.shape = shape;
    this.tolerance = tolerance;
  }

  private around({ start, end }: Stroke): Stroke[] {
    const kept = this.shape.around(start, end, this.tolerance).filter((stroke) => !this.gone.has(stroke));
    return kept.concat(this.fresh.around(start, end, this.tolerance));
  }

  private take(stroke: Stroke): void {
    if (!this.fresh.remove(stroke)) this.gone.add(stroke);
  }

  erase(eraser: Stroke): void {
    for (const stroke of this.around(eraser)) {
      const stretch = sharedStretch(stroke, eraser, this.tolerance);
      if (!stretch) continue;
      const [from, to] = stretch;
      this.take(stroke);
      if (from > this.tolerance) this.fresh.add(strokeBetween(stroke.start, pointAlong(stroke, from), stroke));
      if (to < stroke.length - this.tolerance)
        this.fresh.add(strokeBetween(pointAlong(stroke, to), stroke.end, stroke));
    }
  }

  draw(drawn: Stroke): void {
    if (isLine(drawn) && !(drawn.length > this.tolerance)) return;
    let whole = drawn;
    // A longer line can reach lines that its parts did not.
    for (let grew = true; grew; ) {
      grew = false;
      const partners = this.around(whole).filter((stroke) => joined(stroke, whole, this.tolerance));
      for (const partner of partners.sort(byRank)) {
        const both = joined(partner, whole, this.tolerance);
        if (both === partner && whole === drawn) return;
        if (!both) continue;
        this.take(partner);
        whole = both;
        grew = true;
      }
    }
    this.fresh.add(whole);
  }

  /** A stroke that was erased and drawn again is in neither list: it keeps its id, its age and its exact ends. */
  changes(): { removed: Stroke[]; added: Stroke[] } {
    const removed = new Set(this.gone);
    const added = this.fresh.all().filter((stroke) => {
      const twins = this.shape.around(stroke.start, stroke.start, this.tolerance);
      const twin = twins.find((old) => removed.has(old) && this.restores(stroke, old));
      return !(twin && removed.delete(twin));
    });
    return { removed: [...removed].sort(byRank), added: added.sort(byRank) };
  }

  private restores(stroke: Stroke, old: Stroke): boolean {
    if (stroke.type !== old.type || stroke.label !== old.label || stroke.color !== old.color) return false;
    const forwards = Math.max(distance(stroke.start, old.start), distance(stroke.end, old.end));
    const backwards = Math.max(distance(stroke.start, old.end), distance(stroke.end, old.start));
    return Math.min(forwards, backwards) <= this.tolerance;
  }
}

/** The maximal lines and distinct points of `drawn - erased`. */
export function maximalStrokes(drawn: readonly Stroke[], tolerance: number, erased: readonly Stroke[] = []): Stroke[] {
  const revision = new Revision(new StrokeIndex(), tolerance);
  for (const stroke of drawn) revision.draw(stroke);
  for (const stroke of erased) revision.erase(stroke);
  return revision.changes().added;
}
