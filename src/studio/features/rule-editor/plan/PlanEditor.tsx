import { Maximize2, Minimize2, Scan } from 'lucide-react';
import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef, useState } from 'react';
import { isCurve } from '../../../../geometry/element.ts';
import type { Vector } from '../../../../geometry/frame.ts';
import type { Side } from '../../../model/edits/selection.ts';
import { currentWorkspace } from '../../../model/workspace/studio.ts';
import { IconButton } from '../../../widgets/controls/index.ts';
import { TEXT_INPUTS, useShortcuts } from '../../../widgets/controls/shortcuts.ts';
import { zoomed } from '../../../widgets/editor-2d/camera.ts';
import { Editor2D, type Editor2DHandle, type Gesture } from '../../../widgets/editor-2d/Editor2D.tsx';
import { useEditor, useSettings } from '../../shared/hooks.ts';
import { Cursor } from './Cursor.tsx';
import { gridStep, moveCamera, planCamera } from './camera.ts';
import { useDrawing } from './drawing.ts';
import { cornerAt } from './edits.ts';
import { grab, hoveredAt } from './gestures.ts';
import { usePlan } from './plan.ts';
import { CornerFields, LineFields } from './SelectionFields.tsx';
import { Sheet } from './Sheet.tsx';
import { type SnapPoint, snapInPlan } from './snap.ts';
import { ToolFields } from './ToolFields.tsx';
import { chooseTool } from './tools.ts';
import { usePlanView } from './use-camera.ts';
import '../../../widgets/viewport/Viewport.css';
import './PlanEditor.css';

const NONE: number[] = [];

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
  const [root, setRoot] = useState<HTMLElement | null>(null);
  const editor = useRef<Editor2DHandle>(null);
  const entry = useRef<HTMLInputElement>(null);
  const { view, refit, reveal } = usePlanView(root, plan);
  const tool = useSettings((state) => state.drawingTool);
  const drawing = useDrawing(plan);
  const selected = useEditor(({ selection }) => (selection?.side === side ? selection.indexes : NONE));
  const [snapped, setSnapped] = useState<SnapPoint | null>(null);
  const [chosenCorner, setCorner] = useState<Vector | null>(null);
  const [box, setBox] = useState<[Vector, Vector] | null>(null);
  const [hovering, setHovering] = useState<Vector | null>(null);
  const [maximised, setMaximised] = useState(false);
  const [pressed, setPressed] = useState(false);

  const corner = tool === 'select' && chosenCorner && cornerAt(plan, chosenCorner).length ? chosenCorner : null;
  const only = selected.length === 1 ? plan.own.find(({ index }) => index === selected[0]) : undefined;

  const snapAt = (pointer: Vector, { altKey }: PointerEvent): SnapPoint =>
    altKey ? { at: pointer } : snapInPlan(plan, pointer, { pixel: view.pixel, placed: drawing.placed });

  // A shape can be dragged out as well as clicked. It ends with the drawing as its press has left it.
  const dragOut = useRef<NonNullable<Gesture['drop']>>(() => {});
  dragOut.current = (to, event) => drawing.placed.length && drawing.place(snapAt(to, event));

  function onPress(from: Vector, event: PointerEvent): Gesture {
    const additive = event.shiftKey || event.ctrlKey || event.metaKey;
    setPressed(true);
    currentWorkspace().editor.setState({ side });
    if (event.button !== 0) return { pans: true, click: drawing.finish };
    if (tool === 'select') return grab(plan, from, view.pixel, additive, { setCorner, setSnapped, setBox });
    drawing.place(snapAt(from, event));
    return { drop: (to, lifted) => dragOut.current(to, lifted) };
  }

  function onTrack(pointer: Vector, event: PointerEvent): void {
    if (tool !== 'select') setSnapped(snapAt(pointer, event));
    setHovering(pressed ? null : pointer);
  }

  function onRelease(): void {
    setPressed(false);
    setBox(null);
    if (tool === 'select') setSnapped(null);
  }

  function onPointerLeave(): void {
    setHovering(null);
    if (!drawing.placed.length) setSnapped(null);
  }

  /** Undoes the innermost thing that is going on. */
  function stepBack(): boolean {
    if (editor.current?.cancelGesture() || drawing.finish()) return true;
    if (tool !== 'select') chooseTool('select');
    else if (corner) setCorner(null);
    else if (maximised) setMaximised(false);
    else return false;
    return true;
  }

  function onKeyDown(event: KeyboardEvent): void {
    const target = event.target as Element;
    if (!root?.contains(target)) return;
    const typing = target.matches(TEXT_INPUTS);
    if (event.key === 'Escape' && (!typing || target === entry.current) && stepBack()) {
      event.preventDefault();
      root.focus();
    } else if (event.key === 'Enter' && target === root && drawing.finish()) event.preventDefault();
    else if (!typing && entry.current && /^[\d.-]$/.test(event.key) && !event.ctrlKey && !event.metaKey) {
      event.stopPropagation();
      entry.current.focus();
    }
  }

  const whenMeant = (act: () => void) => (): unknown => (root?.matches(':hover, :focus-within') ?? false) && act();
  const zoom = (factor: number) => whenMeant(() => moveCamera(zoomed(planCamera().getState().camera, factor)));
  useShortcuts('Plan editor', [
    { keys: 'F', label: 'Fit', run: whenMeant(refit) },
    { keys: ['+', '='], label: 'Zoom in', run: zoom(1.25) },
    { keys: '-', label: 'Zoom out', run: zoom(0.8) },
    { keys: 'Alt+Click', label: 'Draw without snapping' },
  ]);

  return (
    <section
      ref={setRoot}
      className="view-frame plan-editor"
      aria-label={name}
      tabIndex={-1}
      data-tool={tool}
      data-maximised={maximised}
      onKeyDown={onKeyDown}
    >
      <Editor2D
        ref={editor}
        view={view}
        onCamera={moveCamera}
        gridStep={gridStep(view.pixel)}
        zooms
        role="img"
        aria-label={`Plan of ${plan.own.length} lines and points`}
        onPress={onPress}
        onTrack={onTrack}
        onRelease={onRelease}
        onPointerLeave={onPointerLeave}
        onContextMenu={(event) => event.preventDefault()}
      >
        <Sheet plan={plan} view={view} selected={selected} />
        <Cursor
          view={view}
          from={drawing.placed.at(-1)}
          snapped={tool !== 'select' || pressed ? snapped : null}
          corner={corner}
          box={box}
          hovered={tool === 'select' && hovering ? hoveredAt(plan, hovering, view.pixel) : null}
        />
      </Editor2D>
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
      {tool === 'select' && !corner && only && isCurve(only.type) && <LineFields plan={plan} line={only} />}
    </section>
  );
}
