/** Computes a number from the numbered slots of a rule. True is 1 and false is 0. */
export type Evaluator = (slots: Float64Array) => number;

export interface Expression {
  readonly text: string;
  /** Each name that it reads, once: `shrink`, `L0.height`, `world.z`. */
  readonly names: readonly string[];
  /** Closures over the evaluators that `resolve` gives for the names. Comparisons hold within `tolerance`. */
  compile(resolve: (name: string) => Evaluator, tolerance: number): Evaluator;
}

/** The expression that is one name and nothing else. */
export const nameExpression = (name: string): Expression => ({
  text: name,
  names: [name],
  compile: (resolve) => resolve(name),
});
