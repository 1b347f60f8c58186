import { type PointerEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import type { Point2 } from '../../../../geometry/polygon.ts';
import { beginTransaction } from '../../../model/commands/elements.ts';
import { currentSubject } from '../../../model/commands/subject.ts';
import { adjust } from '../../../model/edits/adjust.ts';
import type { Selection } from '../../../model/edits/selection.ts';
import type { Subject } from '../../../model/edits/subject.ts';
import { settings } from '../../../model/workspace/settings.ts';
import { useProjection, useViewport } from '../../../widgets/viewport/context.ts';
import { pixelIn } from '../../../widgets/viewport/pointer.ts';
import { useSettings } from '../../shared/hooks.ts';
import { Drag, type Dragged } from './drag.ts';
import { colorClassOf, HandleShape, TurnWedge } from './HandleShape.tsx';
import { type Handle, handlesOf } from './handles.ts';
import { stemsOf } from './knobs.ts';
import './Gizmo.css';

/** A press that has not yet moved this many pixels changes nothing, not even by snapping. */
const DEAD_ZONE = 3;
const NO_SNAPPING = { toGrid: false, toAngle: false, toElements: false };

interface Grab {
  drag: Drag;
  transaction: ReturnType<typeof beginTransaction>;
  from: Point2 | null;
}

/** Handles drawn over the view. The inspector's fields do the same by keyboard. */
export function Gizmo({ subject, selection }: { subject: Subject; selection: Selection }): ReactNode {
  const projection = useProjection();
  const { controller } = useViewport();
  const tool = useSettings((state) => state.tool);
  const surface = useRef<SVGSVGElement>(null);
  const [grab, setGrab] = useState<Grab | null>(null);
  const [shown, setShown] = useState<(Dragged & { notes: string[] }) | null>(null);

  useEffect(() => {
    if (!grab) return;
    const { drag, transaction } = grab;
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
      const dragged = drag.to(pixel, { ...settings.getState(), ...(event.altKey && NO_SNAPPING) });
      if (!dragged) return;
      const rigid = new Set(dragged.targets.map(({ index }) => index)).size > 1;
      setShown({
        ...dragged,
        notes: transaction.edit((document, start) => adjust(document, start, dragged.targets, { rigid })),
      });
    }
    // No other key may edit the grammar while the drag is rewriting it.
    function onKey(event: KeyboardEvent): void {
      event.preventDefault();
      if (event.key !== 'Escape') return;
      transaction.cancel();
      release();
    }
    window.addEventListener('pointermove', follow, listening);
    window.addEventListener('pointerup', release, listening);
    window.addEventListener('pointercancel', release, listening);
    window.addEventListener('keydown', onKey, listening);
    controller.hold(true);
    return () => {
      ending.abort();
      controller.hold(false);
    };
  }, [grab, controller]);

  function take(handle: Handle, event: PointerEvent): void {
    if (event.button !== 0 || !surface.current) return;
    const from = pixelIn(surface.current, event);
    // A field that is being typed in commits on losing the focus, which must come before the drag's starting point.
    surface.current.closest<HTMLElement>('.viewport')?.focus({ preventScroll: true, focusVisible: false });
    surface.current.setPointerCapture(event.pointerId);
    setGrab({
      drag: new Drag(currentSubject(), selection, handle, projection, from),
      transaction: beginTransaction(),
      from,
    });
  }

  const held = grab?.drag.handle;
  const all = handlesOf(subject, selection, tool);
  const stems = stemsOf(all, projection);
  const handles = all.filter(({ name }) => !held || name === held.name);
  return (
    <>
      <svg ref={surface} className="gizmo" aria-hidden>
        {shown?.turn && held?.kind === 'turn' && !held.knob && (
          <TurnWedge handle={held} projection={projection} {...shown.turn} />
        )}
        {handles.map((handle) => (
          <g
            key={handle.name}
            className={`handle ${colorClassOf(handle)}`}
            data-handle={handle.name}
            onPointerDown={(event) => take(handle, event)}
          >
            <title>{handle.name}</title>
            <HandleShape handle={handle} projection={projection} stem={stems.get(handle.name)} />
          </g>
        ))}
        {shown?.snaps.map(({ feature, from }) => {
          const [[x, y], start] = [projection.project(feature.at), projection.project(from)];
          return (
            <g key={`${feature.at} ${from}`} className="gizmo-snap">
              <path d={`M${start}L${x},${y}`} />
              <rect x={x - 5} y={y - 5} width={10} height={10} />
            </g>
          );
        })}
      </svg>
      {shown && (
        <output className="pane-message gizmo-readout numeric">
          <strong>{shown.readout}</strong>
          {shown.snaps.length > 0 && ` · ${[...new Set(shown.snaps.map(({ feature }) => feature.kind))].join(', ')}`}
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
