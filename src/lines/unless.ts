import { type Frame, transformPoint } from '../geometry/frame.ts';
import { distance, lerp } from '../geometry/vector.ts';
import {
  assign,
  type End,
  excess,
  isFree,
  type Part,
  pointAt,
  stretchFor,
  strokeAt,
  strokeInRule,
  UNKNOWN,
} from './parts.ts';
import { maximalStrokes } from './revision.ts';
import type { Sheet } from './sheet.ts';
import { byRank, covers, isPoint, type Stroke } from './stroke.ts';
import { fitsLabel } from './stroke-index.ts';

export interface Setting {
  sheet: Sheet;
  frame: Frame;
  scale: number;
  tolerance: number;
  /** The left side where it lies, which does not count. */
  matched: readonly Stroke[];
  values: Float64Array;
  relate(values: Float64Array): void;
}

/** The design's strokes that the first end of `part` could be on. */
function candidatesFor(part: Part, { sheet, frame, scale, tolerance, values }: Setting): Stroke[] {
  const [first] = part.ends;
  const [low, high] = [pointAt(first, values), pointAt(first, values)];
  first.forEach(({ range }, axis) => {
    if (range) [low[axis], high[axis]] = [range.min, range.max];
  });
  const reach = (scale * distance(low, high)) / 2 + tolerance;
  if (!Number.isFinite(reach)) return sheet.ofKind(part);
  const centre = transformPoint(frame, lerp(low, high, 0.5), scale);
  const near = sheet.around(centre, centre, reach);
  return near.filter(({ type, label }) => type === part.type && fitsLabel(part.label, label)).sort(byRank);
}

/** The stroke that holds an `unless` element, for some choice of its free values. */
export function blockerOf(part: Part, setting: Setting): Stroke | undefined {
  const { frame, scale, matched, values, relate } = setting;
  const tolerance = setting.tolerance / scale;

  function lies(ends: End[], piece: Stroke): boolean {
    for (const end of ends) assign(end, UNKNOWN, values);
    relate(values);
    const [end, ...rest] = ends;
    if (end) {
      return stretchFor(end, piece, values, tolerance).some((place) => {
        assign(end, place, values);
        return lies(rest, piece);
      });
    }
    const stroke = strokeAt(part, values);
    const inRange = part.ends.flat().every((coordinate) => excess(coordinate, values) <= tolerance);
    return (
      inRange && (isPoint(part) || stroke.length > tolerance) && covers(piece, stroke.start, stroke.end, tolerance)
    );
  }

  const free = part.ends.filter(isFree);
  for (const end of free) assign(end, UNKNOWN, values);
  relate(values);
  return candidatesFor(part, setting).find((host) =>
    maximalStrokes([host], setting.tolerance, matched)
      .map((piece) => strokeInRule(piece, frame, scale))
      .some((piece) => lies(free, piece) || (free.length > 1 && lies(free.toReversed(), piece))),
  );
}
