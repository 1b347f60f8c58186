import type { Vector } from '../geometry/frame.ts';
import { distance } from '../geometry/vector.ts';
import { Family } from './family.ts';
import { carried, type LeftSide, type Part, strokeAt } from './parts.ts';
import { rigidFinder } from './rigid.ts';
import { schemaFinder } from './schema.ts';
import type { Embedding, Finder, Freedom, Search } from './search.ts';
import { type Sheet, slackAt } from './sheet.ts';
import { distanceToStroke, isLine, nearestOn, type Stroke, strokeBetween } from './stroke.ts';
import { blockerOf } from './unless.ts';

/** A left side with its conditions. */
export interface ConditionedSide extends LeftSide {
  unless: Part[];
  relateUnless(values: Float64Array): void;
  when: ((values: Float64Array) => number) | null;
}

/** A left side made ready to be searched for. */
export class Pattern {
  readonly side: ConditionedSide;
  readonly freedom: Freedom;
  private readonly family: Family;
  private readonly finder: Finder;

  constructor(side: ConditionedSide, freedom: Freedom) {
    const family = new Family(side);
    [this.side, this.freedom, this.family] = [side, freedom, family];
    const drawable = family.drawn.every(({ length }) => Number.isFinite(length));
    const rigid = family.isRigid;
    const collapsed = rigid && family.drawn.some((stroke) => isLine(stroke) && stroke.length <= freedom.tolerance);
    if (!drawable || collapsed) this.finder = () => {};
    else this.finder = rigid ? rigidFinder(family.drawn, freedom) : schemaFinder(side, family, freedom);
  }

  /** Visits embeddings until `visit` returns true or the tries run out. Under `conditions` some that fail `when` are spared. */
  search(
    sheet: Sheet,
    tries: number,
    rigour: 'conditions' | 'shape' | 'lenient',
    visit: (embedding: Embedding) => boolean,
  ): Pick<Search, 'tries' | 'open'> {
    const search: Search = {
      sheet,
      freedom: this.freedom,
      lenient: rigour === 'lenient',
      when: rigour === 'conditions' ? this.side.when : null,
      tries,
      open: false,
      visit(embedding) {
        if (visit(embedding)) search.tries = 0;
      },
    };
    this.finder(search);
    return search;
  }

  valuesOf(embedding: Embedding): Float64Array {
    if (!embedding.values) {
      embedding.values = this.side.drawn.slice();
      this.side.place(embedding.values, embedding.frame, embedding.scale);
    }
    return embedding.values;
  }

  /** The left side in the design's coordinates, each part exactly on its host and with that host's label. */
  strokesOf(embedding: Embedding, sheet: Sheet): Stroke[] {
    const { frame, scale, hosts, values = this.side.drawn } = embedding;
    const { tolerance } = this.freedom;
    const slack = this.slackAt(scale);
    return this.side.parts.map((part, index) => {
      const stroke = carried(strokeAt(part, values), frame, scale);
      const host = hosts[index];
      if (!host) return stroke;
      // Erasing leaves no stub shorter than the tolerance, but the slack of a scaled rule can be more than that.
      const stops = slack > 1.5 * tolerance ? sheet.nodes(host, tolerance) : [host.start, host.end];
      const onHost = (point: Vector): Vector =>
        stops.find((stop) => distance(stop, point) <= slack) ??
        (distanceToStroke(host, point) > 1e-11 ? nearestOn(host, point) : point);
      return strokeBetween(onHost(stroke.start), onHost(stroke.end), host);
    });
  }

  private slackAt(scale: number): number {
    return slackAt(scale, this.family.extent, this.freedom.tolerance);
  }

  meetsCondition(embedding: Embedding): boolean {
    return !this.side.when || Boolean(this.side.when(this.valuesOf(embedding)));
  }

  /** The first `unless` element that is in the design, and what it lies in. */
  blocker(embedding: Embedding, sheet: Sheet): { part: Part; host: Stroke } | null {
    const { unless, relateUnless: relate } = this.side;
    if (!unless.length) return null;
    const { frame, scale } = embedding;
    const matched = this.strokesOf(embedding, sheet);
    const values = this.valuesOf(embedding).slice();
    for (const part of unless) {
      const host = blockerOf(part, { sheet, frame, scale, tolerance: this.slackAt(scale), matched, values, relate });
      if (host) return { part, host };
    }
    return null;
  }
}
