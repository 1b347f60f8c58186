import { type ReactNode, useMemo, useState } from 'react';
import { idAt } from '../../../geometry/packed.ts';
import type { ApplicationRequest } from '../../model/engine/proposal.ts';
import { currentWorkspace } from '../../model/workspace/studio.ts';
import { reportError } from '../../services/notices.ts';
import type { Hit, PartMesh } from '../../widgets/viewport/layer.ts';
import { Viewport } from '../../widgets/viewport/Viewport.tsx';
import {
  useChecked,
  useChoice,
  useDerivation,
  useDocument,
  useEditor,
  usePart,
  useSettings,
  useShowing,
  useWorkspace,
} from '../shared/hooks.ts';
import { isPlan } from '../shared/pictures.ts';
import { ApplyBar } from './ApplyBar.tsx';
import { DerivationNotice } from './DerivationNotice.tsx';
import { behindPart, layersOf } from './layers.ts';
import { PreviewCard } from './PreviewCard.tsx';
import { SelectionCard } from './SelectionCard.tsx';
import { Strip } from './Strip.tsx';
import { Timeline } from './Timeline.tsx';
import { useAnswer } from './use-answer.ts';
import { ViewStatus } from './ViewStatus.tsx';
import './derivation.css';

const TITLE = 'Current working shape';

/** Selects the element. While a rule is previewed it also chooses a match there, and the next at each further click. */
async function pick(hit: Hit | null, rule: string | null): Promise<void> {
  const { derivation, editor, choice } = currentWorkspace();
  const { design, step } = derivation.getState();
  const { picked } = editor.getState();
  if (!hit) return editor.setState({ picked: [] });
  const id = idAt(design, hit.index);
  const toggled = picked.includes(id) ? picked.filter((other) => other !== id) : [...picked, id];
  editor.setState({ picked: hit.additive ? toggled : [id] });
  if (hit.additive || rule === null) return;
  const keys = await derivation.ask('action', (session) => session.matchesOn(step, rule, id, hit.point));
  if (keys?.length)
    choice.setState(({ match }) => ({ rule, match: keys[(keys.indexOf(match ?? '') + 1) % keys.length] }));
}

function useRequest(): ApplicationRequest {
  useChoice();
  useSettings();
  useChecked();
  useEditor((state) => state.rule);
  return useWorkspace().choice.request;
}

/** The mesh to draw in place of the elements. While the design is ahead of it, the elements show, so a drag is live. */
function useShownPart(): PartMesh | undefined {
  const showing = useShowing();
  const design = useDerivation((state) => state.design);
  const mesh = usePart(({ measured, of }) => (of === design ? measured?.mesh : undefined));
  return showing === 'part' ? mesh : undefined;
}

/** `tools` stand beside its title. */
export function WorkingShape({ tools }: { tools: ReactNode }): ReactNode {
  const design = useDerivation((state) => state.design);

  const plan = useDocument((state) => isPlan(design, state.project.document));
  const steppedBack = useDerivation((state) => state.step !== null);
  const picked = useEditor((state) => state.picked);
  const { previewing, explaining, strip } = useChoice();
  const [peeking, setPeeking] = useState(false);
  const [hovered, setHovered] = useState<string | null>(null);

  const request = useRequest();
  const on = previewing && !picked.includes(hovered ?? '') ? hovered : null;
  const proposal = useAnswer(
    'proposal',
    { request, on },
    (about, step) => (s) => s.propose(step, about.request, about.on),
  );
  const shown = previewing || peeking ? proposal : undefined;
  const highlights = useAnswer('highlights', shown?.rule ?? null, (rule, step) => (s) => s.highlight(step, rule));
  const unmatched = explaining && proposal?.count === 0 ? proposal.rule : null;
  const miss = useAnswer('miss', unmatched, (rule, step) => (s) => s.explain(step, rule));

  const application = shown?.application;
  const part = useShownPart();
  const layers = useMemo(() => {
    const [own, ...more] = layersOf(design, { highlights, application, miss, picked });
    return [part ? behindPart(own) : own, ...more];
  }, [design, highlights, application, miss, picked, part]);

  return (
    <section className="working-shape" aria-label="Derivation">
      <div className="working-shape-main">
        <div className="working-shape-view">
          <Viewport
            label={TITLE}
            layers={layers}
            part={part}
            tools={
              <>
                <div className="pane-title">{TITLE}</div>
                {tools}
              </>
            }
            steady={steppedBack}
            plan={plan}
            onPick={(hit) => pick(hit, previewing ? (proposal?.rule ?? null) : null).catch(reportError)}
            onHover={previewing ? (hit) => setHovered(hit && idAt(design, hit.index)) : undefined}
          />
          <ViewStatus />
          <div className="working-shape-cards">
            <SelectionCard />
            {shown && <PreviewCard proposal={shown} miss={miss} />}
          </div>
        </div>
        {strip && <Strip kind={strip} proposal={proposal} />}
      </div>
      <DerivationNotice />
      <ApplyBar proposal={proposal} onPeek={setPeeking} />
      <Timeline />
    </section>
  );
}
