/**
 * What stages mean. A step has candidates: the stage's rules, of which it applies one, or under `pick: all` every match
 * that there is as it begins, each of which gets its turn. A refusal passes the turn on and is no step. A stage ends
 * after its steps, or with a step that applies nothing. What this leaves open is up to a chooser.
 */
import type { Stopped } from '../grammar/document.ts';
import type { Rule } from '../grammar/grammar.ts';
import type { ResolvedStage } from './stages.ts';

/** What the runner tells and asks as it goes from step to step. */
export interface StepListener {
  /** Set to end the run at once. */
  readonly halted?: Stopped | null;
  /** `steps` is the most that the stage will take. */
  beginStage?(stage: ResolvedStage, steps: number): void;
  /** Counted from 0 in each stage. */
  beginStep?(stage: ResolvedStage, step: number): void;
  /** Under `pick: all`: notes every match of each of the stage's rules, in their order, and gives their number. */
  findMatches?(stage: ResolvedStage): number;
}

/** Makes the choices of one derivation. Rules go by their places in the stage. */
export interface Chooser extends StepListener {
  /** Under `order: random`: the rule to try, by weight, once `tried` others have been refused in this step. */
  drawRule(tried: number, stage: ResolvedStage): number;
  /** Applies the rule at a match that the stage's `pick` allows, with any free values. False if all are refused. */
  applyRule(place: number, stage: ResolvedStage): boolean;
  /** Under `pick: all` and `order: random`: shuffles the noted matches by their rules' weights. */
  shuffleMatches?(): void;
  /** Under `pick: all`: applies a noted match. False if it is refused, or has lost an element. */
  applyMatch?(index: number, stage: ResolvedStage): boolean;
}

export interface RunnerOptions {
  /** Steps in all; the last stage takes what is left. */
  steps?: number;
  /** The rule that was applied last, after which the first stage's turns go on. */
  after?: Rule;
}

/**
 * A position in the stages. `run` takes it to the end with one chooser. To follow every choice, `advance` to a
 * candidate, and tell a `fork` of each application and the runner itself of each refusal.
 */
export class StageRunner {
  /** -1 before the first stage. */
  stageIndex = -1;
  /** The steps begun in this stage. */
  steps = 0;
  /** Under `order: list`, the place of the rule that a step tries first. */
  turn = 0;

  private stageSteps = 0;
  private earlierSteps = 0;
  private candidates = 0;
  private tried = 0;
  /** Whether the latest step has applied nothing so far. */
  private idle = false;

  constructor(
    private readonly stages: readonly ResolvedStage[],
    private readonly options: RunnerOptions = {},
  ) {}

  get stage(): ResolvedStage {
    return this.stages[this.stageIndex];
  }

  /** Whether the candidates are matches and not rules. */
  get isParallel(): boolean {
    return this.stage.pick === 'all';
  }

  /** Whether any candidate that has not had its turn may come next, and not only the first. */
  get isOrderOpen(): boolean {
    return this.stage.order === 'random';
  }

  /** The place of the rule whose turn it is, unless the order is open. */
  get dueRule(): number {
    return (this.turn + this.tried) % this.candidates;
  }

  /** Once `advance` has reached the end: whether the last stage had all its steps. */
  get stopped(): Stopped {
    return this.idle ? 'no-match' : 'steps';
  }

  run(chooser: Chooser): Stopped {
    while (this.advance(chooser)) {
      const { stage, tried } = this;
      if (this.isParallel) {
        if (tried === 0 && this.isOrderOpen) chooser.shuffleMatches?.();
        if (chooser.applyMatch?.(tried, stage)) this.appliedMatch();
        else this.refused();
      } else {
        const place = this.isOrderOpen ? chooser.drawRule(tried, stage) : this.dueRule;
        if (chooser.applyRule(place, stage)) this.appliedRule(place);
        else this.refused();
      }
    }
    return chooser.halted ?? this.stopped;
  }

  /** Goes on to the next candidate, in a later step or stage if need be. False if there is none. */
  advance(listener: StepListener): boolean {
    while (!listener.halted) {
      if (this.tried < this.candidates) return true;
      if (!this.idle && this.steps < this.stageSteps) this.beginStep(listener);
      else if (this.stageIndex + 1 < this.stages.length) this.beginStage(listener);
      else break;
    }
    return false;
  }

  appliedRule(place: number): this {
    if (this.stage.order === 'list') this.turn = (place + 1) % this.candidates;
    this.tried = this.candidates;
    this.idle = false;
    return this;
  }

  appliedMatch(): this {
    this.tried++;
    this.idle = false;
    return this;
  }

  refused(candidates = 1): void {
    this.tried += candidates;
  }

  fork(): StageRunner {
    return Object.assign(new StageRunner(this.stages), this);
  }

  private beginStage(listener: StepListener): void {
    this.earlierSteps += this.idle ? this.steps - 1 : this.steps;
    const stage = this.stages[++this.stageIndex];
    const { steps: inAll, after } = this.options;
    const left = (inAll ?? Infinity) - this.earlierSteps;
    const takesRest = inAll !== undefined && this.stageIndex === this.stages.length - 1;
    this.stageSteps = takesRest ? left : Math.min(left, stage.steps);
    this.steps = 0;
    this.idle = false;
    this.turn = after && this.stageIndex === 0 && stage.order === 'list' ? stage.rules.indexOf(after) + 1 : 0;
    listener.beginStage?.(stage, this.stageSteps);
  }

  private beginStep(listener: StepListener): void {
    const { stage } = this;
    listener.beginStep?.(stage, this.steps);
    this.steps++;
    this.candidates = this.isParallel ? (listener.findMatches?.(stage) ?? 0) : stage.rules.length;
    this.tried = 0;
    this.idle = true;
  }
}
