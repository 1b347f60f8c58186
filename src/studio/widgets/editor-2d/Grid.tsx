import { memo, type ReactNode } from 'react';
import type { Vector } from '../../../geometry/frame.ts';
import { pathOf, toPlane, type View2D } from './camera.ts';

/** The names of the axes across and up. */
export type Axes = 'xy' | 'rz';

interface GridProps {
  view: View2D;
  step: number;
  axes: Axes;
}

const MOST_LINES = 500;

/** Every fifth line is a major one. */
export const Grid = memo(function Grid({ view, step, axes }: GridProps): ReactNode {
  const [low, high] = [toPlane(view, 0, view.height), toPlane(view, view.width, 0)];
  const kinds = ['grid-minor', 'grid-major', `grid-axis-${axes[1]}`, `grid-axis-${axes[0]}`];
  const lines = kinds.map((): Vector[][] => []);
  for (const axis of [0, 1]) {
    const first = Math.ceil(low[axis] / step);
    for (let drawn = 0; (first + drawn) * step < high[axis] && drawn < MOST_LINES; drawn++) {
      const count = first + drawn;
      const kind = count === 0 ? 2 + axis : count % 5 ? 0 : 1;
      lines[kind].push([low, high].map((corner) => corner.with(axis, count * step) as Vector));
    }
  }
  return (
    <g aria-hidden>
      {kinds.map((name, kind) => (
        <path key={name} className={name} d={pathOf(view, lines[kind])} />
      ))}
    </g>
  );
});
