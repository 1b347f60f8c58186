import { Random } from '../geometry/random.ts';
import type { Stopped } from '../grammar/document.ts';
import type { Rule } from '../grammar/grammar.ts';
import { countText, LIMITS } from '../grammar/limits.ts';
import { choiceCount, combination, drawing, noting, type ValueSource } from './free-values.ts';
import type { MatchQueue, Overflow, Placement, Sweep } from './matcher.ts';
import { Preallocator } from './preallocator.ts';
import { ProgressClock } from './progress-clock.ts';
import type { ApplyMove } from './results.ts';
import type { Reason, Rewriter } from './rewriter.ts';
import type { Chooser } from './stage-runner.ts';
import { type ResolvedStage, shuffledByWeight } from './stages.ts';
import type { WorkingDesign } from './working-design.ts';

/** Returning true cancels the run. */
export type ProgressListener = (applied: number, size: number) => unknown;

export interface SeedOptions {
  seed: number;
  /** Ends the run after this many applications. */
  upTo?: number;
  onProgress?: ProgressListener;
  onApplied?: (move: ApplyMove) => void;
}

/** A refused match with free values is drawn again this often, or in all its combinations if there are few. */
const DRAWS = 100;
const FEW_COMBINATIONS = 1024;
/** Rules that only exchange elements never reach the limit on elements, but their history takes memory too. */
const SLOTS_PER_ELEMENT = 4;

/** Draws every choice from a seed. Archives store a run as its seed, so the order of the draws must never change. */
export class SeededChooser implements Chooser {
  applied = 0;
  halted: Stopped | null = null;
  /** Why it halted with the design unfinished. */
  cause = '';
  /** Those of the present stage. */
  rewriters: Rewriter[] = [];

  private readonly random: Random;
  private readonly drawValue: ValueSource;
  private readonly chosen = new Map<string, number>();
  private readonly blockers = new Set<number>();
  private readonly clock = new ProgressClock();
  private preallocator: Preallocator;
  private queues: MatchQueue[] = [];
  /** The rules' places, those drawn in this step first. */
  private drawnRules: number[] = [];
  private sweeps: Sweep[] = [];
  private matches: { place: number; index: number }[] = [];

  constructor(
    private readonly working: WorkingDesign,
    private readonly rewriterOf: (rule: Rule) => Rewriter,
    private readonly options: SeedOptions,
  ) {
    this.random = new Random(options.seed);
    this.drawValue = drawing(this.random);
    this.preallocator = new Preallocator(working, 0);
    this.checkUpTo();
  }

  beginStage({ rules, pick }: ResolvedStage, steps: number): void {
    this.rewriters = rules.map(this.rewriterOf);
    for (const rewriter of this.rewriters) rewriter.reason = null;
    const growing = this.rewriters.every(({ onlyAdds }) => onlyAdds);
    this.queues = pick === 'all' ? [] : this.rewriters.map(({ shortcuts }) => shortcuts.queue(pick, growing));
    this.drawnRules = [...rules.keys()];
    this.preallocator = new Preallocator(this.working, steps);
  }

  drawRule(tried: number): number {
    const { drawnRules: places, rewriters } = this;
    let total = 0;
    for (let n = tried; n < places.length; n++) total += rewriters[places[n]].rule.weight;
    let drawn = tried;
    for (let rest = this.random.next() * total; drawn < places.length - 1; drawn++) {
      rest -= rewriters[places[drawn]].rule.weight;
      if (rest < 0) break;
    }
    const place = places[drawn];
    places[drawn] = places[tried];
    places[tried] = place;
    return place;
  }

  applyRule(place: number): boolean {
    const rewriter = this.rewriters[place];
    const queue = this.queues[place];
    const blockersUnknown = rewriter.draws || rewriter.rule.within !== null;
    while (!this.halted) {
      const placement = queue.draw(this.random);
      if (!placement) break;
      const applied = this.attempt(rewriter, placement);
      if (!applied || rewriter.isSpent()) queue.setAside(rewriter.blockers, blockersUnknown && !applied);
      if (applied) {
        this.preallocator.count();
        return true;
      }
    }
    this.checkOverflow(queue, rewriter.rule);
    return false;
  }

  findMatches({ rules }: ResolvedStage): number {
    this.sweeps = this.rewriters.map(({ shortcuts }) => shortcuts.sweep(Infinity));
    for (const [place, sweep] of this.sweeps.entries()) if (this.checkOverflow(sweep, rules[place])) return 0;
    this.matches = this.sweeps.flatMap(({ count }, place) =>
      Array.from({ length: count }, (_, index) => ({ place, index })),
    );
    this.preallocator = new Preallocator(this.working, this.matches.length);
    return this.matches.length;
  }

  shuffleMatches(): void {
    const { matches, rewriters, random } = this;
    this.matches = shuffledByWeight(
      matches,
      ({ place }) => rewriters[place].rule.weight,
      () => random.next(),
    );
  }

  applyMatch(noted: number): boolean {
    const { place, index } = this.matches[noted];
    const placement = this.sweeps[place].at(index);
    const applied = placement !== null && this.attempt(this.rewriters[place], placement);
    this.preallocator.count();
    return applied;
  }

  /** Whether the match was applied. */
  private attempt(rewriter: Rewriter, placement: Placement): boolean {
    let reason = this.plan(rewriter, placement, this.drawValue);
    if (reason !== null && reason !== 'limit' && rewriter.right.freeValues.length > 0)
      reason = this.planAgain(rewriter, placement);
    if (reason === null) this.commit(rewriter, placement);
    else if (reason === 'limit')
      this.haltUnfinished(`The run has reached the limit of ${countText(this.working.elementLimit)} elements.`);
    this.tellProgress();
    return reason === null;
  }

  private plan(rewriter: Rewriter, placement: Placement, values: ValueSource): Reason | null {
    if (!this.options.onApplied) return rewriter.plan(placement, values, false);
    this.chosen.clear();
    return rewriter.plan(placement, noting(values, this.chosen), false);
  }

  /** Draws the free values again until they fit. If none do, the rewriter's `blockers` are those of every draw. */
  private planAgain(rewriter: Rewriter, placement: Placement): Reason | null {
    const { freeValues, choosesPerCopy } = rewriter.right;
    const count = choosesPerCopy ? Infinity : freeValues.reduce((product, free) => product * choiceCount(free), 1);
    const order = count <= FEW_COMBINATIONS ? this.random.shuffle([...Array(count).keys()]) : null;
    this.blockers.clear();
    for (let n = 0; n < (order?.length ?? DRAWS); n++) {
      const reason = this.plan(rewriter, placement, order ? combination(order[n]) : this.drawValue);
      if (reason === null || reason === 'limit') return reason;
      for (const slot of rewriter.blockers.values()) this.blockers.add(slot);
    }
    for (const slot of rewriter.blockers.values()) this.blockers.delete(slot);
    for (const slot of this.blockers) rewriter.blockers.push(slot);
    return rewriter.reason;
  }

  private commit(rewriter: Rewriter, placement: Placement): void {
    const { design, elementLimit } = this.working;
    this.options.onApplied?.({
      kind: 'apply',
      rule: rewriter.rule.name,
      match: placement.key,
      values: Object.fromEntries(this.chosen),
    });
    rewriter.commit();
    this.applied++;
    this.checkUpTo();
    if (design.slotCount > SLOTS_PER_ELEMENT * Math.max(elementLimit, LIMITS.elements))
      this.haltUnfinished(`The run has made ${countText(design.slotCount)} elements, more than its history can hold.`);
  }

  private checkUpTo(): void {
    if (this.applied >= (this.options.upTo ?? Infinity)) this.halted = 'steps';
  }

  private checkOverflow({ overflowed, gaveUp }: Overflow, { name }: Rule): boolean {
    if (overflowed) this.haltUnfinished(`Rule "${name}" has more matches than a run can hold.`);
    else if (gaveUp) this.haltUnfinished(`The search for matches of rule "${name}" has reached its limit of tries.`);
    return overflowed || gaveUp === true;
  }

  private tellProgress(): void {
    const { onProgress } = this.options;
    if (!onProgress || !this.clock.isDue()) return;
    if (onProgress(this.applied, this.working.design.size) === true) this.haltUnfinished('The run was cancelled.');
    this.clock.restart();
  }

  private haltUnfinished(cause: string): void {
    this.halted = 'limit';
    this.cause = cause;
  }
}
