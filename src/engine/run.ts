import { Random } from '../geometry/random.ts';
import type { Move, Stopped } from '../grammar/document.ts';
import type { Grammar, Stage } from '../grammar/grammar.ts';
import { countText, LIMITS } from '../grammar/limits.ts';
import { choiceCount, combination, drawing, noting, type ValueSource } from './free-values.ts';
import type { MatchQueue, Placement } from './matcher.ts';
import { Preallocator } from './preallocator.ts';
import type { RunReport } from './results.ts';
import type { Reason, Rewriter, WorkingDesign } from './rewriter.ts';
import { scopeOutsideRules } from './sketch.ts';

export type ApplyMove = Extract<Move, { kind: 'apply' }>;

/** Returning true cancels the run. */
export type ProgressListener = (applied: number, size: number) => unknown;

export interface RunOptions {
  seed: number;
  /** Steps in all; the last stage takes what is left. */
  steps?: number;
  /** In place of the grammar's own. */
  stages?: Stage[];
  /** Ends the run after this many applications. */
  upTo?: number;
  onProgress?: ProgressListener;
  onApplied?: (move: ApplyMove) => void;
}

/** A refused match with free values is drawn again this often, or in all its combinations if there are few. */
const DRAWS = 100;
const FEW_COMBINATIONS = 1024;
const PROGRESS_MS = 50;
/** Rules that only exchange elements never reach the limit on elements, but their history takes memory too. */
const SLOTS_PER_ELEMENT = 4;

export function stepsOf(grammar: Grammar, stage: Stage): number {
  const scope = scopeOutsideRules(grammar);
  return Math.max(0, Math.floor(scope.rightEvaluator(stage.steps)(scope.blank()) + 1e-6)) || 0;
}

/** One seeded run through the stages. */
export class Run {
  private applied = 0;
  /** Set when the run must end at once. */
  private ending: { stopped: Stopped; message: string } | null = null;
  private readonly random: Random;
  private readonly draw: ValueSource;
  private readonly chosen = new Map<string, number>();
  private readonly blockers = new Set<number>();
  private reportedAt = performance.now();
  private lookedAt = this.reportedAt;
  private attemptsPerLook = 1;
  private attemptsToLook = 1;

  constructor(
    private readonly grammar: Grammar,
    private readonly working: WorkingDesign,
    private readonly rewriterAt: (index: number) => Rewriter,
    private readonly options: RunOptions,
  ) {
    this.random = new Random(options.seed);
    this.draw = drawing(this.random);
  }

  execute(): RunReport {
    const { seed, steps: total, stages = this.grammar.stages } = this.options;
    let left = total ?? Infinity;
    let stuck: Rewriter[] | null = null;
    this.checkUpTo();
    for (const [index, stage] of stages.entries()) {
      if (this.ending) break;
      const takesRest = total !== undefined && index === stages.length - 1;
      const steps = takesRest ? left : Math.min(left, stepsOf(this.grammar, stage));
      const rules = stage.rules.map(this.rewriterAt).filter(({ rule }) => stage.order !== 'random' || rule.weight > 0);
      for (const rewriter of rules) rewriter.reason = null;
      const taken = stage.pick === 'all' ? this.inParallel(stage, rules, steps) : this.oneByOne(stage, rules, steps);
      left -= taken;
      stuck = taken < steps ? rules : null;
    }
    const { stopped, message } =
      this.ending ?? (stuck ? { stopped: 'no-match' as const, message: whyStuck(stuck) } : STEPS_TAKEN);
    return { seed, applied: this.applied, stopped, message };
  }

  private stopUnfinished(cause: string): void {
    this.ending = { stopped: 'limit', message: `${cause} The design is unfinished.` };
  }

  private checkUpTo(): void {
    if (this.applied >= (this.options.upTo ?? Infinity)) this.ending = STEPS_TAKEN;
  }

  private report(): void {
    const { onProgress } = this.options;
    if (!onProgress || --this.attemptsToLook > 0) return;
    // A look at the clock costs as much as a quick attempt, so quick attempts share one.
    const now = performance.now();
    this.attemptsPerLook = now - this.lookedAt < 1 ? Math.min(2 * this.attemptsPerLook, 16) : 1;
    this.attemptsToLook = this.attemptsPerLook;
    this.lookedAt = now;
    if (now - this.reportedAt < PROGRESS_MS) return;
    if (onProgress(this.applied, this.working.design.size) === true) this.stopUnfinished('The run was cancelled.');
    this.reportedAt = performance.now();
  }

  private plan(rewriter: Rewriter, placement: Placement, choose: ValueSource): Reason | null {
    if (!this.options.onApplied) return rewriter.plan(placement, choose, false);
    this.chosen.clear();
    return rewriter.plan(placement, noting(choose, this.chosen), false);
  }

  /** Draws the free values again until they fit. If none do, the rewriter's `blockers` are those of every draw. */
  private planAgain(rewriter: Rewriter, placement: Placement): Reason | null {
    const { freeValues, choosesPerCopy } = rewriter.right;
    const count = choosesPerCopy ? Infinity : freeValues.reduce((product, free) => product * choiceCount(free), 1);
    const order = count <= FEW_COMBINATIONS ? this.random.shuffle([...Array(count).keys()]) : null;
    this.blockers.clear();
    for (let n = 0; n < (order?.length ?? DRAWS); n++) {
      const reason = this.plan(rewriter, placement, order ? combination(order[n]) : this.draw);
      if (reason === null || reason === 'limit') return reason;
      for (const slot of rewriter.blockers.values()) this.blockers.add(slot);
    }
    for (const slot of rewriter.blockers.values()) this.blockers.delete(slot);
    for (const slot of this.blockers) rewriter.blockers.push(slot);
    return rewriter.reason;
  }

  /** Whether the match was applied. */
  private attempt(rewriter: Rewriter, placement: Placement): boolean {
    const { design, elementLimit } = this.working;
    let reason = this.plan(rewriter, placement, this.draw);
    if (reason !== null && reason !== 'limit' && rewriter.right.freeValues.length > 0)
      reason = this.planAgain(rewriter, placement);
    if (reason === null) {
      this.options.onApplied?.({
        kind: 'apply',
        rule: rewriter.rule.name,
        match: placement.key,
        values: Object.fromEntries(this.chosen),
      });
      rewriter.commit();
      this.applied++;
      this.checkUpTo();
      if (design.slotCount > SLOTS_PER_ELEMENT * Math.max(elementLimit, LIMITS.elements)) {
        this.stopUnfinished(
          `The run has made ${countText(design.slotCount)} elements, more than its history can hold.`,
        );
      }
    } else if (reason === 'limit')
      this.stopUnfinished(`The run has reached the limit of ${countText(elementLimit)} elements.`);
    this.report();
    return reason === null;
  }

  private stopForMatches({ rule }: Rewriter): void {
    this.stopUnfinished(`Rule "${rule.name}" has more matches than a run can hold.`);
  }

  /** Applies the rule once, if any of its matches is not refused. */
  private applyOnce(rewriter: Rewriter, queue: MatchQueue): boolean {
    const blockersUnknown = rewriter.draws || rewriter.rule.within !== null;
    while (!this.ending) {
      const placement = queue.draw(this.random);
      if (!placement) break;
      const applied = this.attempt(rewriter, placement);
      if (!applied || rewriter.isSpent()) queue.setAside(rewriter.blockers, blockersUnknown && !applied);
      if (applied) return true;
    }
    if (queue.overflowed) this.stopForMatches(rewriter);
    return false;
  }

  /** Swaps a rule, drawn by weight from `turns[from]` on, to `turns[from]`. */
  private drawByWeight(turns: number[], from: number, rules: Rewriter[]): void {
    let total = 0;
    for (let n = from; n < turns.length; n++) total += rules[turns[n]].rule.weight;
    let drawn = from;
    for (let rest = this.random.next() * total; drawn < turns.length - 1; drawn++) {
      rest -= rules[turns[drawn]].rule.weight;
      if (rest < 0) break;
    }
    const turn = turns[drawn];
    turns[drawn] = turns[from];
    turns[from] = turn;
  }

  /** Gives the number of steps taken. */
  private oneByOne({ order, pick }: Stage, rules: Rewriter[], steps: number): number {
    const growing = rules.every(({ onlyAdds }) => onlyAdds);
    const queues = rules.map(({ shortcuts }) => shortcuts.queue(pick, growing));
    const turns = [...rules.keys()];
    const preallocator = new Preallocator(this.working, steps);
    let first = 0;
    for (let step = 0; step < steps; step++) {
      preallocator.after(step);
      let applied = false;
      for (let tried = 0; !applied; tried++) {
        if (tried === rules.length || this.ending) return step;
        if (order === 'random') this.drawByWeight(turns, tried, rules);
        const turn = turns[(first + tried) % rules.length];
        applied = this.applyOnce(rules[turn], queues[turn]);
        if (applied && order === 'list') first = turn + 1;
      }
    }
    return steps;
  }

  private inParallel({ order }: Stage, rules: Rewriter[], steps: number): number {
    for (let step = 0; step < steps; step++) {
      const before = this.applied;
      const sweeps = rules.map(({ shortcuts }) => shortcuts.sweep(Infinity));
      const overflowed = rules.find((_, turn) => sweeps[turn].overflowed);
      if (overflowed) this.stopForMatches(overflowed);
      const queue = sweeps.flatMap((sweep, turn) =>
        Array.from({ length: sweep.count }, (_, index) => ({ turn, index, key: 0 })),
      );
      if (order === 'random') {
        // Sorting by exponential waiting times shuffles by weight.
        for (const entry of queue) entry.key = -Math.log(1 - this.random.next()) / rules[entry.turn].rule.weight;
        queue.sort((a, b) => a.key - b.key);
      }
      const preallocator = new Preallocator(this.working, queue.length);
      for (let done = 0; done < queue.length; done++) {
        if (this.ending) return step;
        preallocator.after(done);
        const { turn, index } = queue[done];
        const placement = sweeps[turn].at(index);
        if (placement) this.attempt(rules[turn], placement);
      }
      if (this.applied === before) return step;
    }
    return steps;
  }
}

const STEPS_TAKEN = { stopped: 'steps', message: 'All steps are taken.' } as const;

function whyStuck(rules: Rewriter[]): string {
  if (!rules.length) return 'There is no rule to apply.';
  // The first rule that was refused for each cause. That nothing would change is said once for all.
  const causes = new Map<string, string>();
  for (const rewriter of rules) {
    const refusal = rewriter.refusal();
    if (refusal && refusal.reason !== 'unchanged' && !causes.has(refusal.message))
      causes.set(refusal.message, `"${rewriter.rule.name}" was last refused: ${refusal.message}`);
  }
  return ['No rule has a match left that would change the design.', ...[...causes.values()].slice(0, 2)].join(' ');
}
