import { isDrawn } from '../geometry/element.ts';
import { FRAME_LENGTH, type Frame } from '../geometry/frame.ts';
import type { Random } from '../geometry/random.ts';
import type { PickMode } from '../grammar/document.ts';
import { LIMITS } from '../grammar/limits.ts';
import { BlockedMatches } from './blocked-matches.ts';
import { type Box, BoxIndex, newBox } from './box-index.ts';
import { type Design, NO_SLOT } from './design.ts';
import { FrameIndex } from './frame-index.ts';
import { IntList } from './int-list.ts';
import type { LeftSide, Search, Watcher } from './left-side.ts';
import { MatchPool, RECORD_AGE, RECORD_SLOTS, RECORD_VARIANT } from './match-pool.ts';
import { MatchSampler } from './match-sampler.ts';
import type { MatchQueue, Placement } from './matcher.ts';

const MATCHES_PER_ELEMENT = 64;
const NUMBERS_IN_400_MB = 100_000_000;

/** How many matches of one rule a run may hold, as records of `width` numbers. */
export function matchBudget(design: Design, width: number): number {
  return Math.min(LIMITS.matches + MATCHES_PER_ELEMENT * design.slotCount, NUMBERS_IN_400_MB / width);
}

/** The places where searches found nothing, or might find more, each with the reference that they started from. */
class Watches implements Watcher {
  private readonly frames: FrameIndex;
  private readonly regions: BoxIndex;
  private anywhere = new Set<number>();
  private hasRegions = false;
  private readonly box = newBox();
  private readonly isGone = (slot: number): boolean => !this.left.design.isLive(slot);

  constructor(private readonly left: LeftSide) {
    this.frames = new FrameIndex(left.design.widest);
    this.regions = new BoxIndex(this.isGone);
  }

  watchFrame(frame: Frame, reference: number): void {
    this.frames.add(frame, 0, reference);
  }

  watchRegion(region: Box | null, reference: number): void {
    if (!region) {
      this.anywhere.add(reference);
      return;
    }
    const { design, surroundings } = this.left;
    // What arrives is about as large as the reference, so smaller cells would only make more to look through.
    const box = surroundings.boxOf(design.shapeOf(reference), design.frames, reference * FRAME_LENGTH, this.box);
    this.regions.add(region, reference, Math.max(box[3] - box[0], box[4] - box[1], box[5] - box[2], 1e-9));
    this.hasRegions = true;
  }

  /** The live references, in order, that watch the place of the element in `slot`. */
  referencesFor(slot: number): number[] {
    const { design, surroundings } = this.left;
    const at = slot * FRAME_LENGTH;
    const references = this.hasRegions
      ? this.regions.meeting(surroundings.boxOf(design.shapeOf(slot), design.frames, at, this.box))
      : [];
    const { data, length } = this.frames.near(design.frames, at, this.isGone);
    for (let n = 0; n < length; n++) if (!this.isGone(data[n])) references.push(data[n]);
    for (const reference of this.anywhere) {
      if (this.isGone(reference)) this.anywhere.delete(reference);
      else references.push(reference);
    }
    return references.length > 1 ? [...new Set(references)].sort((a, b) => a - b) : references;
  }
}

/**
 * A rule's matches, kept up from the design's log of changes. A match is found once, when its last element arrives,
 * and checked again when it is drawn.
 */
export class KeptMatches implements MatchQueue {
  overflowed = false;

  private readonly design: Design;
  private readonly pool: MatchPool;
  private readonly sampler: MatchSampler;
  private readonly blocked: BlockedMatches;
  private readonly watches: Watches | undefined;
  private readonly record: Int32Array;
  private readonly slots: Int32Array;
  private readonly search: Search;
  private readonly forbidden = new IntList();
  private slotsSeen = 0;
  private removalsSeen: number;
  private drawn = 0;

  constructor(
    private readonly left: LeftSide,
    pick: PickMode,
    private readonly growing: boolean,
  ) {
    this.design = left.design;
    this.record = new Int32Array(RECORD_SLOTS + left.slots.length);
    this.slots = new Int32Array(left.slots.length);
    this.pool = new MatchPool(this.record.length, pick);
    this.sampler = new MatchSampler(this.pool, this.design);
    this.blocked = new BlockedMatches(this.pool);
    this.watches = left.slots.length > 1 ? new Watches(left) : undefined;
    this.removalsSeen = this.design.removals.length;
    this.search = { newest: 0, watcher: this.watches, found: () => this.keepBoundMatch() };
  }

  private keepBoundMatch(): boolean {
    const { record, left, design } = this;
    record[RECORD_AGE] = 0;
    record[RECORD_VARIANT] = left.variant;
    for (let k = 0; k < left.slots.length; k++) {
      record[RECORD_SLOTS + k] = left.slots[k];
      record[RECORD_AGE] = Math.max(record[RECORD_AGE], design.ageOf(left.slots[k]));
    }
    this.pool.add(record, 0);
    this.overflowed = this.pool.count > matchBudget(design, record.length);
    return this.overflowed;
  }

  /** A lone element has one match at most, and that is checked when it is drawn. */
  private keepUnchecked(slot: number): void {
    if (!this.left.patterns[0].accepts(this.design.shapeOf(slot))) return;
    this.record[RECORD_AGE] = this.design.ageOf(slot);
    this.record[RECORD_SLOTS] = slot;
    this.pool.add(this.record, 0);
  }

  private catchUp(): void {
    const { design, left, search, watches, blocked } = this;
    const { within } = left.scope.rule;
    for (; this.slotsSeen < design.slotCount && !this.overflowed; this.slotsSeen++) {
      const slot = this.slotsSeen;
      if (!design.isLive(slot)) continue;
      search.newest = slot;
      if (watches && left.patterns.some((pattern, n) => n > 0 && pattern.accepts(design.shapeOf(slot)))) {
        for (const reference of watches.referencesFor(slot)) left.searchFrom(reference, search);
      }
      if (watches || left.patterns[0].symmetric) left.searchFrom(slot, search);
      else this.keepUnchecked(slot);
      if (within !== null && (within === '*' || design.shapeOf(slot).label === within)) blocked.releaseUnknown();
    }
    for (; this.removalsSeen < design.removals.length; this.removalsSeen++) {
      const slot = design.removals.data[this.removalsSeen];
      blocked.releaseBlockedBy(slot);
      if (isDrawn(design.shapeOf(slot).type)) blocked.releaseUnknown();
    }
  }

  draw(random: Random): Placement | null {
    const { pool, left, slots, design } = this;
    this.catchUp();
    while (pool.count > 0 && !this.overflowed) {
      this.drawn = pool.isOrdered ? 0 : this.sampler.draw(random);
      const at = this.drawn * pool.width;
      let isLive = true;
      for (let k = 0; k < slots.length; k++) {
        slots[k] = pool.records.data[at + RECORD_SLOTS + k];
        isLive &&= this.growing || design.isLive(slots[k]);
      }
      if (!isLive || !left.load(pool.records.data[at + RECORD_VARIANT], slots)) {
        pool.remove(this.drawn);
        continue;
      }
      const forbidden = left.forbidden();
      if (forbidden === NO_SLOT) return left;
      this.forbidden.length = 0;
      this.forbidden.push(forbidden);
      this.setAside(this.forbidden, false);
    }
    return null;
  }

  setAside(blockers: IntList, blockersUnknown: boolean): void {
    if (blockersUnknown || (!this.growing && blockers.length > 0))
      this.blocked.add(this.drawn, blockers, blockersUnknown);
    this.pool.remove(this.drawn);
  }
}
