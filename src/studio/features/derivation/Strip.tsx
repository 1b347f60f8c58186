import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { isCurve } from '../../../geometry/element.ts';
import { showStrip } from '../../model/commands/applying.ts';
import type { Proposal } from '../../model/engine/proposal.ts';
import type { StripKind } from '../../model/workspace/choice.ts';
import { IconButton, Select } from '../../widgets/controls/index.ts';
import { useChecked, useChoice, useDocument, useEditor } from '../shared/hooks.ts';
import { KeptTiles, NextTiles, SolutionTiles } from './Tiles.tsx';
import { useAnswer } from './use-answer.ts';

const MOST_NEXT = 12;
const MOST_OUTCOMES = 48;

function NextDesigns({ proposal }: { proposal?: Proposal | null }): ReactNode {
  const picked = useEditor((state) => state.picked);
  const designs = useAnswer('strip', picked, (ids, step) => (session) => session.nextDesigns(step, ids, MOST_NEXT));
  const none = picked.length ? 'No rule can be applied to the selection.' : 'No rule can be applied to this design.';
  return <NextTiles designs={designs} chosen={proposal?.application?.match} none={none} />;
}

function Outcomes({ proposal }: { proposal?: Proposal | null }): ReactNode {
  const match = proposal?.application?.match;
  // Asked again only for other elements, so that choosing one of the outcomes does not reorder them.
  const part = match ? { rule: match.rule, ids: Object.values(match.elements).sort() } : null;
  const designs = useAnswer(
    'strip',
    part,
    ({ rule, ids }, step) =>
      (s) =>
        s.outcomes(step, rule, ids, MOST_OUTCOMES),
  );
  return <NextTiles designs={match ? designs : []} chosen={match} none="The rule cannot be applied here." numbered />;
}

/** Pictures beside the working shape: what could come next, the solutions of a run, and the kept designs. */
export function Strip({ kind, proposal }: { kind: StripKind; proposal?: Proposal | null }): ReactNode {
  const kept = useDocument((state) => state.project.kept.length);
  const solutions = useChoice((state) => state.offered.runs.length);
  const { rules } = useChecked().grammar;
  const symmetric = rules.some(({ match, lhs }) => match.symmetry || match.reflect || (lhs[0] && isCurve(lhs[0].type)));
  const options: { value: StripKind; label: string }[] = [{ value: 'next', label: 'Next designs' }];
  if (symmetric || kind === 'outcomes') options.push({ value: 'outcomes', label: 'Outcomes here' });
  if (solutions) options.push({ value: 'solutions', label: `Solutions (${solutions})` });
  options.push({ value: 'kept', label: `Kept designs (${kept})` });

  return (
    <aside className="strip" aria-label="Designs">
      <div className="row">
        <Select<StripKind> label="Designs to show" value={kind} options={options} onChange={showStrip} />
        <IconButton icon={X} label="Close the designs" onClick={() => showStrip(null)} />
      </div>
      <div className="scroll">
        {kind === 'next' && <NextDesigns proposal={proposal} />}
        {kind === 'outcomes' && <Outcomes proposal={proposal} />}
        {kind === 'solutions' && <SolutionTiles />}
        {kind === 'kept' && <KeptTiles />}
      </div>
    </aside>
  );
}
