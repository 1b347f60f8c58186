/** Shapewright as a library, for Node and for bundlers. Grammars and designs go in and out as plain documents. */
import type { Match, MatchList, RunReport } from '../engine/results.ts';
import { EXPORTERS, type ExportFormat } from '../exchange/exporters.ts';
import { quoted } from '../expressions/suggest.ts';
import { Random } from '../geometry/random.ts';
import { readProject } from '../grammar/archive.ts';
import { checkGrammar, requireGrammar } from '../grammar/check.ts';
import { listed } from '../grammar/conform.ts';
import type { GrammarDocument } from '../grammar/document.ts';
import { InputError, type Problem } from '../grammar/problem.ts';
import { readDocument } from '../grammar/read.ts';
import { derivedDocument } from '../grammar/write.ts';
import { startDerivation } from '../interpreter/start.ts';
import type { Measurements } from '../solids/measure.ts';
import type { Simulated, SimulateOptions } from './simulate.ts';

export type { WrittenElement, WrittenRule, WrittenStage, WrittenStudy, WrittenValue } from '../grammar/document.ts';
export { describeProblem } from '../grammar/problem.ts';
export { documentText as write } from '../grammar/write.ts';
export type { StudyResults } from '../simulation/results/results.ts';
export type {
  ExportFormat,
  GrammarDocument,
  Match,
  MatchList,
  Measurements,
  Problem,
  RunReport,
  Simulated,
  SimulateOptions,
};
export { InputError };

export interface StartOptions {
  /** Values in place of the grammar's own. */
  parameters?: Record<string, number>;
  /** A run stops at this many elements. */
  elementLimit?: number;
}

export interface RunOptions {
  /** 1 if left out. */
  seed?: number;
  /** Steps in all; the last stage takes what is left. */
  steps?: number;
}

/** A design that changes as rules are applied to it. */
export interface Derivation {
  /** The number of applications so far. */
  readonly applied: number;
  matches(rule: string): MatchList;
  /** Why the rule has no match, or null if it has one. */
  explain(rule: string): string | null;
  /**
   * Applies a match, and gives null, or the reason for which it was refused. Free values are given by name (`R1.yaw`),
   * or drawn from a seed; any others are as drawn in the editor.
   */
  apply(match: Match, values?: Record<string, number> | number): string | null;
  /** Takes back the last application, and gives whether there was one. */
  undo(): boolean;
  /** Runs the grammar's stages on the design as it stands. */
  run(options?: RunOptions): RunReport;
  /** The design as it stands, as a document with no rules. */
  design(): GrammarDocument;
}

/** Reads a grammar from its text, or a grammar or an archive from its bytes. Throws `InputError`. */
export const read = (input: string | Uint8Array): GrammarDocument =>
  typeof input === 'string' ? readDocument(input) : readProject(input).document;

/** Every problem of the grammar; none if it can run. */
export function check(grammar: GrammarDocument): Problem[] {
  const checked = checkGrammar(grammar);
  try {
    if (!checked.problems.length) startDerivation(checked.grammar);
    return checked.problems;
  } catch (error) {
    if (error instanceof InputError) return error.problems;
    throw error;
  }
}

/** Starts from the grammar's initial design. Throws `InputError` if the grammar has problems. */
export function start(grammar: GrammarDocument, { parameters, elementLimit }: StartOptions = {}): Derivation {
  const checked = requireGrammar(grammar, parameters);
  const derivation = startDerivation(checked, { elementLimit });
  return {
    get applied() {
      return derivation.applied;
    },
    matches: (rule) => derivation.matches(rule),
    explain: (rule) => derivation.explain(rule)?.message ?? null,
    apply: (match, values) =>
      derivation.apply(match, typeof values === 'number' ? new Random(values) : values).refusal?.message ?? null,
    undo: () => derivation.undo(),
    run: ({ seed = 1, steps } = {}) => derivation.run({ seed, steps }),
    design: () => derivedDocument(checked, derivation.elements()),
  };
}

/** What `shapewright run` prints. */
export function derive(grammar: GrammarDocument, options: StartOptions & RunOptions = {}): GrammarDocument {
  const derivation = start(grammar, options);
  const { seed, applied, stopped } = derivation.run(options);
  return { ...derivation.design(), derivation: { seed, applied, stopped } };
}

function elementsOf(design: GrammarDocument) {
  const grammar = requireGrammar({ ...design, rules: [], stages: [] });
  return [startDerivation(grammar).elements(), grammar] as const;
}

/** Measures the part that the document's `design` stands for. No rule is run. */
export async function measure(design: GrammarDocument): Promise<Measurements> {
  const [elements, { document }] = elementsOf(design);
  return (await import('../solids/measure.ts')).measure(elements, document);
}

/** Solves the document's `studies` on its `design`. No rule is run. It keeps the calling thread busy until it ends. */
export async function simulate(design: GrammarDocument, options: SimulateOptions = {}): Promise<Simulated> {
  return (await import('./simulate.ts')).simulate(...elementsOf(design), options);
}

export interface ExportOptions {
  /** In STEP and GLB: each solid by itself, in place of the one part. */
  separate?: boolean;
  /** Told of whatever the file cannot hold. */
  onNote?(note: string): void;
}

/** The bytes of a file of the document's `design`. No rule is run. */
export async function exportDesign(
  design: GrammarDocument,
  format: ExportFormat,
  options: ExportOptions = {},
): Promise<Uint8Array> {
  if (!Object.hasOwn(EXPORTERS, format)) {
    throw new InputError(`the format must be ${listed(Object.keys(EXPORTERS))}, not ${quoted(String(format))}`);
  }
  const [elements, { document }] = elementsOf(design);
  return EXPORTERS[format].write(elements, { ...document, ...options });
}
