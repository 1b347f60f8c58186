import { useLayoutEffect, useMemo } from 'react';
import { useStore } from 'zustand';
import { sketchDesign } from '../../../../engine/sketch.ts';
import { boundsOfAll } from '../../../../geometry/bounds.ts';
import type { Vector } from '../../../../geometry/frame.ts';
import { currentChecked } from '../../../model/commands/editing.ts';
import { useSize } from '../../../widgets/controls/use-size.ts';
import type { View2D } from '../../../widgets/editor-2d/camera.ts';
import { useDocument, useWorkspace } from '../../shared/hooks.ts';
import { fitted, moveCamera, planCamera, revealing, usualSize } from './camera.ts';
import type { Plan } from './plan.ts';

interface PlanView {
  view: View2D;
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

/** The camera as this pane sees through it. It fits the plan when another is opened. */
export function usePlanView(pane: HTMLElement | null, plan: Plan): PlanView {
  const { camera, subject: fittedTo } = useStore(planCamera(useWorkspace()));
  const size = useSize(pane);
  const units = useDocument((state) => state.project.document.units ?? 'mm');
  const subject = `${plan.rule} ${units}`;
  const refit = (): void => planCamera().setState({ camera: fitted(plan.bounds, size, emptySize()), subject });

  useLayoutEffect(() => {
    if (size.width && fittedTo !== subject) refit();
  });

  const view = useMemo(() => ({ ...camera, ...size }), [camera, size]);
  return {
    view,
    refit,
    reveal: (at, finished) => moveCamera(revealing(view, plan.bounds, at, finished, usualSize(units))),
  };
}
