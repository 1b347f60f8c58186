import { type KeyboardEvent, type PointerEvent, type ReactNode, useId, useRef, useState } from 'react';
import { cornerAt, distance2, type Point2, type Polygon } from '../../../geometry/polygon.ts';

import { shortNumber } from '../controls/index.ts';
import './ProfileCanvas.css';
import type { Units } from '../../../expressions/units.ts';
import type { Vector } from '../../../geometry/frame.ts';
import { type Camera, framing, roundStep, type Size, toScreen } from './camera.ts';
import { Editor2D, type Gesture } from './Editor2D.tsx';
import type { Axes } from './Grid.tsx';
import { snap } from './snap.ts';

export interface EditableProfile {
  points: Polygon;
  /** Of each corner; without them all are fixed. */
  kinds?: ('fixed' | 'free' | 'relation')[];
  axes: Axes;
  units: Units;
  move(index: number, to: Point2): void;
  insertAfter(index: number): void;
  remove(index: number): void;
}

interface Props {
  profile: EditableProfile;
  selected: number;
  onSelect(index: number): void;
  faulty: boolean;
  width: number;
  height: number;
  /** Whether the wheel zooms. In a panel it is left to scroll. */
  zooms?: boolean;
}

const ARROWS: Record<string, Point2> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const MARGIN = 22;
const GRID_PIXELS = 9;
const SNAP_PIXELS = 5;
/** A shorter edge has no room for a handle that adds a corner. */
const EDGE_PIXELS = 26;

/** The origin is in view unless it is this many times the profile's size away, as the axis of a thin barrel is. */
const ORIGIN_REACH = 0.8;

function fitted(points: Polygon, { width, height }: Size): Camera {
  const spans = [0, 1]
    .map((axis) => points.map((point) => point[axis]))
    .map((all) => [Math.min(...all), Math.max(...all)]);
  const reach = ORIGIN_REACH * Math.max(...spans.map(([low, high]) => high - low));
  const [[left, right], [bottom, top]] = spans.map(([low, high]) =>
    low < reach && high > -reach ? [Math.min(low, 0), Math.max(high, 0)] : [low, high],
  );
  return framing([left, bottom], [right, top], { width: width - 2 * MARGIN, height: height - 2 * MARGIN }, 1);
}

/** A closed outline in the 2D editor, whose corners are dragged, added and removed. */
export function ProfileCanvas({ profile, selected, onSelect, faulty, width, height, zooms }: Props): ReactNode {
  const { points, kinds, axes, units } = profile;
  const id = useId();
  /** Where the user has put the view; until then it fits the profile, and holds still only during a press. */
  const [placed, setPlaced] = useState<Camera | null>(null);
  const [held, setHeld] = useState<Camera | null>(null);
  const view = { ...(placed ?? held ?? fitted(points, { width, height })), width, height };
  const step = roundStep(GRID_PIXELS * view.pixel);
  // A drag goes on with the profile that its last move gave.
  const latest = useRef(profile);
  latest.current = profile;

  const move = (corner: number, [x, y]: readonly number[]): void =>
    latest.current.move(corner, [axes === 'rz' ? Math.max(0, x) : x, y]);

  function onPress(_: Vector, { button, target }: PointerEvent): Gesture | null {
    if (button) return null;
    setHeld(view);
    const { corner, edge } = (target as SVGElement).dataset;
    if (!corner && !edge) return { pans: true };
    if (edge) profile.insertAfter(Number(edge));
    const index = edge ? Number(edge) + 1 : Number(corner);
    onSelect(index);
    const targets = { reach: SNAP_PIXELS * view.pixel, gridStep: step };
    return {
      drag: (pointer, { altKey }) =>
        move(index, altKey ? pointer : snap(pointer, { ...targets, guides: latest.current.points }).at),
    };
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    const reach = shiftKey ? step : step / 10;
    const [x, y] = points[selected];
    if (key in ARROWS) move(selected, [x + ARROWS[key][0] * reach, y + ARROWS[key][1] * reach]);
    else if (key === 'PageDown' || key === ' ') onSelect((selected + 1) % points.length);
    else if (key === 'PageUp') onSelect((selected + points.length - 1) % points.length);
    else if (key === 'Delete' || key === 'Backspace') points.length > 3 && profile.remove(selected);
    else if (key.toLowerCase() === 'f') setPlaced(null);
    else return;
    event.preventDefault();
  }

  const onCanvas = (point: Point2): Point2 => toScreen(view, point);
  /** Crowded corners shrink, or they would hide the outline. */
  const radiusOf = (index: number): number => {
    const gaps = [index + points.length - 1, index + 1].map((other) =>
      distance2(points[index], cornerAt(points, other)),
    );
    return Math.max(1.2, Math.min(3.5, Math.min(...gaps) / view.pixel / 3));
  };
  return (
    <Editor2D
      view={view}
      onCamera={setPlaced}
      gridStep={step}
      axes={axes}
      zooms={zooms}
      className="profile-canvas"
      viewBox={`0 0 ${width} ${height}`}
      role="listbox"
      tabIndex={0}
      aria-label="Profile"
      aria-description="Arrows move the corner, Page Up and Page Down choose another, Delete removes it"
      aria-activedescendant={`${id}-${selected}`}
      data-faulty={faulty}
      onPress={onPress}
      onRelease={() => setHeld(null)}
      onDoubleClick={() => setPlaced(null)}
      onKeyDown={onKeyDown}
    >
      <g aria-hidden>
        <polygon className="profile-face" points={points.map(onCanvas).join(' ')} />
        <text x={width - 6} y={height - 6} textAnchor="end">
          {axes[0]} → {axes[1]} ↑ grid {shortNumber(step)} {units}
        </text>
        {[...points.keys()].map((index) => {
          const [from, to] = [points[index], cornerAt(points, index + 1)].map(onCanvas);
          if (held || distance2(from, to) < EDGE_PIXELS) return null;
          return (
            <circle
              key={index}
              className="profile-middle"
              cx={(from[0] + to[0]) / 2}
              cy={(from[1] + to[1]) / 2}
              r={2.5}
              data-edge={index}
            >
              <title>Add a corner</title>
            </circle>
          );
        })}
      </g>
      {[...points.keys()].map((index) => {
        const [cx, cy] = onCanvas(points[index]);
        return (
          <circle
            key={index}
            id={`${id}-${index}`}
            className="profile-corner"
            role="option"
            aria-label={`Corner ${index}: ${points[index].map(shortNumber).join(', ')}`}
            aria-selected={index === selected}
            data-kind={kinds?.[index]}
            {...{ cx, cy, r: index === selected ? 5 : radiusOf(index) }}
            data-corner={index}
          />
        );
      })}
    </Editor2D>
  );
}
