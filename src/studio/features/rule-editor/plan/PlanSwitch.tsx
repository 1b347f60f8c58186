import type { ReactNode } from 'react';
import { create } from 'zustand';
import { isDrawn } from '../../../../geometry/element.ts';
import type { RuleElement } from '../../../../grammar/grammar.ts';
import type { Subject } from '../../../model/edits/subject.ts';
import { useDocument } from '../../../model/workspace/document.ts';
import { type Choice, Segmented } from '../../../widgets/controls/index.ts';

const VIEWS: Choice<'space' | 'plan'>[] = [
  { value: 'space', label: '3D', hint: 'Edit solids and markers' },
  { value: 'plan', label: 'Plan', hint: 'Draw lines and labelled points' },
];

/** What the user chose, and for which rule of which grammar. */
const useChoice = create(() => ({ subject: '', inPlan: false }));

const nameOf = ({ ruleIndex }: Subject): string => `${useDocument.getState().opened} ${ruleIndex}`;

export const showPlan = (subject: Subject, inPlan: boolean): void =>
  useChoice.setState({ subject: nameOf(subject), inPlan });

function isInPlan({ type, sizes, pose }: RuleElement): boolean {
  return isDrawn(type) && [sizes[2], sizes[5], pose[2]].every((z) => !z || (z.kind === 'fixed' && z.value === 0));
}

/** Until the user chooses, a left side or initial design of flat lines is edited in plan. */
export function useInPlan(subject: Subject): boolean {
  const choice = useChoice();
  if (choice.subject === nameOf(subject)) return choice.inPlan;
  const { design, rules } = subject.grammar;
  const elements = [subject.checked(subject.sides[0]), design, rules[0]?.lhs].find((list) => list?.length);
  return elements?.every(isInPlan) ?? false;
}

export function PlanSwitch({ subject }: { subject: Subject }): ReactNode {
  const view = useInPlan(subject) ? 'plan' : 'space';
  return <Segmented label="Edit in" value={view} options={VIEWS} onChange={(to) => showPlan(subject, to === 'plan')} />;
}
