import { Dices, FastForward, Settings2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { continueRun, LARGEST_SEED, runWithNewSeed } from '../../model/commands/applying.ts';
import type { RuleOrder } from '../../model/workspace/choice.ts';
import { setElementLimit } from '../../model/workspace/settings.ts';
import {
  Button,
  IconButton,
  Labelled,
  NumberField,
  Popover,
  Section,
  Select,
  Tooltip,
} from '../../widgets/controls/index.ts';
import { useChecked, useChoice, useDerivation, useEditor, useSettings, useWorkspace } from '../shared/hooks.ts';
import './derivation.css';

const MOST_SOLUTIONS = 48;

export function RunPanel(): ReactNode {
  const { seed, steps, rules, solutions } = useChoice();
  const set = useWorkspace().choice.setState;
  const elementLimit = useSettings((state) => state.elementLimit);
  const { grammar } = useChecked();
  const open = grammar.rules[useEditor((state) => state.rule) ?? -1];
  const report = useDerivation((state) => state.history.reports.at(-1));
  const orders: { value: RuleOrder; label: string; disabled?: boolean }[] = [
    { value: 'stages', label: 'As the stages say' },
    { value: 'list', label: 'All, in list order' },
    { value: 'random', label: 'All, in random order' },
    { value: 'open', label: open ? `Only “${open.name}”` : 'Only the open rule', disabled: !open },
  ];
  const idle = !grammar.rules.length;

  const actions = (
    <>
      <Tooltip text="Run on from the design on show, instead of running again">
        <Button variant="quiet" icon={FastForward} disabled={idle} onClick={continueRun}>
          Continue
        </Button>
      </Tooltip>
      <Popover label="Run limits" trigger={<IconButton icon={Settings2} label="Run limits" />}>
        <Labelled label="Element limit">
          <NumberField label="Element limit" value={elementLimit} integer min={1} onCommit={setElementLimit} />
        </Labelled>
        <p className="muted small">A run stops when the design has this many elements, and keeps what it has.</p>
      </Popover>
    </>
  );

  return (
    <Section title="Run" actions={actions}>
      <div className="run-settings">
        <span className="muted">Applications</span>
        <NumberField
          label="Applications"
          placeholder={rules === 'stages' ? 'auto' : '10'}
          value={steps}
          integer
          min={0}
          onCommit={(typed) => set({ steps: typed })}
          onClear={() => set({ steps: undefined })}
        />
        <span className="muted">Seed</span>
        <div className="row">
          <NumberField
            label="Seed"
            value={seed}
            integer
            min={0}
            max={LARGEST_SEED}
            onCommit={(typed) => set({ seed: typed })}
          />
          <IconButton
            icon={Dices}
            label="Run with the next seed"
            shortcut="Mod+Shift+Enter"
            disabled={idle}
            onClick={runWithNewSeed}
          />
        </div>
        <span className="muted">Solutions</span>
        <NumberField
          label="Solutions"
          value={solutions}
          integer
          min={1}
          max={MOST_SOLUTIONS}
          onCommit={(typed) => set({ solutions: typed })}
        />
        <div className="run-order">
          <Select label="Rules to run" value={rules} options={orders} onChange={(order) => set({ rules: order })} />
        </div>
      </div>
      {report && (
        <output aria-label="Why the run stopped" className="muted small">
          {report.message}
        </output>
      )}
    </Section>
  );
}
