import type { ReactNode } from 'react';
import { type Frame, originOf, transformPoint } from '../../../../geometry/frame.ts';
import { useProjection } from '../../../widgets/viewport/context.ts';
import { AXES } from './handles.ts';
import './Gizmo.css';

const LENGTH_PIXELS = 30;

/** Each frame's own x, y and z, since a match depends on them and a box does not show them. */
export function LocalAxes({ frames }: { frames: Frame[] }): ReactNode {
  const projection = useProjection();
  const shown = frames.filter((frame) => projection.shows(originOf(frame)));
  return (
    <svg className="gizmo local-axes" aria-hidden>
      {[...new Map(shown.map((frame) => [frame.join(), frame]))].flatMap(([key, frame]) =>
        AXES.map((axis, k) => {
          const pixel = projection.pixelAt(originOf(frame));
          const along = (pixels: number): readonly number[] =>
            projection.project(transformPoint(frame, axis, pixels * pixel));
          const [x, y] = along(LENGTH_PIXELS + 7);
          return (
            <g key={`${key} ${'xyz'[k]}`} className={`axis-${'xyz'[k]}`}>
              <path d={`M${along(0)}L${along(LENGTH_PIXELS)}`} />
              <text x={x} y={y}>
                {'xyz'[k]}
              </text>
            </g>
          );
        }),
      )}
    </svg>
  );
}
