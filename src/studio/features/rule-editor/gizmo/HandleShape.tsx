import type { ReactNode } from 'react';
import { cosDegrees, sinDegrees, type Vector } from '../../../../geometry/frame.ts';
import type { Point2 } from '../../../../geometry/polygon.ts';
import { add, cross, dot, scaled } from '../../../../geometry/vector.ts';
import type { Projection } from '../../../widgets/viewport/projection.ts';
import type { Turn } from './drag.ts';
import { AXES, type Handle } from './handles.ts';
import { END_ON, KNOB_REACH, type Stem } from './knobs.ts';

/** In pixels. */
export const GIZMO_REACH = 56;
const RING_GAP = 11;
const PLANE_FROM = 15;
const PLANE_TO = 28;
const EDGE_ON = 0.14;
const ARC_SEGMENTS = 48;

type TurnHandle = Extract<Handle, { kind: 'turn' }>;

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
    <circle className="handle-spot" cx={cx} cy={cy} r={KNOB_REACH} />
  </>
);

/** It takes no pointer, since it may pass over another knob. */
const StemLine = ({ foot, knob }: Stem): ReactNode => (
  <g className="handle-stem">
    <path className="handle-halo" d={pathThrough([foot, knob])} />
    <path className="handle-line" d={pathThrough([foot, knob])} />
  </g>
);

const ringRadius = (axis: number): number => GIZMO_REACH + 4 - RING_GAP * (2 - axis);

/** The points of an arc about a turning handle, with its radius in pixels. */
function arcOf(
  { at, plane: [u, v] }: TurnHandle,
  projection: Projection,
  radius: number,
  from: number,
  by: number,
): Point2[] {
  const reach = radius * projection.pixelAt(at);
  return Array.from({ length: ARC_SEGMENTS + 1 }, (_, k) => {
    const angle = from + (by * k) / ARC_SEGMENTS;
    return projection.project(add(at, add(scaled(u, reach * cosDegrees(angle)), scaled(v, reach * sinDegrees(angle)))));
  });
}

/** The angle that a ring has been dragged through, which a round solid does not show by itself. */
export function TurnWedge({
  handle,
  projection,
  from,
  by,
}: { handle: TurnHandle; projection: Projection } & Turn): ReactNode {
  const arc = arcOf(handle, projection, ringRadius(handle.axis), from, by % 360);
  return (
    <path
      className={`handle-plane ${colorClassOf(handle)}`}
      d={`${pathThrough([projection.project(handle.at), ...arc])}Z`}
    />
  );
}

export function colorClassOf(handle: Handle): string {
  if (handle.kind === 'turn') return handle.knob ? '' : `axis-${'xyz'[handle.axis]}`;
  if (handle.kind === 'size' || handle.axes.length === 3) return '';
  const [first, second] = handle.axes;
  return `axis-${'xyz'[second === undefined ? first : 3 - first - second]}`;
}

/** Nothing for a handle that is seen end on or edge on, since it could not be dragged with any control. */
export function HandleShape({
  handle,
  projection,
  stem,
}: {
  handle: Handle;
  projection: Projection;
  stem?: Stem;
}): ReactNode {
  const pixel = projection.pixelAt(handle.at);
  if (pixel <= 0) return null;
  const sight = projection.ray(projection.project(handle.at)).direction;
  const facing = (direction: Vector): number => Math.abs(dot(direction, sight));
  const away = (...steps: [Vector, number][]): Point2 =>
    projection.project(steps.reduce((point, [way, pixels]) => add(point, scaled(way, pixels * pixel)), handle.at));

  if (handle.kind === 'size') {
    if (!stem) return null;
    return (
      <>
        <StemLine {...stem} />
        <Knob at={stem.knob} hollow={handle.behind} />
      </>
    );
  }

  if (handle.kind === 'turn') {
    if (facing(cross(...handle.plane)) < EDGE_ON) return null;
    if (!stem) return <Wire d={pathThrough(arcOf(handle, projection, ringRadius(handle.axis), 0, 360))} />;
    const [cx, cy] = stem.knob;
    return (
      <>
        <path className="handle-hollow" d={`M${cx},${cy - 6}l6,6l-6,6l-6,-6Z`} />
        <circle className="handle-spot" cx={cx} cy={cy} r={KNOB_REACH} />
      </>
    );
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
