import type { ReactNode } from 'react';
import { cosDegrees, sinDegrees, type Vector } from '../../../geometry/frame.ts';
import type { Point2 } from '../../../geometry/polygon.ts';
import { add, cross, dot, scaled } from '../../../geometry/vector.ts';
import type { Lens } from '../../viewport/lens.ts';
import { AXES, type Handle } from './handles.ts';

/** In pixels. */
export const GIZMO_REACH = 56;
const RING_GAP = 11;
const PLANE_FROM = 15;
const PLANE_TO = 28;
const END_ON = 0.97;
const EDGE_ON = 0.14;

const pathThrough = (points: Point2[]): string => `M${points.map((point) => point.map((v) => v.toFixed(1))).join('L')}`;

/** A thin line with a wide, unseen one over it, which is easier to hit. */
const Wire = ({ d }: { d: string }): ReactNode => (
  <>
    <path className="handle-halo" d={d} />
    <path className="handle-line" d={d} />
    <path className="handle-reach" d={d} />
  </>
);

const Knob = ({ at: [cx, cy], hollow }: { at: Point2; hollow?: boolean }): ReactNode => (
  <>
    <circle className={hollow ? 'handle-hollow' : 'handle-solid'} cx={cx} cy={cy} r={5} />
    <circle className="handle-spot" cx={cx} cy={cy} r={9} />
  </>
);

export function colorClassOf(handle: Handle): string {
  if (handle.kind === 'turn') return handle.knob ? '' : `axis-${'xyz'[handle.axis]}`;
  if (handle.kind === 'size' || handle.axes.length === 3) return '';
  const [first, second] = handle.axes;
  return `axis-${'xyz'[second === undefined ? first : 3 - first - second]}`;
}

/** Nothing for a handle that is seen end on or edge on, since it could not be dragged with any control. */
export function HandleShape({ handle, lens }: { handle: Handle; lens: Lens }): ReactNode {
  const pixel = lens.pixelAt(handle.at);
  if (pixel <= 0) return null;
  const sight = lens.ray(lens.project(handle.at)).direction;
  const facing = (direction: Vector): number => Math.abs(dot(direction, sight));
  const away = (...steps: [Vector, number][]): Point2 =>
    lens.project(steps.reduce((point, [way, pixels]) => add(point, scaled(way, pixels * pixel)), handle.at));

  if (handle.kind === 'size') {
    if (facing(handle.direction) > END_ON) return null;
    return (
      <>
        <Wire d={pathThrough([away(), away([handle.direction, 14])])} />
        <Knob at={away([handle.direction, 14])} hollow={handle.behind} />
      </>
    );
  }

  if (handle.kind === 'turn') {
    const [u, v] = handle.plane;
    if (facing(cross(u, v)) < EDGE_ON) return null;
    if (handle.knob) return <Knob at={lens.project(handle.knob)} hollow />;
    const radius = GIZMO_REACH + 4 - RING_GAP * (2 - handle.axis);
    const ring = Array.from({ length: 49 }, (_, k) =>
      away([u, radius * cosDegrees(7.5 * k)], [v, radius * sinDegrees(7.5 * k)]),
    );
    return <Wire d={pathThrough(ring)} />;
  }

  const [u, v, w] = handle.axes.map((axis) => AXES[axis]);
  if (w) return <Knob at={away()} hollow />;
  if (v) {
    if (facing(cross(u, v)) < 2 * EDGE_ON) return null;
    const sides = [PLANE_FROM, PLANE_TO, PLANE_TO, PLANE_FROM];
    const corners = sides.map((along, k) => away([u, along], [v, sides[(k + 3) % 4]]));
    return <path className="handle-plane" d={`${pathThrough(corners)}Z`} />;
  }
  if (facing(u) > END_ON) return null;
  const [from, tip] = [away([u, 9]), away([u, GIZMO_REACH])];
  const heading = (Math.atan2(tip[1] - from[1], tip[0] - from[0]) * 180) / Math.PI;
  return (
    <>
      <Wire d={pathThrough([from, tip])} />
      <path className="handle-solid" d="M9 0L-3 4.5V-4.5Z" transform={`translate(${tip}) rotate(${heading})`} />
    </>
  );
}
