import { type PointerEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import type { Point2 } from '../../../geometry/polygon.ts';
import type { Selection } from '../../state/editor-store.ts';
import { useLens, useViewport } from '../../viewport/context.ts';
import { pixelIn } from '../../viewport/pointer.ts';
import { beginTrial } from '../actions.ts';
import { adjust } from '../edits/adjust.ts';
import type { Subject } from '../edits/subject.ts';
import { currentSubject } from '../subject-store.ts';
import { useTools } from '../tool-store.ts';
import { Drag, type Dragged } from './drag.ts';
import { colorClassOf, HandleShape, TurnWedge } from './HandleShape.tsx';
import { type Handle, handlesOf } from './handles.ts';
import { stalksOf } from './knobs.ts';
import './Gizmo.css';

/** A press that has not yet moved this many pixels changes nothing, not even by snapping. */
const DEAD_ZONE = 3;
const NO_SNAPPING = { toGrid: false, toAngle: false, toElements: false };

interface Grab {
  drag: Drag;
  trial: ReturnType<typeof beginTrial>;
  from: Point2 | null;
}

/** Handles drawn over the view. The inspector's fields do the same by keyboard. */
export function Gizmo({ subject, selection }: { subject: Subject; selection: Selection }): ReactNode {
  const lens = useLens();
  const { rig } = useViewport();
  const tool = useTools((state) => state.tool);
  const surface = useRef<SVGSVGElement>(null);
  const [grab, setGrab] = useState<Grab | null>(null);
  const [shown, setShown] = useState<(Dragged & { notes: string[] }) | null>(null);

  useEffect(() => {
    if (!grab) return;
    const { drag, trial } = grab;
    const ending = new AbortController();
    const listening = { signal: ending.signal, capture: true };
    const release = (): void => {
      setGrab(null);
      setShown(null);
    };
    function follow(event: globalThis.PointerEvent): void {
      if (!grab || !surface.current) return;
      const pixel = pixelIn(surface.current, event);
      if (grab.from && Math.hypot(pixel[0] - grab.from[0], pixel[1] - grab.from[1]) < DEAD_ZONE) return;
      grab.from = null;
      const dragged = drag.to(pixel, { ...useTools.getState(), ...(event.altKey && NO_SNAPPING) });
      if (!dragged) return;
      const rigid = new Set(dragged.goals.map(({ index }) => index)).size > 1;
      setShown({
        ...dragged,
        notes: trial.edit((document, start) => adjust(document, start, dragged.goals, { rigid })),
      });
    }
    // No other key may edit the grammar while the drag is rewriting it.
    function onKey(event: KeyboardEvent): void {
      event.preventDefault();
      if (event.key !== 'Escape') return;
      trial.cancel();
      release();
    }
    window.addEventListener('pointermove', follow, listening);
    window.addEventListener('pointerup', release, listening);
    window.addEventListener('pointercancel', release, listening);
    window.addEventListener('keydown', onKey, listening);
    rig.hold(true);
    return () => {
      ending.abort();
      rig.hold(false);
    };
  }, [grab, rig]);

  function take(handle: Handle, event: PointerEvent): void {
    if (event.button !== 0 || !surface.current) return;
    const from = pixelIn(surface.current, event);
    // A field that is being typed in commits on losing the focus, which must come before the drag's starting point.
    surface.current.closest<HTMLElement>('.viewport')?.focus({ preventScroll: true, focusVisible: false });
    surface.current.setPointerCapture(event.pointerId);
    setGrab({ drag: new Drag(currentSubject(), selection, handle, lens, from), trial: beginTrial(), from });
  }

  const held = grab?.drag.handle;
  const all = handlesOf(subject, selection, tool);
  const stalks = stalksOf(all, lens);
  const handles = all.filter(({ name }) => !held || name === held.name);
  return (
    <>
      <svg ref={surface} className="gizmo" aria-hidden>
        {shown?.turn && held?.kind === 'turn' && !held.knob && <TurnWedge handle={held} lens={lens} {...shown.turn} />}
        {handles.map((handle) => (
          <g
            key={handle.name}
            className={`handle ${colorClassOf(handle)}`}
            data-handle={handle.name}
            onPointerDown={(event) => take(handle, event)}
          >
            <title>{handle.name}</title>
            <HandleShape handle={handle} lens={lens} stalk={stalks.get(handle.name)} />
          </g>
        ))}
        {shown?.catches.map(({ feature, from }) => {
          const [[x, y], start] = [lens.project(feature.at), lens.project(from)];
          return (
            <g key={`${feature.at} ${from}`} className="gizmo-catch">
              <path d={`M${start}L${x},${y}`} />
              <rect x={x - 5} y={y - 5} width={10} height={10} />
            </g>
          );
        })}
      </svg>
      {shown && (
        <output className="pane-message gizmo-readout numeric">
          <strong>{shown.readout}</strong>
          {shown.catches.length > 0 &&
            ` · ${[...new Set(shown.catches.map(({ feature }) => feature.kind))].join(', ')}`}
          {shown.notes.slice(0, 2).map((note) => (
            <span key={note} className="truncate">
              {note}
            </span>
          ))}
        </output>
      )}
    </>
  );
}
