import { type RefObject, useEffect, useLayoutEffect, useMemo, useState } from 'react';
import { useStore } from 'zustand';
import { sketchDesign } from '../../../../engine/sketch.ts';
import { boundsOfAll } from '../../../../geometry/bounds.ts';
import type { Vector } from '../../../../geometry/frame.ts';
import { currentChecked } from '../../../model/commands/editing.ts';
import { useDocument, useWorkspace } from '../../shared/hooks.ts';
import {
  fitted,
  moveCamera,
  type Projection,
  planCamera,
  revealing,
  type Size,
  toPlan,
  usualSize,
  zoomed,
} from './camera.ts';
import type { Plan } from './plan.ts';

interface Looking {
  projection: Projection;
  refit(): void;
  reveal(at: Vector, finished: boolean): void;
}

/** An empty side has room for shapes as large as those of the initial design, which it is to match. */
function emptySize(): number {
  const { grammar } = currentChecked();
  const { min, max } = boundsOfAll(sketchDesign(grammar).flatMap(({ element, valid }) => (valid ? element : [])));
  const size = Math.max(max[0] - min[0], max[1] - min[1]);
  return size > 0 ? size : usualSize(grammar.units);
}

/** The camera as this pane sees through it. It fits the plan when another is opened, and the wheel zooms it. */
export function useProjection(pane: RefObject<SVGSVGElement | null>, plan: Plan): Looking {
  const { camera, subject: fittedTo } = useStore(planCamera(useWorkspace()));
  const [size, setSize] = useState<Size>({ width: 0, height: 0 });
  const units = useDocument((state) => state.project.document.units ?? 'mm');
  const subject = `${plan.rule} ${units}`;
  const refit = (): void => planCamera().setState({ camera: fitted(plan.bounds, size, emptySize()), subject });

  useLayoutEffect(() => {
    if (size.width && fittedTo !== subject) refit();
  });

  useEffect(() => {
    const element = pane.current;
    if (!element) return;
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setSize({ width: contentRect.width, height: contentRect.height }),
    );
    const zoom = (event: WheelEvent): void => {
      event.preventDefault();
      const { left, top, width, height } = element.getBoundingClientRect();
      const now = planCamera().getState().camera;
      const about = toPlan({ ...now, width, height }, event.clientX - left, event.clientY - top);
      moveCamera(
        zoomed(now, Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : event.ctrlKey ? 0.01 : 0.0015)), about),
      );
    };
    observer.observe(element);
    element.addEventListener('wheel', zoom, { passive: false });
    return () => {
      observer.disconnect();
      element.removeEventListener('wheel', zoom);
    };
  }, [pane]);

  const projection = useMemo(() => ({ ...camera, ...size }), [camera, size]);
  return {
    projection,
    refit,
    reveal: (at, finished) => moveCamera(revealing(projection, plan.bounds, at, finished, usualSize(units))),
  };
}
