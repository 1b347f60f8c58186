/** What the engine does for a matcher that can only list all matches: it lists them again after each change. */
import type { Random } from '../geometry/random.ts';
import type { PickMode } from '../grammar/document.ts';
import { LIMITS } from '../grammar/limits.ts';
import type { Design } from './design.ts';
import type { Matcher, MatchQueue, Placement, Shortcuts } from './matcher.ts';

class SearchedMatches implements MatchQueue {
  readonly overflowed = false;
  /** In order, the next one last. */
  private open: Placement[] = [];
  private searchedAt = -1;

  constructor(
    private readonly matcher: Matcher,
    private readonly design: Design,
    private readonly pick: PickMode,
  ) {}

  draw(random: Random): Placement | null {
    const { design, pick } = this;
    const changes = design.slotCount + design.removals.length;
    if (changes !== this.searchedAt) {
      this.searchedAt = changes;
      this.open = this.matcher.findAll(LIMITS.matches).placements.toReversed();
      const age = ({ slots }: Placement): number => Math.max(...Array.from(slots, (slot) => design.ageOf(slot)));
      if (pick !== 'random') this.open.sort((a, b) => (pick === 'newest' ? age(a) - age(b) : age(b) - age(a)));
    }
    if (pick === 'random') this.open.push(...this.open.splice(random.below(this.open.length), 1));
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
        const { placements } = matcher.findAll(Math.min(limit, LIMITS.matches) + 1);
        const count = Math.min(placements.length, limit, LIMITS.matches);
        return {
          count,
          overflowed: count < placements.length,
          at: (index) => (matcher.holds(placements[index]) ? placements[index] : null),
        };
      },
      find: (key) => matcher.findAll(LIMITS.matches).placements.find((placement) => placement.key === key) ?? null,
    }
  );
}
