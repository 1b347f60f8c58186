import type { Move, WrittenStage } from '../../../grammar/document.ts';
import { Store } from '../../services/state/store.ts';
import type { ApplicationRequest } from '../engine/proposal.ts';
import { type DocumentStore, movesOf } from './document.ts';
import type { EditorStore } from './editor.ts';
import { settings } from './settings.ts';

export type RunMove = Extract<Move, { kind: 'run' }>;
/** Which rules a run takes: as the grammar's stages say, all in turn, all at random, or the open one alone. */
export type RuleOrder = 'stages' | 'list' | 'random' | 'open';
export type StripKind = 'next' | 'outcomes' | 'solutions' | 'kept';

export interface ChoiceState extends Pick<ApplicationRequest, 'rule' | 'match' | 'values'> {
  /** Whether matches are highlighted and the application previewed. A design that was just run is shown plain. */
  previewing: boolean;
  /** Whether Why no match is open. */
  explaining: boolean;
  strip: StripKind | null;
  seed: number;
  /** Undefined leaves the number to the stages. */
  steps: number | undefined;
  rules: RuleOrder;
  solutions: number;
  /** The derivations that the last run of several solutions offers. */
  offered: { before: Move[]; runs: RunMove[] };
}

const NO_CHOICE = { rule: null, match: null, values: {} };

/** What the user has chosen for the next application and the next run. */
export class ChoiceStore extends Store<ChoiceState> {
  readonly #document: DocumentStore;
  readonly #editor: EditorStore;
  #lastRun?: RunMove;

  constructor(document: DocumentStore, editor: EditorStore) {
    super({
      ...NO_CHOICE,
      previewing: false,
      explaining: false,
      strip: null,
      seed: 1,
      steps: undefined,
      rules: 'stages',
      solutions: 1,
      offered: { before: [], runs: [] },
    });
    this.#document = document;
    this.#editor = editor;
    this.#adoptLastRun();
    // An edit makes some choices pointless.
    document.subscribe(({ project }, before) => {
      if (movesOf(project) !== movesOf(before.project)) {
        this.setState(NO_CHOICE);
        editor.setState({ picked: [] });
      } else if (project.document !== before.project.document) this.setState({ rule: null, values: {} });
      this.#adoptLastRun();
    });
    editor.subscribe(({ rule }, before) => {
      if (rule !== before.rule) this.setState({ ...NO_CHOICE, previewing: rule !== null, explaining: false });
    });
  }

  /** The application that Apply asks for. */
  get request(): ApplicationRequest {
    const { rule, match, values, rules, seed } = this.getState();
    const { ruleBy, matchBy, valuesBy } = settings.getState();
    const order = rules === 'random' ? 'random' : 'list';
    return { rule: rule ?? (ruleBy === 'user' ? this.#openRule : null), match, values, matchBy, valuesBy, order, seed };
  }

  /** The run that Run asks for. */
  get runMove(): RunMove {
    const { seed, steps, rules } = this.getState();
    const open = this.#openRule;
    const stage: WrittenStage | false =
      rules === 'open' ? open !== null && { rules: [open] } : rules !== 'stages' && { order: rules };
    return { kind: 'run', seed, ...(steps !== undefined && { steps }), ...(stage && { stages: [stage] }) };
  }

  get #openRule(): string | null {
    return this.#document.checked.grammar.rules[this.#editor.getState().rule ?? -1]?.name ?? null;
  }

  /** Makes the settings those of the run that is on show. */
  #adoptLastRun(): void {
    const run = movesOf(this.#document.project).findLast((move) => move.kind === 'run');
    const isNew = run && run !== this.#lastRun;
    this.#lastRun = run;
    if (!isNew) return;
    const [{ order, rules } = {}] = run.stages ?? [];
    const taken = rules?.length === 1 ? 'open' : order === 'list' || order === 'random' ? order : 'stages';
    this.setState({ seed: run.seed, steps: run.steps, rules: taken });
  }
}
