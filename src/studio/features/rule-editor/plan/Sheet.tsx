/** The picture of a plan.  */
import { memo, type ReactNode } from 'react';
import { type Element, isCurve, isPoint } from '../../../../geometry/element.ts';
import { solidTypeOf } from '../../../../geometry/element-types.ts';
import { transformPoint, type Vector } from '../../../../geometry/frame.ts';
import { pointKeysOf, valuesOf } from '../../../model/edits/subject.ts';
import { pathOf, toPlane, toScreen, type View2D } from '../../../widgets/editor-2d/camera.ts';
import { endsOfStroke, placeOfEnd } from '../../../widgets/editor-2d/snap.ts';
import { placeNames } from './names.ts';
import type { Plan, PlanStroke } from './plan.ts';

/** Past this many on show, names and handles would only hide the drawing. */
const MOST_NAMED = 40;
const MOST_POINTS = 2000;

function grouped<Key>(strokes: readonly PlanStroke[], keyOf: (stroke: PlanStroke) => Key): Map<Key, PlanStroke[]> {
  const groups = new Map<Key, PlanStroke[]>();
  for (const stroke of strokes) {
    const key = keyOf(stroke);
    if (!groups.get(key)?.push(stroke)) groups.set(key, [stroke]);
  }
  return groups;
}

/** A solid from above: those of its triangles that face up, which together fill its outline. */
function footprintOf(element: Element): Vector[][] {
  const mesh = solidTypeOf(element.type)?.mesh(element, 24);
  if (!mesh) return [];
  const corner = (index: number): Vector =>
    transformPoint(element.frame, mesh.positions.subarray(3 * index, 3 * index + 3));
  const triangles: Vector[][] = [];
  for (let k = 0; k < mesh.triangles.length; k += 3) {
    const [a, b, c] = [0, 1, 2].map((place) => corner(mesh.triangles[k + place]));
    if ((b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0])) triangles.push([a, b, c]);
  }
  return triangles;
}

function FreeCorners({ view, strokes }: { view: View2D; strokes: PlanStroke[] }): ReactNode {
  const arrows = strokes.flatMap(endsOfStroke).flatMap((end) => {
    const [x, y] = toScreen(view, placeOfEnd(end));
    const values = valuesOf(end.stroke.checked);
    const [freeX, freeY] = pointKeysOf(end.stroke.type)[end.end].map((key) => values.get(key)?.kind === 'free');
    return [
      freeX ? `M${x + 7} ${y - 3}l4 3l-4 3zM${x - 7} ${y - 3}l-4 3l4 3z` : '',
      freeY ? `M${x - 3} ${y + 7}l3 4l3 -4zM${x - 3} ${y - 7}l3 -4l3 4z` : '',
    ];
  });
  return <path className="plan-free" d={arrows.join('')} />;
}

function Strokes({
  view,
  strokes,
  appearance,
}: {
  view: View2D;
  strokes: PlanStroke[];
  appearance: string;
}): ReactNode {
  const lines = grouped(
    strokes.filter(({ type }) => isCurve(type)),
    ({ color }) => (appearance === 'selected' ? null : color),
  );
  const points = strokes.filter(({ type }) => isPoint(type)).slice(0, MOST_POINTS);
  return (
    <g className={`plan-strokes plan-${appearance}`}>
      {[...lines].map(([color, group]) => (
        <path
          key={color}
          style={color ? { stroke: color } : undefined}
          d={pathOf(
            view,
            group.map(({ start, end }) => [start, end]),
          )}
        />
      ))}
      {points.map(({ rank, start }) => {
        const [x, y] = toScreen(view, start);
        return <circle key={rank} cx={x} cy={y} r={4} />;
      })}
    </g>
  );
}

function Names({ view, strokes, withIds }: { view: View2D; strokes: PlanStroke[]; withIds: boolean }): ReactNode {
  // A point has fewer places for its label than a line has, so it chooses first.
  const named = strokes
    .toSorted((a, b) => Number(isCurve(a.type)) - Number(isCurve(b.type)))
    .map(({ rank, type, id, label, start, end, length }) => ({
      rank,
      type,
      text: [withIds && isCurve(type) && length > 40 * view.pixel && id, label].filter(Boolean).join(' '),
      from: toScreen(view, start),
      to: toScreen(view, end),
    }));
  const places = placeNames(named);
  return named.map(
    ({ rank, type, text }, index) =>
      text && (
        <text key={rank} className={`plan-name plan-name-${type}`} x={places[index][0]} y={places[index][1]}>
          {text}
        </text>
      ),
  );
}

interface SheetProps {
  plan: Plan;
  view: View2D;
  selected: readonly number[];
}

export const Sheet = memo(function Sheet({ plan, view, selected }: SheetProps): ReactNode {
  const shown = plan.index.around(
    toPlane(view, 0, 0),
    toPlane(view, view.width, view.height),
    20 * view.pixel,
  ) as PlanStroke[];
  const own = shown.filter(({ side }) => side === plan.side);
  const chosen = new Set(selected);
  const few = own.length <= MOST_NAMED;
  const appearance = (stroke: PlanStroke): string => {
    if (stroke.side !== plan.side) return 'ghost';
    if (chosen.has(stroke.index)) return 'selected';
    return plan.side === 'unless' ? 'forbidden' : plan.side === 'rhs' && !plan.keeps(stroke) ? 'added' : 'plain';
  };
  const byAppearance = grouped(shown, appearance);
  return (
    <>
      {plan.solids.slice(0, MOST_POINTS).map(({ element, index, copy }) => (
        <path
          key={`${index} ${copy}`}
          className="plan-solid"
          data-selected={chosen.has(index)}
          d={pathOf(view, footprintOf(element))}
        />
      ))}
      {['ghost', 'plain', 'added', 'forbidden', 'selected'].map((name) => (
        <Strokes key={name} view={view} strokes={byAppearance.get(name) ?? []} appearance={name} />
      ))}
      {few && (
        <path
          className="plan-corners"
          d={pathOf(
            view,
            own.flatMap(({ type, start, end }) =>
              isCurve(type)
                ? [
                    [start, start],
                    [end, end],
                  ]
                : [],
            ),
          )}
        />
      )}
      {few && <FreeCorners view={view} strokes={own} />}
      <Names
        view={view}
        strokes={few ? own : own.filter(({ label }) => label).slice(0, MOST_NAMED)}
        withIds={few && plan.side !== 'design'}
      />
    </>
  );
});
