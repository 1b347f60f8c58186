/** Draws what has no volume: lines, points, and markers as a dot with three short axes. */
import { BufferAttribute, BufferGeometry, Color, type Object3D, Points } from 'three';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import { endsOf, isSolid } from '../../geometry/element.ts';
import { transformPoint, type Vector } from '../../geometry/frame.ts';
import { elementAt, type PackedDesign } from '../../geometry/packed.ts';
import { subtract } from '../../geometry/vector.ts';
import { writeTint } from './batches.ts';
import { markerLength } from './extent.ts';
import type { Look } from './layer.ts';
import { AXIS_COLORS, strokeColor } from './looks.ts';
import type { Paints } from './paints.ts';

/** Up to this many points and markers show through solids; more would bury them. */
const FEW_DOTS = 200;

export function strokeObjects(
  design: PackedDesign,
  indexes: Iterable<number>,
  look: Look,
  origin: Vector,
  paints: Paints,
): Object3D[] {
  const stressed = look !== 'plain' && look !== 'kept' && look !== 'ghost';
  const lines = { ends: [] as number[], colors: [] as number[] };
  const dots: { at: Vector; color: number }[] = [];
  const linear = new Color();
  const addLine = (start: Vector, end: Vector, color: number): void => {
    const { r, g, b } = linear.setHex(color);
    lines.ends.push(...subtract(start, origin), ...subtract(end, origin));
    lines.colors.push(r, g, b, r, g, b);
  };

  for (const index of indexes) {
    if (isSolid(design.shapes[design.shapeIndexes[index]].type)) continue;
    const element = elementAt(design, index);
    const [start, end] = endsOf(element);
    const color = strokeColor(element, look, paints.backdrop);
    if (element.type === 'line') addLine(start, end, color);
    else dots.push({ at: subtract(start, origin), color });
    if (element.type !== 'marker') continue;
    AXIS_COLORS.forEach((axisColor, axis) => {
      const tip = [0, 1, 2].map((k) => (k === axis ? markerLength(design) : 0));
      addLine(start, transformPoint(element.frame, tip), look === 'ghost' ? color : axisColor);
    });
  }

  const objects: Object3D[] = [];
  if (lines.ends.length) {
    const geometry = new LineSegmentsGeometry().setPositions(lines.ends).setColors(lines.colors);
    const dashed = look === 'removed' || look === 'wrong' || look === 'ghost' || look === 'forbidden';
    const segments = new LineSegments2(geometry, paints.lines(stressed ? 2.75 : 1.5, dashed));
    if (dashed) {
      segments.computeLineDistances();
      const { data } = geometry.getAttribute('instanceDistanceStart') as unknown as { data: { array: Float32Array } };
      const dash = markerLength(design) / 4;
      data.array.set(data.array.map((along) => along / dash));
    }
    objects.push(Object.assign(segments, { renderOrder: stressed ? 5 : 4 }));
  }
  if (dots.length) {
    const few = dots.length <= FEW_DOTS;
    const tints = new Uint8Array(4 * dots.length);
    dots.forEach(({ color }, place) => {
      writeTint(tints, place, color, (few ? 10 : 6) + (stressed ? 3 : 0));
    });
    const geometry = new BufferGeometry()
      .setAttribute('position', new BufferAttribute(Float32Array.from(dots.flatMap(({ at }) => at)), 3))
      .setAttribute('tint', new BufferAttribute(tints, 4, true));
    objects.push(Object.assign(new Points(geometry, paints.dots(few)), { renderOrder: stressed ? 7 : 6 }));
  }
  return objects;
}
