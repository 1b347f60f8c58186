import { Dices } from 'lucide-react';
import type { ReactNode } from 'react';
import { LARGEST_SEED, run, runWithNewSeed } from '../../../model/commands/applying.ts';
import { currentWorkspace } from '../../../model/workspace/studio.ts';
import { IconButton, Labelled, NumberField, Section } from '../../../widgets/controls/index.ts';
import { useChecked, useChoice, useDerivation } from '../../shared/hooks.ts';

function runWith(seed: number): void {
  currentWorkspace().choice.setState({ seed });
  run();
}

/** Tries the study on another design of the grammar. */
export function Seed(): ReactNode {
  const seed = useChoice((state) => state.seed);
  const { step, history } = useDerivation();
  if (!useChecked().grammar.rules.length) return null;
  return (
    <Section title="Design">
      <Labelled label="Seed">
        <NumberField label="Seed" value={seed} integer min={0} max={LARGEST_SEED} onCommit={runWith} />
        <IconButton icon={Dices} label="Run with the next seed" onClick={runWithNewSeed} />
      </Labelled>
      {step !== null && (
        <p className="result-notice small">
          The timeline in Design stands at step {step} of {history.applied}, and that is the design solved here.
        </p>
      )}
    </Section>
  );
}
