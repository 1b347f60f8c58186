/** What the engine does for a matcher that can only list all matches: it lists them again after each change. */
import type { Random } from '../geometry/random.ts';
import type { PickMode } from '../grammar/document.ts';
import { LIMITS } from '../grammar/limits.ts';
import type { Design } from './design.ts';
import type { Matcher, MatchQueue, Overflow, Placement, Shortcuts } from './matcher.ts';
import { ageOrder } from './stages.ts';

/** A search's `more` cannot tell an overflow: a left side that can slide always has more than are listed. */
export function searchAll(matcher: Matcher, limit = Infinity): Overflow & { placements: Placement[] } {
  const most = Math.min(limit, LIMITS.matches);
  const { placements, gaveUp } = matcher.findAll(most + 1);
  const overflowed = placements.splice(most).length > 0;
  return { placements, overflowed, gaveUp };
}

class SearchedMatches implements MatchQueue {
  overflowed = false;
  gaveUp = false;
  /** In order, the next one last. */
  private open: Placement[] = [];
  private searchedAt = -1;

  constructor(
    private readonly matcher: Matcher,
    private readonly design: Design,
    private readonly pick: PickMode,
  ) {}

  draw(random: Random): Placement | null {
    const { design } = this;
    const order = ageOrder(this.pick);
    const changes = design.slotCount + design.removals.length;
    if (changes !== this.searchedAt) {
      this.searchedAt = changes;
      const { placements, overflowed, gaveUp = false } = searchAll(this.matcher);
      this.overflowed = overflowed;
      this.gaveUp = gaveUp;
      this.open = overflowed || gaveUp ? [] : placements.reverse();
      const age = ({ slots }: Placement): number => Math.max(...Array.from(slots, (slot) => design.ageOf(slot)));
      if (order) this.open.sort((a, b) => order * (age(b) - age(a)));
    }
    if (!order) this.open.push(...this.open.splice(random.below(this.open.length), 1));
    return this.open.at(-1) ?? null;
  }

  setAside(): void {
    this.open.pop();
  }
}

export function shortcutsOf(matcher: Matcher, design: Design): Shortcuts {
  return (
    matcher.shortcuts ?? {
      queue: (pick) => new SearchedMatches(matcher, design, pick),
      sweep(limit) {
        const { placements, ...overflow } = searchAll(matcher, limit);
        return {
          ...overflow,
          count: placements.length,
          at: (index) => (matcher.holds(placements[index]) ? placements[index] : null),
        };
      },
      find: (key) => matcher.findAll(LIMITS.matches).placements.find((placement) => placement.key === key) ?? null,
    }
  );
}
