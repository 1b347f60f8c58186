import type { ReactNode } from 'react';
import { atan2Degrees, type Vector } from '../../geometry/frame.ts';
import { norm, subtract } from '../../geometry/vector.ts';
import { shortNumber } from '../ui/index.ts';
import { type Lens, toScreen } from './camera.ts';
import { pathOf } from './Sheet.tsx';
import type { Spot } from './snap.ts';
import { outline, type Tool, useTool } from './tools.ts';

function readout(tool: Tool, from: Spot | undefined, { at, kind }: Spot): string {
  const run = subtract(at, from?.at ?? [0, 0, 0]);
  const measure = !from
    ? `${shortNumber(at[0])}; ${shortNumber(at[1])}`
    : tool === 'rectangle'
      ? `${shortNumber(Math.abs(run[0]))} × ${shortNumber(Math.abs(run[1]))}`
      : `${shortNumber(norm(run))} < ${Number(atan2Degrees(run[1], run[0]).toFixed(1))}°`;
  return kind && kind !== 'grid' && kind !== 'in line' ? `${measure} · ${kind}` : measure;
}

interface CursorProps {
  lens: Lens;
  /** The last corner placed. */
  from: Spot | undefined;
  spot: Spot | null;
  corner: Vector | null;
  box: [Vector, Vector] | null;
  /** The ends of the line that a press would take, or twice the same corner. */
  hovered: [Vector, Vector] | null;
}

/** What follows the pointer: the point that it has caught, and what a click would draw. */
export function Cursor({ lens, from, spot, corner, box, hovered }: CursorProps): ReactNode {
  const { tool, sides } = useTool();
  const trace = (shape: Tool, a: Spot, b: Spot): string =>
    pathOf(lens, [outline(shape, a, b, sides).map(({ at }) => at)]);
  const ring = (at: Vector, className: string): ReactNode => {
    const [cx, cy] = toScreen(lens, at);
    return <circle className={className} cx={cx} cy={cy} r={5} />;
  };
  const [x, y] = spot ? toScreen(lens, spot.at) : [0, 0];
  const leftwards = x > lens.width - 150;
  return (
    <>
      {hovered && (
        <path
          className="plan-hovered"
          style={hovered[0] === hovered[1] ? { strokeWidth: 14 } : undefined}
          d={pathOf(lens, [hovered])}
        />
      )}
      {box && <path className="plan-box" d={trace('rectangle', { at: box[0] }, { at: box[1] })} />}
      {from && spot && <path className="plan-preview" d={trace(tool, from, spot)} />}
      {from && ring(from.at, 'plan-chosen')}
      {corner && ring(corner, 'plan-chosen')}
      {spot && ring(spot.at, 'plan-caught')}
      {spot && (
        <text
          className="plan-readout"
          x={x + (leftwards ? -10 : 10)}
          y={y + 18}
          textAnchor={leftwards ? 'end' : 'start'}
        >
          {readout(tool, from, spot)}
        </text>
      )}
    </>
  );
}
