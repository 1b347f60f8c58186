import type { PickMode } from '../grammar/document.ts';
import { countText } from '../grammar/limits.ts';
import { NO_SLOT } from './design.ts';
import { IntList } from './int-list.ts';
import { KeptMatches, matchBudget } from './kept-matches.ts';
import type { LeftSide } from './left-side.ts';
import type { Matcher, MatchQueue, Placement, Placements, Shortcuts, Sweep } from './matcher.ts';
import { nearestMiss } from './nearest-miss.ts';
import type { NearMiss } from './results.ts';

function partsOfKey(key: string): unknown[] {
  try {
    const parts: unknown = JSON.parse(key);
    return Array.isArray(parts) ? parts : [];
  } catch {
    return [];
  }
}

/** Matches a left side of solids and markers. */
export class SolidMatcher implements Matcher, Shortcuts {
  readonly shortcuts = this;

  constructor(private readonly left: LeftSide) {}

  private copyOfBound(): Placement {
    const { key, slots, frame, scale, values } = this.left;
    return { key, slots: slots.slice(), frame: frame.slice(), scale, values: values.slice() };
  }

  /** Binds each match in turn, those of the oldest reference first, until `found` gives true. */
  private visit(found: () => boolean, touching?: number): boolean {
    const { left } = this;
    const { design, surroundings, patterns } = left;
    const alone = touching !== undefined && patterns.length === 1;
    const references = alone
      ? Int32Array.of(touching)
      : surroundings.ofKind(patterns[0].element.type, patterns[0].label);
    const byAge = (a: number, b: number): number => design.ageOf(a) - design.ageOf(b);
    if (references.some((slot, n) => n > 0 && byAge(references[n - 1], slot) > 0)) references.sort(byAge);
    const search = {
      found: () => (touching === undefined || left.slots.includes(touching)) && left.forbidden() === NO_SLOT && found(),
    };
    return references.some((slot) => left.searchFrom(slot, search));
  }

  findAll(limit: number, touching?: number): Placements {
    const placements: Placement[] = [];
    const cut = this.visit(() => placements.length >= limit || !placements.push(this.copyOfBound()), touching);
    return cut ? { placements, more: `Only the first ${countText(limit)} matches are listed.` } : { placements };
  }

  holds({ slots }: Placement): boolean {
    return Array.from(slots).every((slot) => this.left.design.isLive(slot));
  }

  nearestMiss(): NearMiss {
    return nearestMiss(this.left);
  }

  queue(pick: PickMode, growing: boolean): MatchQueue {
    return new KeptMatches(this.left, pick, growing);
  }

  sweep(limit: number): Sweep {
    const { left } = this;
    const slots = new Int32Array(left.slots.length);
    const width = 1 + slots.length;
    const records = new IntList();
    const overflowed = this.visit(() => {
      if (records.length >= width * Math.min(limit, matchBudget(left.design, width))) return true;
      records.push(left.variant);
      for (const slot of left.slots) records.push(slot);
      return false;
    });
    return {
      count: records.length / width,
      overflowed,
      at(index) {
        // A right side that writes a matched element out again leaves it in the design, in another slot.
        for (let k = 0; k < slots.length; k++) slots[k] = left.design.successorOf(records.data[index * width + 1 + k]);
        return !slots.includes(NO_SLOT) && left.load(records.data[index * width], slots) ? left : null;
      },
    };
  }

  find(key: string): Placement | null {
    const { left } = this;
    const [variant, ...ids] = partsOfKey(key);
    const slots = ids.map((id) => left.design.slotOfId(String(id)));
    if (
      !Number.isInteger(variant) ||
      Number(variant) < 0 ||
      slots.length !== left.slots.length ||
      slots.includes(NO_SLOT)
    )
      return null;
    return left.load(Number(variant), slots) && left.forbidden() === NO_SLOT ? this.copyOfBound() : null;
  }
}
