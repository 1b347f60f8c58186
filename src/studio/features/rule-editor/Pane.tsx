import { Plus } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { isDrawn } from '../../../geometry/element.ts';
import { pack } from '../../../geometry/packed.ts';
import { select } from '../../model/commands/editing.ts';
import { copyToOtherSide, placeSelection } from '../../model/commands/elements.ts';
import { type DrawnSide, drawnSides } from '../../model/edits/drawn.ts';
import type { FaceHit } from '../../model/edits/place-on-face.ts';
import type { Selection, Side } from '../../model/edits/selection.ts';
import type { Place, Subject } from '../../model/edits/subject.ts';
import { currentWorkspace } from '../../model/workspace/studio.ts';
import { Button, IconButton } from '../../widgets/controls/index.ts';
import { useViewport } from '../../widgets/viewport/context.ts';
import type { Appearance, Hit, Layer } from '../../widgets/viewport/layer.ts';
import { Viewport } from '../../widgets/viewport/Viewport.tsx';
import { useEditor, useSettings } from '../shared/hooks.ts';
import { AddMenu } from './AddMenu.tsx';
import { ContactMark } from './gizmo/ContactMark.tsx';
import { Gizmo } from './gizmo/Gizmo.tsx';
import { LocalAxes } from './gizmo/LocalAxes.tsx';
import { showPlan } from './plan/PlanSwitch.tsx';
import { Tags } from './tags/Tags.tsx';

export type PaneSide = Exclude<Side, 'unless'>;

export const PANE_NAMES: Record<PaneSide, string> = { design: 'Initial design', lhs: 'Left side', rhs: 'Right side' };
const SIDES_SHOWN: Record<PaneSide, Side[]> = { design: ['design'], lhs: ['lhs', 'unless'], rhs: ['rhs'] };
const MOST_AXES = 40;

export interface PaneProps {
  subject: Subject;
  side: PaneSide;
  selection: Selection | null;
  /** The editor's own, which a maximised pane would hide. */
  toolbar: ReactNode;
}

function layerOf({ side, copies, design, fates }: DrawnSide, selection: Selection | null, placing: boolean): Layer {
  const chosen = new Set(selection?.side === side ? selection.indexes : []);
  const appearances = new Map<number, Appearance>();
  copies.forEach(({ index, valid }, place) => {
    const appearance = chosen.has(index) ? 'edited' : valid ? fates[place] : 'wrong';
    if (appearance !== 'plain') appearances.set(place, appearance);
  });
  if (!placing || !chosen.size) return { name: side, design, appearances, pickable: true };
  // What is being placed must not hide the face that it is to go on.
  const skipped = new Set([...appearances].flatMap(([place, appearance]) => (appearance === 'edited' ? [place] : [])));
  for (const place of skipped) appearances.set(place, 'ghost');
  return { name: side, design, appearances, pickable: (place) => !skipped.has(place) };
}

function NextStep({ subject, side }: Pick<PaneProps, 'subject' | 'side'>): ReactNode {
  const left = [...subject.checked('lhs').keys()];
  const text = {
    design: 'The rules start from these elements. Add the first.',
    lhs: 'Add the element that the rule looks for.',
    rhs: left.length ? 'With nothing here, the rule deletes what it finds.' : 'What the rule leaves in its place.',
  }[side];
  const keeps = side === 'rhs' && left.length > 0;
  const add = <Button variant={side === 'rhs' ? 'plain' : 'primary'}>Add a solid</Button>;
  return (
    <div className="pane-next-step" data-over-ghost={keeps}>
      <p>{text}</p>
      <div className="row">
        {keeps && (
          <Button variant="primary" onClick={() => copyToOtherSide({ side: 'lhs', indexes: left })}>
            Keep the left side
          </Button>
        )}
        <AddMenu side={side} trigger={add} />
        {side !== 'rhs' && <Button onClick={() => showPlan(subject, true)}>Draw lines</Button>}
      </div>
    </div>
  );
}

const WhenMaximised = ({ children }: { children: ReactNode }): ReactNode => useViewport().maximised && children;

/** One side of a rule, or the initial design, in 3D. */
export function Pane({ subject, side, selection, toolbar }: PaneProps): ReactNode {
  const { ghost, localAxes, tags, linkedCameras } = useSettings();
  const wantsFace = useEditor((state) => state.placing);
  const [hovered, setHovered] = useState<FaceHit | null>(null);
  const sides = SIDES_SHOWN[side];
  const own = selection && sides.includes(selection.side) ? selection : null;
  const placing = wantsFace && own !== null;
  const drawn = drawnSides(subject);

  const ghosts = useMemo(() => drawn.lhs.copies.filter((_, k) => drawn.lhs.fates[k] === 'removed'), [drawn.lhs]);
  const design = useMemo(() => pack(ghosts.map(({ element }) => element)), [ghosts]);
  const layers = useMemo(() => {
    const shown = sides.map((each) => layerOf(drawn[each], own, placing));
    if (side !== 'rhs' || !ghost) return shown;
    return [...shown, { name: 'ghost', design, appearance: 'ghost', pickable: placing } satisfies Layer];
  }, [drawn, side, sides, own, ghost, design, placing]);

  function faceOf(hit: Hit | null): FaceHit | null {
    const from = hit?.layer === 'ghost' ? 'lhs' : (hit?.layer as Side);
    const copy = hit && (hit.layer === 'ghost' ? ghosts : drawn[from].copies)[hit.index];
    return copy ? { side: from, index: copy.index, copy: copy.copy, point: hit.point, normal: hit.normal } : null;
  }

  function choose({ side: from, index }: Place, additive: boolean): void {
    const others = additive && own?.side === from ? own.indexes : [];
    select(from, others.includes(index) ? others.filter((other) => other !== index) : [...others, index]);
  }

  function pick(hit: Hit | null): void {
    const face = faceOf(hit);
    if (placing && face) placeSelection(face);
    else if (placing) currentWorkspace().editor.setState({ placing: false });
    else if (face) choose(face, Boolean(hit?.additive));
    else select(side, []);
  }

  const chosen = new Set(own?.indexes);
  const withAxes = localAxes ? drawn[own?.side ?? side].copies.filter(({ index }) => !own || chosen.has(index)) : [];
  const frames = withAxes.flatMap(({ element }) => (isDrawn(element.type) ? [] : [element.frame])).slice(0, MOST_AXES);
  const name = PANE_NAMES[side];

  return (
    <div
      className="editor-pane"
      data-placing={placing}
      onPointerDownCapture={() => currentWorkspace().editor.setState({ side })}
    >
      <Viewport
        label={name}
        layers={layers}
        fitKey={subject.ruleIndex}
        cameraLink={side !== 'design' && linkedCameras ? 'rule' : undefined}
        plan={
          subject.grammar.dimensions === 2 &&
          subject.checked(side === 'rhs' ? 'lhs' : side).some(({ type }) => isDrawn(type))
        }
        unlabelled={tags}
        onPick={pick}
        onHover={placing ? (hit) => setHovered(faceOf(hit)) : undefined}
        tools={
          <>
            <div className="pane-title">
              {name}
              <AddMenu side={side} trigger={<IconButton icon={Plus} label={`Add to the ${name.toLowerCase()}`} />} />
            </div>
            <WhenMaximised>{toolbar}</WhenMaximised>
          </>
        }
        overlay={
          <>
            {tags && !placing && <Tags subject={subject} sides={sides} selection={own} onChoose={choose} />}
            {frames.length > 0 && <LocalAxes frames={frames} />}
            {own && !placing && <Gizmo subject={subject} selection={own} />}
            {placing && hovered && <ContactMark subject={subject} hit={hovered} />}
            {placing && <p className="pane-message">Click a face to stand it on. Esc cancels.</p>}
            {!subject.checked(side).length && <NextStep subject={subject} side={side} />}
          </>
        }
      />
    </div>
  );
}
