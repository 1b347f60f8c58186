/** Gathers the lines and points that a drawing's reader finds, and what the user should be told about them. */
import { type Element, lineElement, pointElement } from '../../geometry/element.ts';
import { cosDegrees, type Frame, sinDegrees, transformPoint, type Vector } from '../../geometry/frame.ts';
import { DEFAULT_TOLERANCE, tidy } from '../../geometry/tolerance.ts';
import { distance } from '../../geometry/vector.ts';
import { countText, LIMITS } from '../../grammar/limits.ts';
import { InputError } from '../../grammar/problem.ts';
import { maximal } from '../../lines/algebra.ts';
import type { Imported } from './options.ts';

/** A flattened curve turns by about this many degrees at each corner. */
export const DEGREES_PER_SEGMENT = 7.5;

/** Where a part of a drawing goes, and under what label. The frame may stretch and shear. */
export interface Pen {
  frame: Frame;
  label: string | null;
}

/** Corners along `centre + cos * major + sin * minor`, between two angles in degrees. */
export function arcCorners(centre: Vector, major: Vector, minor: Vector, from: number, to: number): Vector[] {
  const count = Math.max(2, Math.ceil(Math.min(360, Math.abs(to - from)) / DEGREES_PER_SEGMENT - 1e-9));
  return Array.from({ length: count + 1 }, (_, k) => {
    const angle = from + ((to - from) * k) / count;
    return centre.map(
      (value, axis) => value + cosDegrees(angle) * major[axis] + sinDegrees(angle) * minor[axis],
    ) as Vector;
  });
}

export class Tracing {
  private readonly found: { start: Vector; end?: Vector; label: string | null }[] = [];
  private readonly omitted = new Map<string, number>();
  private readonly notes = new Set<string>();
  private curves = 0;
  private work = 0;

  /** Counts an item or a corner, so that a few blocks that hold one another cannot go on for ever. */
  spend(depth = 0): void {
    if (depth > LIMITS.nesting)
      throw new InputError(`the drawing's parts are nested more than ${LIMITS.nesting} deep, or one holds itself`);
    if (++this.work > LIMITS.drawingItems)
      throw new InputError(
        `the drawing has more than the limit of ${countText(LIMITS.drawingItems)} items and corners`,
      );
  }

  private placed(point: Vector, frame: Frame): Vector {
    this.spend();
    const place = transformPoint(frame, point);
    if (!place.every((value) => Math.abs(value) < 1e12))
      throw new InputError('the drawing has a coordinate that is no number, or is beyond 1e12');
    return place.map(tidy) as Vector;
  }

  polyline(corners: readonly Vector[], { frame, label }: Pen): void {
    let start: Vector | undefined;
    for (const corner of corners) {
      const end = this.placed(corner, frame);
      if (start && distance(start, end) <= DEFAULT_TOLERANCE.length) continue;
      if (start) this.found.push({ start, end, label });
      start = end;
    }
  }

  curve(corners: readonly Vector[], pen: Pen): void {
    if (corners.length > 2) this.curves++;
    this.polyline(corners, pen);
  }

  point(at: Vector, { frame, label }: Pen): void {
    this.found.push({ start: this.placed(at, frame), label });
  }

  omit(kind: string): void {
    this.omitted.set(kind, (this.omitted.get(kind) ?? 0) + 1);
  }

  note(sentence: string): void {
    this.notes.add(sentence);
  }

  result(): Imported {
    const kinds = [...this.omitted].slice(0, 20).map(([kind, count]) => `${kind.slice(0, 60)} (${countText(count)})`);
    const omitted = kinds.length ? [`Left out: ${kinds.join(', ')}.`] : [];
    if (!this.found.length) throw new InputError(['The drawing has no lines or points.', ...omitted].join(' '));
    const flattened = this.curves === 1 ? 'One curve was' : `${countText(this.curves)} curves were`;
    const elements = this.found.map(
      ({ start, end, label }): Element => (end ? lineElement(start, end, { label }) : pointElement(start, { label })),
    );
    return {
      elements: maximal(elements),
      notes: [...this.notes, ...(this.curves ? [`${flattened} flattened into straight lines.`] : []), ...omitted],
    };
  }
}
