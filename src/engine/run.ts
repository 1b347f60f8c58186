/** One seeded run through the stages, and why it stopped, in words. */
import type { Stopped } from '../grammar/document.ts';
import type { Grammar, Rule, Stage } from '../grammar/grammar.ts';
import type { RunReport } from './results.ts';
import type { Rewriter } from './rewriter.ts';
import { SeededChooser, type SeedOptions } from './seeded-chooser.ts';
import { StageRunner } from './stage-runner.ts';
import { resolveStages } from './stages.ts';
import type { WorkingDesign } from './working-design.ts';

export interface RunOptions extends SeedOptions {
  /** Steps in all; the last stage takes what is left. */
  steps?: number;
  /** In place of the grammar's own. */
  stages?: Stage[];
}

function whyStuck(rewriters: Rewriter[]): string {
  if (!rewriters.length) return 'There is no rule to apply.';
  // The first rule that was refused for each cause. That nothing would change is said once for all.
  const causes = new Map<string, string>();
  for (const rewriter of rewriters) {
    const refusal = rewriter.refusal();
    if (refusal && refusal.reason !== 'unchanged' && !causes.has(refusal.message))
      causes.set(refusal.message, `"${rewriter.rule.name}" was last refused: ${refusal.message}`);
  }
  return ['No rule has a match left that would change the design.', ...[...causes.values()].slice(0, 2)].join(' ');
}

const MESSAGES: Record<Stopped, (chooser: SeededChooser) => string> = {
  steps: () => 'All steps are taken.',
  'no-match': ({ rewriters }) => whyStuck(rewriters),
  limit: ({ cause }) => `${cause} The design is unfinished.`,
};

export function runSeeded(
  grammar: Grammar,
  working: WorkingDesign,
  rewriterOf: (rule: Rule) => Rewriter,
  options: RunOptions,
): RunReport {
  const chooser = new SeededChooser(working, rewriterOf, options);
  const stopped = new StageRunner(resolveStages(grammar, options.stages), { steps: options.steps }).run(chooser);
  return { seed: options.seed, applied: chooser.applied, stopped, message: MESSAGES[stopped](chooser) };
}
