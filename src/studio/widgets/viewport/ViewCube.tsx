import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { atan2Degrees, type Vector } from '../../../geometry/frame.ts';
import { add, dot, scaled } from '../../../geometry/vector.ts';
import { useViewport } from './context.ts';
import { axesOf, STANDARD_VIEWS, type ViewDirection } from './projection.ts';

const HALF = 18;
const FACES = ['Top', 'Front', 'Right', 'Back', 'Left', 'Bottom'] as const;
/** A face's middle looks straight at it; its rim looks along the edges and corners. */
const ZONES = [-1, 0, 1].flatMap((across) => [-1, 0, 1].map((down) => [across, down]));
const RIM = 6;
const zoneStart = (zone: number): number => [-HALF, RIM - HALF, HALF - RIM][zone + 1];
const zoneSize = (zone: number): number => (zone ? RIM : 2 * (HALF - RIM));

function viewDirectionOf([x, y, z]: Vector): ViewDirection {
  return { azimuth: x || y ? atan2Degrees(y, x) : -90, elevation: atan2Degrees(z, Math.hypot(x, y)) };
}

/** For the pointer; the View menu offers the same views to the keyboard. */
export function ViewCube(): ReactNode {
  const { controller } = useViewport();
  const eye = axesOf(useStore(controller.store));
  const flat = (vector: Vector): number[] => [dot(vector, eye.right), -dot(vector, eye.up)];
  const corner: Vector = [-HALF, -HALF, -HALF];

  return (
    <svg className="view-cube" viewBox="-40 -40 80 80" aria-hidden>
      {['x', 'y', 'z'].map((name, axis) => {
        const along = (length: number): number[] => flat(corner.with(axis, length) as Vector);
        const [x, y] = along(HALF + 12);
        return (
          <g key={name} className={`axis-${name}`} opacity={Math.abs(eye.back[axis]) > 0.95 ? 0 : 1}>
            <path d={`M${flat(corner)}L${along(HALF + 6)}`} />
            <text x={x} y={y}>
              {name.toUpperCase()}
            </text>
          </g>
        );
      })}
      {FACES.map((name) => {
        const { right, up, back } = axesOf(STANDARD_VIEWS[name]);
        if (dot(back, eye.back) < 0.02) return null;
        const matrix = [right, scaled(up, -1), scaled(back, HALF)].flatMap(flat);
        return (
          <g key={name} transform={`matrix(${matrix})`}>
            <rect className="view-cube-face" x={-HALF} y={-HALF} width={2 * HALF} height={2 * HALF} rx={2} />
            {ZONES.map(([across, down]) => (
              <rect
                key={`${across} ${down}`}
                className="view-cube-zone"
                x={zoneStart(across)}
                y={zoneStart(down)}
                width={zoneSize(across)}
                height={zoneSize(down)}
                onPointerUp={() =>
                  controller.fit(viewDirectionOf(add(back, add(scaled(right, across), scaled(up, -down)))))
                }
              />
            ))}
            <text>{name}</text>
          </g>
        );
      })}
    </svg>
  );
}
