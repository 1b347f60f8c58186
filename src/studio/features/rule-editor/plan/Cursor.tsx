import type { ReactNode } from 'react';
import { atan2Degrees, type Vector } from '../../../../geometry/frame.ts';
import { norm, subtract } from '../../../../geometry/vector.ts';
import type { DrawingTool } from '../../../model/workspace/settings.ts';
import { shortNumber } from '../../../widgets/controls/index.ts';
import { pathOf, toScreen, type View2D } from '../../../widgets/editor-2d/camera.ts';
import { useSettings } from '../../shared/hooks.ts';
import type { SnapPoint } from './snap.ts';
import { outline } from './tools.ts';

function readout(tool: DrawingTool, from: SnapPoint | undefined, { at, kind }: SnapPoint): string {
  const run = subtract(at, from?.at ?? [0, 0, 0]);
  const measure = !from
    ? `${shortNumber(at[0])}; ${shortNumber(at[1])}`
    : tool === 'rectangle'
      ? `${shortNumber(Math.abs(run[0]))} × ${shortNumber(Math.abs(run[1]))}`
      : `${shortNumber(norm(run))} < ${Number(atan2Degrees(run[1], run[0]).toFixed(1))}°`;
  return kind && kind !== 'grid' && kind !== 'in line' ? `${measure} · ${kind}` : measure;
}

interface CursorProps {
  view: View2D;
  /** The last corner placed. */
  from: SnapPoint | undefined;
  snapped: SnapPoint | null;
  corner: Vector | null;
  box: [Vector, Vector] | null;
  /** The ends of the line that a press would take, or twice the same corner. */
  hovered: [Vector, Vector] | null;
}

/** What follows the pointer: the point that it has snapped to, and what a click would draw. */
export function Cursor({ view, from, snapped, corner, box, hovered }: CursorProps): ReactNode {
  const { drawingTool: tool, polygonSides: sides } = useSettings();
  const trace = (shape: DrawingTool, a: SnapPoint, b: SnapPoint): string =>
    pathOf(view, [outline(shape, a, b, sides).map(({ at }) => at)]);
  const ring = (at: Vector, className: string): ReactNode => {
    const [cx, cy] = toScreen(view, at);
    return <circle className={className} cx={cx} cy={cy} r={5} />;
  };
  const [x, y] = snapped ? toScreen(view, snapped.at) : [0, 0];
  const leftwards = x > view.width - 150;
  return (
    <>
      {hovered && (
        <path
          className="plan-hovered"
          style={hovered[0] === hovered[1] ? { strokeWidth: 14 } : undefined}
          d={pathOf(view, [hovered])}
        />
      )}
      {box && <path className="plan-box" d={trace('rectangle', { at: box[0] }, { at: box[1] })} />}
      {from && snapped && <path className="plan-preview" d={trace(tool, from, snapped)} />}
      {from && ring(from.at, 'plan-chosen')}
      {corner && ring(corner, 'plan-chosen')}
      {snapped && ring(snapped.at, 'plan-snapped')}
      {snapped && (
        <text
          className="plan-readout"
          x={x + (leftwards ? -10 : 10)}
          y={y + 18}
          textAnchor={leftwards ? 'end' : 'start'}
        >
          {readout(tool, from, snapped)}
        </text>
      )}
    </>
  );
}
