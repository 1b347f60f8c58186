/** The drawing tools: what each makes of the corners placed so far, and of a typed length. */
import { type LucideIcon, MousePointer2, Pentagon, Slash, Square, Tag, Waypoints } from 'lucide-react';
import { readNumber } from '../../../../expressions/number.ts';
import type { Units } from '../../../../expressions/units.ts';
import { cosDegrees, frameOf, sinDegrees, transformPoint, type Vector } from '../../../../geometry/frame.ts';
import { add, distance, scaled, subtract, unit } from '../../../../geometry/vector.ts';
import { InputError } from '../../../../grammar/problem.ts';
import { type DrawingTool, settings } from '../../../model/workspace/settings.ts';
import type { SnapPoint } from './snap.ts';

interface ToolFacts {
  label: string;
  icon: LucideIcon;
  key: string;
  /** What can be typed once the first corner is placed. */
  typed?: string;
}

export const TOOLS: Record<DrawingTool, ToolFacts> = {
  select: { label: 'Select', icon: MousePointer2, key: 'S' },
  line: { label: 'Line', icon: Slash, key: 'L', typed: 'length < angle' },
  polyline: { label: 'Polyline', icon: Waypoints, key: 'P', typed: 'length < angle' },
  rectangle: { label: 'Rectangle', icon: Square, key: 'R', typed: 'width x height' },
  polygon: { label: 'Regular polygon', icon: Pentagon, key: 'G', typed: 'side < angle' },
  label: { label: 'Labelled point', icon: Tag, key: 'T' },
};

export const chooseTool = (tool: DrawingTool): void => settings.setState({ drawingTool: tool });

/** The corners of what a tool draws from one point to another. A closed outline ends with its first corner. */
export function outline(tool: DrawingTool, from: SnapPoint, to: SnapPoint, sides: number): SnapPoint[] {
  if (tool === 'rectangle')
    return [from, { at: [to.at[0], from.at[1], 0] }, to, { at: [from.at[0], to.at[1], 0] }, from];
  if (tool !== 'polygon') return [from, to];
  const corners = [from, to];
  for (let side = 1; side < sides - 1; side++) {
    const run = transformPoint(frameOf({ yaw: (360 * side) / sides }), subtract(to.at, from.at));
    corners.push({ at: add(corners[side].at, run) });
  }
  return [...corners, from];
}

/**
 * The point that typed text stands for: `10; 5` is a place, `25` a length towards the pointer, `25 < 30` a length
 * at an angle, and `40 x 20` the far corner of a rectangle.
 */
export function typedPlace(
  text: string,
  tool: DrawingTool,
  from: Vector | undefined,
  pointer: Vector | undefined,
  units: Units,
): Vector {
  const read = (part: string, kind: 'length' | 'angle' = 'length'): number => {
    const value = part.trim() ? readNumber(part, { kind, units }) : null;
    if (value === null || !Number.isFinite(value)) throw new InputError(`"${part.trim()}" is not a number.`);
    return value;
  };
  const place = text.split(from ? /;|,\s/ : /[;\s]+(?=[-+.\d])|,\s/).map((part) => part.replace(/,$/, ''));
  if (place.length === 2) return [read(place[0]), read(place[1]), 0];
  if (!from) throw new InputError('Click where to start, or type a place such as 10; 5.');
  const way: Vector = pointer && distance(pointer, from) > 0 ? unit(subtract(pointer, from)) : [1, 0, 0];
  if (tool === 'rectangle') {
    const [width, height = width] = text.split(/[x×]/i).map((part) => read(part));
    return add(from, [way[0] < 0 ? -width : width, way[1] < 0 ? -height : height, 0]);
  }
  const [length, angle] = text.split('<');
  const degrees = angle === undefined ? undefined : read(angle, 'angle');
  return add(from, scaled(degrees === undefined ? way : [cosDegrees(degrees), sinDegrees(degrees), 0], read(length)));
}
