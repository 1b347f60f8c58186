import { Maximize2, Minimize2, Scan } from 'lucide-react';
import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef, useState } from 'react';
import type { Vector } from '../../../../geometry/frame.ts';
import { distance } from '../../../../geometry/vector.ts';
import type { Side } from '../../../model/edits/selection.ts';
import { currentWorkspace } from '../../../model/workspace/studio.ts';
import { IconButton } from '../../../widgets/controls/index.ts';
import { TEXT_INPUTS, useShortcuts } from '../../../widgets/controls/shortcuts.ts';
import { useEditor, useSettings } from '../../shared/hooks.ts';
import { Cursor } from './Cursor.tsx';
import { moveCamera, type Projection, planCamera, toPlan, zoomed } from './camera.ts';
import { useDrawing } from './drawing.ts';
import { cornerAt } from './edits.ts';
import { type Gesture, grab, hoveredAt, pan } from './gestures.ts';
import { usePlan } from './plan.ts';
import { CornerFields, LineFields } from './SelectionFields.tsx';
import { Sheet } from './Sheet.tsx';
import { type SnapPoint, snap } from './snap.ts';
import { ToolFields } from './ToolFields.tsx';
import { chooseTool } from './tools.ts';
import { useProjection } from './use-camera.ts';
import '../../../widgets/viewport/Viewport.css';
import './PlanEditor.css';

const NONE: number[] = [];
/** A press that moves fewer pixels than this is a click. */
const CLICK = 4;

interface PlanEditorProps {
  side: Side;
  /** Its accessible name. */
  name: string;
  title: ReactNode;
  /** The editor's own, which a maximised pane would hide. */
  toolbar: ReactNode;
  /** Hints over the plan. */
  children: ReactNode;
}

/** Draws the lines and labelled points of one side of the open rule, or of the initial design. */
export function PlanEditor({ side, name, title, toolbar, children }: PlanEditorProps): ReactNode {
  const plan = usePlan(side);
  const [root, pane, entry] = [useRef<HTMLElement>(null), useRef<SVGSVGElement>(null), useRef<HTMLInputElement>(null)];
  const { projection, refit, reveal } = useProjection(pane, plan);
  const tool = useSettings((state) => state.drawingTool);
  const drawing = useDrawing(plan);
  const selected = useEditor(({ selection }) => (selection?.side === side ? selection.indexes : NONE));
  const [snapped, setSnapped] = useState<SnapPoint | null>(null);
  const [chosenCorner, setCorner] = useState<Vector | null>(null);
  const [box, setBox] = useState<[Vector, Vector] | null>(null);
  const [hovering, setHovering] = useState<Vector | null>(null);
  const [maximised, setMaximised] = useState(false);
  const press = useRef<{ gesture: Gesture; projection: Projection; from: Vector; moved: boolean } | null>(null);

  const corner = tool === 'select' && chosenCorner && cornerAt(plan, chosenCorner).length ? chosenCorner : null;
  const only = selected.length === 1 ? plan.own.find(({ index }) => index === selected[0]) : undefined;

  function pointerOf({ clientX, clientY, currentTarget }: PointerEvent, through: Projection): Vector {
    const { left, top } = currentTarget.getBoundingClientRect();
    return toPlan(through, clientX - left, clientY - top);
  }

  const snapAt = (pointer: Vector, { altKey }: PointerEvent): SnapPoint =>
    altKey ? { at: pointer } : snap(plan, pointer, { pixel: projection.pixel, placed: drawing.placed });

  function onPointerDown(event: PointerEvent): void {
    const from = pointerOf(event, projection);
    const additive = event.shiftKey || event.ctrlKey || event.metaKey;
    let gesture: Gesture;
    if (event.button !== 0) gesture = { ...pan(projection, from), click: drawing.finish };
    else if (tool === 'select')
      gesture = grab(plan, from, projection.pixel, additive, { setCorner, setSnapped, setBox });
    else {
      drawing.place(snapAt(from, event));
      gesture = { drag() {} };
    }
    press.current = { gesture, projection, from, moved: false };
    event.currentTarget.setPointerCapture(event.pointerId);
    currentWorkspace().editor.setState({ side });
  }

  function onPointerMove(event: PointerEvent): void {
    if (tool !== 'select') setSnapped(snapAt(pointerOf(event, projection), event));
    const { current } = press;
    setHovering(current ? null : pointerOf(event, projection));
    if (!current) return;
    const pointer = pointerOf(event, current.projection);
    current.moved ||= distance(pointer, current.from) > CLICK * current.projection.pixel;
    if (current.moved) current.gesture.drag(pointer);
  }

  function release(): void {
    press.current = null;
    setBox(null);
    if (tool === 'select') setSnapped(null);
  }

  function onPointerUp(event: PointerEvent): void {
    const { current } = press;
    if (current && !current.moved) current.gesture.click?.();
    // A shape can be dragged out as well as clicked.
    else if (current && event.button === 0 && drawing.placed.length)
      drawing.place(snapAt(pointerOf(event, projection), event));
    release();
  }

  function onPointerLeave(): void {
    setHovering(null);
    if (!drawing.placed.length) setSnapped(null);
  }

  /** Undoes the innermost thing that is going on. */
  function stepBack(): boolean {
    if (press.current) {
      press.current.gesture.cancel?.();
      release();
    } else if (drawing.finish()) return true;
    else if (tool !== 'select') chooseTool('select');
    else if (corner) setCorner(null);
    else if (maximised) setMaximised(false);
    else return false;
    return true;
  }

  function onKeyDown(event: KeyboardEvent): void {
    const target = event.target as Element;
    if (!root.current?.contains(target)) return;
    const typing = target.matches(TEXT_INPUTS);
    if (event.key === 'Escape' && (!typing || target === entry.current) && stepBack()) {
      event.preventDefault();
      root.current.focus();
    } else if (event.key === 'Enter' && target === root.current && drawing.finish()) event.preventDefault();
    else if (!typing && entry.current && /^[\d.-]$/.test(event.key) && !event.ctrlKey && !event.metaKey) {
      event.stopPropagation();
      entry.current.focus();
    }
  }

  const whenMeant = (act: () => void) => (): unknown =>
    (root.current?.matches(':hover, :focus-within') ?? false) && act();
  const zoom = (factor: number) => whenMeant(() => moveCamera(zoomed(planCamera().getState().camera, factor)));
  useShortcuts('Plan editor', [
    { keys: 'F', label: 'Fit', run: whenMeant(refit) },
    { keys: ['+', '='], label: 'Zoom in', run: zoom(1.25) },
    { keys: '-', label: 'Zoom out', run: zoom(0.8) },
    { keys: 'Alt+Click', label: 'Draw without snapping' },
  ]);

  return (
    <section
      ref={root}
      className="view-frame plan-editor"
      aria-label={name}
      tabIndex={-1}
      data-tool={tool}
      data-maximised={maximised}
      onKeyDown={onKeyDown}
    >
      <svg
        ref={pane}
        role="img"
        aria-label={`Plan of ${plan.own.length} lines and points`}
        onPointerDown={onPointerDown}
        onPointerMove={onPointerMove}
        onPointerUp={onPointerUp}
        onPointerCancel={release}
        onPointerLeave={onPointerLeave}
        onContextMenu={(event) => event.preventDefault()}
      >
        <Sheet plan={plan} projection={projection} selected={selected} />
        <Cursor
          projection={projection}
          from={drawing.placed.at(-1)}
          snapped={tool !== 'select' || press.current ? snapped : null}
          corner={corner}
          box={box}
          hovered={tool === 'select' && hovering ? hoveredAt(plan, hovering, projection.pixel) : null}
        />
      </svg>
      {children}
      <div className="viewport-tools">
        {title}
        {maximised && toolbar}
      </div>
      <div className="viewport-bar plan-views">
        <IconButton icon={Scan} label="Fit" shortcut="F" onClick={refit} />
        <IconButton
          icon={maximised ? Minimize2 : Maximize2}
          label={maximised ? 'Restore' : 'Maximise'}
          onClick={() => setMaximised(!maximised)}
        />
      </div>
      {tool !== 'select' && (
        <ToolFields plan={plan} drawing={drawing} pointer={snapped?.at} entry={entry} onTyped={reveal} />
      )}
      {corner && <CornerFields plan={plan} at={corner} onMoved={setCorner} />}
      {tool === 'select' && !corner && only?.type === 'line' && <LineFields plan={plan} line={only} />}
    </section>
  );
}
