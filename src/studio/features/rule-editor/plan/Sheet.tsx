/** The picture of a plan. It is drawn in screen coordinates, so it stays sharp far from the origin. */
import { memo, type ReactNode } from 'react';
import type { Element } from '../../../../geometry/element.ts';
import { transformPoint, type Vector } from '../../../../geometry/frame.ts';
import { solidTypeOf } from '../../../../geometry/types/index.ts';
import { pointKeysOf, valuesOf } from '../../../model/edits/subject.ts';
import { gridStep, type Projection, toPlan, toScreen } from './camera.ts';
import { placeNames } from './names.ts';
import { endsOfStroke, type Plan, type PlanStroke, placeOf } from './plan.ts';

/** Past this many on show, names and handles would only hide the drawing. */
const MOST_NAMED = 40;
const MOST_POINTS = 2000;

export const pathOf = (projection: Projection, runs: readonly (readonly Vector[])[]): string =>
  runs
    .map((run) => `M${run.map((point) => toScreen(projection, point).map((value) => value.toFixed(1))).join('L')}`)
    .join('');

function grouped<Key>(strokes: readonly PlanStroke[], keyOf: (stroke: PlanStroke) => Key): Map<Key, PlanStroke[]> {
  const groups = new Map<Key, PlanStroke[]>();
  for (const stroke of strokes) {
    const key = keyOf(stroke);
    if (!groups.get(key)?.push(stroke)) groups.set(key, [stroke]);
  }
  return groups;
}

function Grid({ projection }: { projection: Projection }): ReactNode {
  const step = gridStep(projection.pixel);
  const [low, high] = [toPlan(projection, 0, projection.height), toPlan(projection, projection.width, 0)];
  const runs: Record<string, Vector[][]> = {
    'plan-grid': [],
    'plan-grid-major': [],
    'plan-axis-y': [],
    'plan-axis-x': [],
  };
  for (const axis of [0, 1]) {
    for (
      let count = Math.ceil(low[axis] / step), drawn = 0;
      count * step < high[axis] && drawn < 500;
      count++, drawn++
    ) {
      const kind = count === 0 ? `plan-axis-${'yx'[axis]}` : count % 5 ? 'plan-grid' : 'plan-grid-major';
      runs[kind].push([low, high].map((corner) => corner.with(axis, count * step) as Vector));
    }
  }
  return Object.entries(runs).map(([kind, lines]) => (
    <path key={kind} className={kind} d={pathOf(projection, lines)} />
  ));
}

/** A solid from above: those of its triangles that face up, which together fill its outline. */
function footprintOf(element: Element): Vector[][] {
  const mesh = solidTypeOf(element.type)?.mesh(element.sizes, 24);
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

function FreeCorners({ projection, strokes }: { projection: Projection; strokes: PlanStroke[] }): ReactNode {
  const arrows = strokes.flatMap(endsOfStroke).flatMap((end) => {
    const [x, y] = toScreen(projection, placeOf(end));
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
  projection,
  strokes,
  appearance,
}: {
  projection: Projection;
  strokes: PlanStroke[];
  appearance: string;
}): ReactNode {
  const lines = grouped(
    strokes.filter(({ type }) => type === 'line'),
    ({ color }) => (appearance === 'selected' ? null : color),
  );
  const points = strokes.filter(({ type }) => type === 'point').slice(0, MOST_POINTS);
  return (
    <g className={`plan-marks plan-${appearance}`}>
      {[...lines].map(([color, group]) => (
        <path
          key={color}
          style={color ? { stroke: color } : undefined}
          d={pathOf(
            projection,
            group.map(({ start, end }) => [start, end]),
          )}
        />
      ))}
      {points.map(({ rank, start }) => {
        const [x, y] = toScreen(projection, start);
        return <circle key={rank} cx={x} cy={y} r={4} />;
      })}
    </g>
  );
}

function Names({
  projection,
  strokes,
  withIds,
}: {
  projection: Projection;
  strokes: PlanStroke[];
  withIds: boolean;
}): ReactNode {
  // A point has fewer places for its label than a line has, so it chooses first.
  const named = strokes
    .toSorted((a, b) => Number(a.type === 'line') - Number(b.type === 'line'))
    .map(({ rank, type, id, label, start, end, length }) => ({
      rank,
      type,
      text: [withIds && type === 'line' && length > 40 * projection.pixel && id, label].filter(Boolean).join(' '),
      from: toScreen(projection, start),
      to: toScreen(projection, end),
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
  projection: Projection;
  selected: readonly number[];
}

export const Sheet = memo(function Sheet({ plan, projection, selected }: SheetProps): ReactNode {
  const shown = plan.index.around(
    toPlan(projection, 0, 0),
    toPlan(projection, projection.width, projection.height),
    20 * projection.pixel,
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
      <Grid projection={projection} />
      {plan.solids.slice(0, MOST_POINTS).map(({ element, index, copy }) => (
        <path
          key={`${index} ${copy}`}
          className="plan-solid"
          data-selected={chosen.has(index)}
          d={pathOf(projection, footprintOf(element))}
        />
      ))}
      {['ghost', 'plain', 'added', 'forbidden', 'selected'].map((name) => (
        <Strokes key={name} projection={projection} strokes={byAppearance.get(name) ?? []} appearance={name} />
      ))}
      {few && (
        <path
          className="plan-corners"
          d={pathOf(
            projection,
            own.flatMap(({ type, start, end }) =>
              type === 'line'
                ? [
                    [start, start],
                    [end, end],
                  ]
                : [],
            ),
          )}
        />
      )}
      {few && <FreeCorners projection={projection} strokes={own} />}
      <Names
        projection={projection}
        strokes={few ? own : own.filter(({ label }) => label).slice(0, MOST_NAMED)}
        withIds={few && plan.side !== 'design'}
      />
    </>
  );
});
