import { Bookmark, ChevronLeft, ChevronRight, CircleHelp, Eye, LayoutGrid, Play, UserRoundCog } from 'lucide-react';
import type { ReactNode } from 'react';
import { countText } from '../../../grammar/limits.ts';
import {
  applyChosen,
  chooseRule,
  explainRule,
  run,
  runWithNewSeed,
  showMatchAt,
  showStrip,
  stepMatch,
  stopPreviewing,
  takeBack,
} from '../../model/commands/applying.ts';
import type { ChosenBy, Proposal } from '../../model/engine/proposal.ts';
import { settings } from '../../model/workspace/settings.ts';
import { currentWorkspace } from '../../model/workspace/studio.ts';
import {
  Button,
  type Choice,
  IconButton,
  Labelled,
  Popover,
  Segmented,
  Select,
  Tooltip,
} from '../../widgets/controls/index.ts';
import { useShortcuts } from '../../widgets/controls/shortcuts.ts';
import { useChecked, useChoice, useDerivation, useSettings } from '../shared/hooks.ts';
import { keepDesignOnShow } from './keep.ts';

const CHOSEN_BY: Choice<ChosenBy>[] = [
  { value: 'user', label: 'Me' },
  { value: 'system', label: 'The system' },
];
const DECISIONS = [
  ['ruleBy', 'Rule'],
  ['matchBy', 'Match'],
  ['valuesBy', 'Free values'],
] as const;

function WhoChooses(): ReactNode {
  const chosen = useSettings();
  const delegated = DECISIONS.some(([key]) => chosen[key] === 'system');
  return (
    <Popover
      label="Who chooses"
      trigger={<IconButton icon={UserRoundCog} label="Who chooses" className={delegated ? 'is-active' : ''} />}
    >
      <p className="muted">At each Apply, who chooses the…</p>
      {DECISIONS.map(([key, label]) => (
        <Labelled key={key} label={label}>
          <Segmented
            label={`${label} chosen by`}
            value={chosen[key]}
            options={CHOSEN_BY}
            onChange={(chosenBy) => {
              settings.setState({ [key]: chosenBy });
              currentWorkspace().choice.setState({ rule: null, match: null, values: {}, previewing: true });
            }}
          />
        </Labelled>
      ))}
    </Popover>
  );
}

/** A rule that has done its work has no match left, which is no fault. */
function NoMatch({ rule }: { rule: string }): ReactNode {
  const { uses } = useDerivation((state) => state.history);
  const use = uses.get(rule);
  if (!use)
    return (
      <Button variant="quiet" className="no-match" data-stuck={!uses.size} onClick={() => explainRule(rule)}>
        Why no match?
      </Button>
    );
  return (
    <div className="match-stepper">
      <Tooltip text="Show the design just before this rule was first applied">
        <Button variant="quiet" onClick={() => showMatchAt(use.first - 1, rule)}>
          Go to its match
        </Button>
      </Tooltip>
      <IconButton icon={CircleHelp} label="Why no match?" onClick={() => explainRule(rule)} />
    </div>
  );
}

function MatchStepper({ proposal: { rule, count, more, index } }: { proposal: Proposal }): ReactNode {
  if (!count) return <NoMatch rule={rule} />;
  const total = `${countText(count)}${more ? '+' : ''}`;
  return (
    <div className="match-stepper">
      <IconButton icon={ChevronLeft} label="Previous match" shortcut="[" onClick={() => stepMatch(-1)} />
      <output aria-label="Match" className="numeric" title={more}>
        {index < 0 ? `One of ${total}` : `Match ${index + 1} of ${total}`}
      </output>
      <IconButton icon={ChevronRight} label="Next match" shortcut="]" onClick={() => stepMatch(1)} />
    </div>
  );
}

function deselect(): unknown {
  if (currentWorkspace().editor.getState().picked.length) currentWorkspace().editor.setState({ picked: [] });
  else if (!currentWorkspace().editor.getState().selection) stopPreviewing();
  return false;
}

interface ApplyBarProps {
  proposal: Proposal | null | undefined;
  /** Whether the pointer is on Apply, and so asks what it would do. */
  onPeek(peeking: boolean): void;
}

export function ApplyBar({ proposal, onPeek }: ApplyBarProps): ReactNode {
  const { rules } = useChecked().grammar;
  const { previewing, strip } = useChoice();
  const togglePreview = (): void =>
    previewing ? stopPreviewing() : currentWorkspace().choice.setState({ previewing: true });

  useShortcuts('Applying rules', [
    { keys: 'A', label: 'Apply the previewed match', run: applyChosen },
    { keys: '[', label: 'Previous match', run: () => stepMatch(-1) },
    { keys: ']', label: 'Next match', run: () => stepMatch(1) },
    { keys: 'Shift+A', label: 'Take back the last application', run: takeBack },
    { keys: 'Mod+Enter', label: 'Run', run },
    { keys: 'Mod+Shift+Enter', label: 'Run with the next seed', run: runWithNewSeed },
    { keys: 'K', label: 'Keep this design', run: keepDesignOnShow },
    { keys: 'Escape', label: 'Deselect, then hide the preview', run: deselect },
  ]);

  return (
    <div className="working-shape-bar">
      <Select
        label="Rule to apply"
        value={proposal?.rule ?? ''}
        disabled={!rules.length}
        options={[
          ...(proposal ? [] : [{ value: '', label: rules.length ? 'Rule…' : 'No rules yet', disabled: true }]),
          ...rules.map(({ name }) => ({ value: name, label: name })),
        ]}
        onChange={(rule) => chooseRule(rule)}
      />
      {proposal && <MatchStepper proposal={proposal} />}
      <Tooltip text="Apply the rule once, at this match" shortcut="A">
        <Button
          disabled={!rules.length}
          onClick={applyChosen}
          onPointerEnter={() => onPeek(true)}
          onPointerLeave={() => onPeek(false)}
        >
          Apply
        </Button>
      </Tooltip>
      <WhoChooses />
      <Tooltip text="Apply rules automatically, with the settings under Run" shortcut="Mod+Enter">
        <Button variant="primary" icon={Play} disabled={!rules.length} onClick={run}>
          Run
        </Button>
      </Tooltip>
      <span className="grow" />
      <IconButton icon={Eye} label="Show matches" pressed={previewing} onClick={togglePreview} />
      <IconButton
        icon={LayoutGrid}
        label="Next designs"
        pressed={strip !== null}
        onClick={() => showStrip(strip ? null : 'next')}
      />
      <IconButton icon={Bookmark} label="Keep this design" shortcut="K" onClick={keepDesignOnShow} />
    </div>
  );
}
