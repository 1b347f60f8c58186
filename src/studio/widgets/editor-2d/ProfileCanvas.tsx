import { type KeyboardEvent, type PointerEvent, type ReactNode, useId, useRef, useState, type WheelEvent } from 'react';
import { cornerAt, distance2, type Point2, type Polygon } from '../../../geometry/polygon.ts';
import type { Units, WrittenValue } from '../../../grammar/document.ts';
import { shortNumber } from '../controls/index.ts';
import './profile-editor.css';
import { fitted, gridStep, snapped, type View } from './profile-view.ts';

export interface EditableProfile {
  points: Polygon;
  /** As written, where some may be free or relations. */
  corners?: WrittenValue[][];
  axes: 'xy' | 'rz';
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

/** A press moves a corner or, with none, the view, once the pointer has gone a little way. */
interface Drag {
  corner: number | null;
  from: Point2;
  view: View;
  started: boolean;
}

const ARROWS: Record<string, Point2> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const DRAG_PIXELS = 3;
/** A shorter edge has no room for a handle that adds a corner. */
const EDGE_PIXELS = 26;

export function ProfileCanvas({ profile, selected, onSelect, faulty, width, height, zooms }: Props): ReactNode {
  const { points, corners, axes, units } = profile;
  const id = useId();
  const svg = useRef<SVGSVGElement>(null);
  const [drag, setDrag] = useState<Drag | null>(null);
  /** Where the user has put the view; until then it fits the profile, and holds still only during a drag. */
  const [placed, setPlaced] = useState<View | null>(null);
  const view = placed ?? drag?.view ?? fitted(points, width, height);
  const { centre, zoom } = view;
  const step = gridStep(view);
  const onCanvas = ([x, y]: Point2): Point2 => [
    width / 2 + (x - centre[0]) * zoom,
    height / 2 - (y - centre[1]) * zoom,
  ];
  const inProfile = ([x, y]: Point2): Point2 => [
    centre[0] + (x - width / 2) / zoom,
    centre[1] - (y - height / 2) / zoom,
  ];

  function pointerAt({ clientX, clientY }: PointerEvent | WheelEvent): Point2 {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(svg.current?.getScreenCTM()?.inverse());
    return [x, y];
  }

  function press(event: PointerEvent, corner: number | null): void {
    if (event.button) return;
    event.stopPropagation();
    svg.current?.setPointerCapture(event.pointerId);
    if (corner !== null) onSelect(corner);
    setDrag({ corner, from: pointerAt(event), view, started: false });
  }

  function follow(event: PointerEvent): void {
    const at = pointerAt(event);
    if (!drag || (!drag.started && distance2(at, drag.from) < DRAG_PIXELS)) return;
    if (!drag.started) setDrag({ ...drag, started: true });
    if (drag.corner === null) {
      const [x, y] = drag.view.centre;
      setPlaced({ zoom, centre: [x - (at[0] - drag.from[0]) / zoom, y + (at[1] - drag.from[1]) / zoom] });
    } else move(drag.corner, event.altKey ? inProfile(at) : snapped(inProfile(at), points, view));
  }

  const move = (corner: number, [x, y]: Point2): void => profile.move(corner, [axes === 'rz' ? Math.max(0, x) : x, y]);

  function zoomAbout(event: WheelEvent): void {
    const factor = event.deltaY < 0 ? 1.2 : 1 / 1.2;
    const [x, y] = inProfile(pointerAt(event));
    setPlaced({ zoom: zoom * factor, centre: [x + (centre[0] - x) / factor, y + (centre[1] - y) / factor] });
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

  const [originX, originY] = onCanvas([0, 0]);
  const cell = step * zoom;
  const kindOf = (index: number): string =>
    ['string', 'object'].find((kind) => corners?.[index].some((value) => typeof value === kind)) ?? 'number';
  /** Crowded corners shrink, or they would hide the outline. */
  const radiusOf = (index: number): number => {
    const gaps = [index + points.length - 1, index + 1].map((other) =>
      distance2(points[index], cornerAt(points, other)),
    );
    return Math.max(1.2, Math.min(3.5, (zoom * Math.min(...gaps)) / 3));
  };
  return (
    <svg
      ref={svg}
      className="profile-canvas"
      viewBox={`0 0 ${width} ${height}`}
      // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: the drawing is a list of corners, worked by keyboard
      role="listbox"
      tabIndex={0}
      aria-label="Profile"
      aria-description="Arrows move the corner, Page Up and Page Down choose another, Delete removes it"
      aria-activedescendant={`${id}-${selected}`}
      data-faulty={faulty}
      onPointerDown={(event) => press(event, null)}
      onPointerMove={follow}
      onLostPointerCapture={() => setDrag(null)}
      onDoubleClick={() => setPlaced(null)}
      onWheel={zooms ? zoomAbout : undefined}
      onKeyDown={onKeyDown}
    >
      <g aria-hidden>
        <pattern id={`${id}-grid`} x={originX} y={originY} width={cell} height={cell} patternUnits="userSpaceOnUse">
          <path className="profile-grid" d={`M0 ${cell}V0H${cell}`} />
        </pattern>
        <rect width={width} height={height} fill={`url(#${id}-grid)`} />
        <path className={`profile-axis-${axes[0]}`} d={`M0 ${originY}H${width}`} />
        <path className={`profile-axis-${axes[1]}`} d={`M${originX} 0V${height}`} />
        <polygon className="profile-face" points={points.map(onCanvas).join(' ')} />
        <text x={width - 6} y={height - 6} textAnchor="end">
          {axes[0]} → {axes[1]} ↑ grid {shortNumber(step)} {units}
        </text>
        {[...points.keys()].map((index) => {
          const [from, to] = [points[index], cornerAt(points, index + 1)].map(onCanvas);
          if (drag || distance2(from, to) < EDGE_PIXELS) return null;
          const add = (event: PointerEvent): void => {
            if (!event.button) profile.insertAfter(index);
            press(event, index + 1);
          };
          return (
            <circle
              key={index}
              className="profile-middle"
              cx={(from[0] + to[0]) / 2}
              cy={(from[1] + to[1]) / 2}
              r={2.5}
              onPointerDown={add}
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
            data-kind={kindOf(index)}
            {...{ cx, cy, r: index === selected ? 5 : radiusOf(index) }}
            onPointerDown={(event) => press(event, index)}
          />
        );
      })}
    </svg>
  );
}
