import { Plus, X } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { NUMBERS } from '../../../explore/numbers.ts';
import type { Goals } from '../../../grammar/document.ts';
import { editDocument } from '../../model/commands/editing.ts';
import { ExpressionField, IconButton, Menu, MenuItem, type Names, Section } from '../../widgets/controls/index.ts';
import { useChecked, useDocument } from '../shared/hooks.ts';

const KINDS: { key: keyof Goals; label: string; hint: string; first: string }[] = [
  { key: 'minimize', label: 'Minimize', hint: 'An objective that is better when lower', first: 'mass' },
  { key: 'maximize', label: 'Maximize', hint: 'An objective that is better when higher', first: 'area' },
  { key: 'constraints', label: 'Require', hint: 'A condition that every design must meet', first: 'bodies == 1' },
];

/** Empty lists are not written. */
function editGoals(key: keyof Goals, change: (texts: string[]) => string[]): void {
  editDocument((document) => {
    const goals = { ...document.goals, [key]: change(document.goals?.[key] ?? []) };
    const filled = Object.entries(goals).filter(([, texts]) => texts.length);
    if (filled.length) document.goals = Object.fromEntries(filled);
    else delete document.goals;
  });
}

/** What an expression over a design's measurements may name. */
export function useMeasurementNames(): Names {
  const { parameters } = useChecked().grammar;
  return useMemo(
    () => new Map([...parameters, ...[...NUMBERS.keys()].map((name) => [name, undefined] as const)]),
    [parameters],
  );
}

export function GoalsSection(): ReactNode {
  const goals = useDocument((state) => state.project.document.goals);
  const names = useMeasurementNames();
  const rows = KINDS.flatMap((kind) => (goals?.[kind.key] ?? []).map((text, index) => ({ ...kind, text, index })));
  const adding = (
    <Menu trigger={<IconButton icon={Plus} label="Add a goal" />}>
      {KINDS.map(({ key, label, hint, first }) => (
        <MenuItem key={key} hint={hint} onSelect={() => editGoals(key, (texts) => [...texts, first])}>
          {label}
        </MenuItem>
      ))}
    </Menu>
  );
  return (
    <Section title="Goals" actions={adding}>
      {!rows.length && (
        <p className="muted small">
          Say what to minimize, maximize or require, in terms of measurements such as mass, heat and bodies.
        </p>
      )}
      {rows.map(({ key, label, text, index }) => {
        const remove = (): void => editGoals(key, (texts) => texts.toSpliced(index, 1));
        return (
          <div className="goal" key={`${key} ${index}`}>
            <span className="muted">{label}</span>
            <ExpressionField
              label={`${label} ${index + 1}`}
              value={text}
              names={names}
              kind={key === 'constraints' ? 'condition' : 'plain'}
              onCommit={(typed) => editGoals(key, (texts) => texts.with(index, String(typed)))}
              onClear={remove}
            />
            <IconButton icon={X} label={`Remove ${label.toLowerCase()} ${text}`} onClick={remove} />
          </div>
        );
      })}
    </Section>
  );
}
