import { CirclePause, CirclePlay, RotateCcw, StepBack } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { counted, countText } from '../../../grammar/limits.ts';
import { startOver, takeBack } from '../../model/commands/applying.ts';
import type { DerivationStore } from '../../model/workspace/derivation.ts';
import { IconButton, Slider } from '../../widgets/controls/index.ts';
import { useShortcuts } from '../../widgets/controls/shortcuts.ts';
import { useDerivation, useWorkspace } from '../shared/hooks.ts';
import { BranchMenu } from './BranchMenu.tsx';

const FRAME_MS = 40;
const SLOWEST_STEP_MS = 300;
const LONGEST_PLAY_MS = 8000;

/** Shows the steps one after another, from the start if the end is on show, skipping as many as keeps it short. */
async function play(derivation: DerivationStore, signal: AbortSignal): Promise<void> {
  const { step, history } = derivation.getState();
  const stepMs = Math.min(SLOWEST_STEP_MS, LONGEST_PLAY_MS / history.applied);
  const start = performance.now();
  for (let shown = step; !signal.aborted; ) {
    const due = Math.min(history.applied, (step ?? 0) + Math.floor((performance.now() - start) / stepMs));
    if (due !== shown) derivation.showStep(due);
    shown = due;
    await derivation.derived();
    if (derivation.getState().step === null) return;
    await new Promise((resume) => setTimeout(resume, FRAME_MS));
  }
}

export function Timeline(): ReactNode {
  const applied = useDerivation((state) => state.history.applied);
  const step = Math.min(useDerivation((state) => state.step) ?? applied, applied);
  const size = useDerivation((state) => state.size);
  const busy = useDerivation((state) => state.busy);
  const { derivation } = useWorkspace();
  const [playing, setPlaying] = useState(false);

  useEffect(() => {
    if (!playing) return;
    const stopping = new AbortController();
    void play(derivation, stopping.signal).then(() => stopping.signal.aborted || setPlaying(false));
    return () => stopping.abort();
  }, [derivation, playing]);

  function scrub(to: number): void {
    setPlaying(false);
    derivation.showStep(Math.max(0, Math.min(applied, to)));
  }

  useShortcuts('Applying rules', [
    { keys: ',', label: 'Show the step before', run: () => scrub(step - 1) },
    { keys: '.', label: 'Show the step after', run: () => scrub(step + 1) },
  ]);

  return (
    <div className="working-shape-bar timeline">
      <IconButton icon={RotateCcw} label="Start over" disabled={!applied} onClick={startOver} />
      <IconButton icon={StepBack} label="Take back the last application" disabled={!applied} onClick={takeBack} />
      <IconButton
        icon={playing ? CirclePause : CirclePlay}
        label={playing ? 'Pause' : 'Play the derivation'}
        disabled={!applied}
        onClick={() => setPlaying(!playing)}
      />
      <Slider label="Timeline" value={step} min={0} max={applied} step={1} disabled={!applied} onChange={scrub} />
      <output aria-label="Design" aria-busy={busy} className="muted numeric truncate">
        Step {countText(step)} of {countText(applied)} · {counted(size, 'element')}
      </output>
      <BranchMenu />
    </div>
  );
}
