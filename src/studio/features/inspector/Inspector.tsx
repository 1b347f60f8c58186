import { MousePointerClick } from 'lucide-react';
import type { ReactNode } from 'react';
import { existing } from '../../model/commands/subject.ts';
import { EmptyState } from '../../widgets/controls/index.ts';
import { useShortcuts } from '../../widgets/controls/shortcuts.ts';
import { useEditor, useSubject } from '../shared/hooks.ts';
import { ElementEditor } from './ElementEditor.tsx';
import { ElementList } from './ElementList.tsx';
import { membersOf } from './members.ts';
import { RuleSettings } from './RuleSettings.tsx';
import './Inspector.css';

export function Inspector(): ReactNode {
  const subject = useSubject();
  const { grammar, ruleIndex: rule } = subject;

  const selection = existing(
    subject,
    useEditor((state) => state.selection),
  );
  const written = grammar.document.rules?.[rule ?? -1];
  const sides = subject.sides.filter((side) => side !== 'unless' || subject.checked(side).length);
  const members = selection ? membersOf(subject, selection) : [];

  useShortcuts('Fields', [
    { keys: 'Enter', label: 'Take the value' },
    { keys: 'Escape', label: 'Give up the edit' },
    { keys: 'Ctrl+Space', label: 'Offer the names' },
  ]);

  return (
    <section className="inspector" aria-label="Inspector" key={rule}>
      <div className="inspector-sides">
        {sides.map((side) => (
          <ElementList key={side} subject={subject} side={side} />
        ))}
      </div>
      <div className="scroll grow" key={JSON.stringify(selection)}>
        {members.length > 0 && <ElementEditor subject={subject} members={members} />}
        {written && rule !== null && <RuleSettings subject={subject} index={rule} written={written} />}
        {!written && !members.length && (
          <EmptyState icon={MousePointerClick} title="The initial design">
            Every derivation starts from it.{' '}
            {grammar.design.length ? 'Select an element to edit it.' : 'Add its first element.'}
          </EmptyState>
        )}
      </div>
    </section>
  );
}
