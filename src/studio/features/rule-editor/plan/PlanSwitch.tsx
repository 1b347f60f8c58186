import type { ReactNode } from 'react';
import { isDrawn } from '../../../../geometry/element.ts';
import type { RuleElement } from '../../../../grammar/grammar.ts';
import { pointKeysOf, type Subject, valuesOf } from '../../../model/edits/subject.ts';
import { currentWorkspace } from '../../../model/workspace/studio.ts';
import { type Choice, Segmented } from '../../../widgets/controls/index.ts';
import { useEditor } from '../../shared/hooks.ts';

const VIEWS: Choice<'space' | 'plan'>[] = [
  { value: 'space', label: '3D', hint: 'Edit solids and markers' },
  { value: 'plan', label: 'Plan', hint: 'Draw lines and labelled points' },
];

export const showPlan = ({ ruleIndex }: Subject, inPlan: boolean): void =>
  currentWorkspace().editor.setState({ planChoice: { rule: ruleIndex, inPlan } });

function isInPlan(element: RuleElement): boolean {
  if (!isDrawn(element.type)) return false;
  const values = valuesOf(element);
  return pointKeysOf(element.type)
    .map(([, , z]) => values.get(z))
    .every((z) => z?.kind === 'fixed' && z.value === 0);
}

/** Until the user chooses, a left side or initial design of flat lines is edited in plan. */
export function useInPlan(subject: Subject): boolean {
  const choice = useEditor((state) => state.planChoice);
  if (choice?.rule === subject.ruleIndex) return choice.inPlan;
  const { design, rules } = subject.grammar;
  const elements = [subject.checked(subject.sides[0]), design, rules[0]?.lhs].find((list) => list?.length);
  return elements?.every(isInPlan) ?? false;
}

export function PlanSwitch({ subject }: { subject: Subject }): ReactNode {
  const view = useInPlan(subject) ? 'plan' : 'space';
  return <Segmented label="Edit in" value={view} options={VIEWS} onChange={(to) => showPlan(subject, to === 'plan')} />;
}
