import { IntList, withRoom } from './int-list.ts';
import type { MatchPool } from './match-pool.ts';

/** Matches that cannot apply for now, each filed under the elements whose leaving would let it. */
export class BlockedMatches {
  /** For each match, 1 while it waits, and then its record. */
  private readonly waiting = new IntList();
  /** Chains of pairs: a place in `waiting`, and the next link + 1. */
  private readonly links = new IntList();
  private firstLinks: Int32Array = new Int32Array(0);
  /** Places of the matches that a new container or an erased line may free. */
  private withUnknownBlockers: number[] = [];

  constructor(private readonly pool: MatchPool) {}

  /** Copies in the pool's record at `index`. */
  add(index: number, blockers: IntList, blockersUnknown: boolean): void {
    const { width, records } = this.pool;
    const place = this.waiting.extend(1 + width);
    this.waiting.data[place] = 1;
    for (let k = 0; k < width; k++) this.waiting.data[place + 1 + k] = records.data[index * width + k];
    for (const slot of blockers.values()) {
      this.firstLinks = withRoom(this.firstLinks, slot + 1);
      const link = this.links.extend(2);
      this.links.data[link] = place;
      this.links.data[link + 1] = this.firstLinks[slot];
      this.firstLinks[slot] = link + 1;
    }
    if (blockersUnknown) this.withUnknownBlockers.push(place);
  }

  private release(place: number): void {
    if (this.waiting.data[place] === 1) this.pool.add(this.waiting.data, place + 1);
    this.waiting.data[place] = 0;
  }

  releaseBlockedBy(slot: number): void {
    if (slot >= this.firstLinks.length) return;
    for (let next = this.firstLinks[slot]; next !== 0; next = this.links.data[next])
      this.release(this.links.data[next - 1]);
  }

  releaseUnknown(): void {
    for (const place of this.withUnknownBlockers) this.release(place);
    this.withUnknownBlockers = [];
  }
}
