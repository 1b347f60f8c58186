/** Draws what has no volume: lines, points, and markers as a dot with three short axes. */
import {
  BufferAttribute,
  BufferGeometry,
  Color,
  type InterleavedBufferAttribute,
  LineSegments,
  type Object3D,
  Points,
} from 'three';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import { type Element, endsOf, isCurve, isDrawn, isSolid } from '../../../geometry/element.ts';
import { originOf, type Vector } from '../../../geometry/frame.ts';
import { elementAt, type PackedDesign } from '../../../geometry/packed.ts';
import { distance, subtract } from '../../../geometry/vector.ts';
import { AXIS_COLORS, strokeColor } from './appearances.ts';
import { writeTint } from './batches.ts';
import { boundsOfDesign } from './extent.ts';
import type { Appearance } from './layer.ts';
import type { Materials } from './materials.ts';

/** Up to this many points and markers show through solids; more would bury them. */
const FEW_DOTS = 60;
const DASHES_ACROSS = 45;
const DASHED: Appearance[] = ['removed', 'wrong', 'ghost', 'forbidden'];

const isStressed = (appearance: Appearance): boolean =>
  appearance !== 'plain' && appearance !== 'kept' && appearance !== 'ghost';

function linesOf(
  lines: Element[],
  appearance: Appearance,
  origin: Vector,
  dash: number,
  materials: Materials,
): Object3D {
  const [ends, colors] = [0, 1].map(() => new Float32Array(6 * lines.length));
  const linear = new Color();
  lines.forEach((line, k) => {
    linear.setHex(strokeColor(line, appearance, materials.backdrop));
    endsOf(line).forEach((end, which) => {
      ends.set(subtract(end, origin), 6 * k + 3 * which);
      linear.toArray(colors, 6 * k + 3 * which);
    });
  });
  const geometry = new LineSegmentsGeometry().setPositions(ends).setColors(colors);
  const segments = new LineSegments2(
    geometry,
    materials.lines(isStressed(appearance) ? 2.75 : 1.5, DASHED.includes(appearance)),
  );
  if (DASHED.includes(appearance)) {
    segments.computeLineDistances();
    const { array } = geometry.getAttribute('instanceDistanceStart') as InterleavedBufferAttribute;
    array.set(array.map((along) => along / dash));
  }
  return segments;
}

/** Corners at the elements' origins, `each` for every one, with a colour and a size in pixels. */
function cornersAt(
  elements: Element[],
  each: number,
  origin: Vector,
  tint: (element: Element, k: number) => [number, number],
): BufferGeometry {
  const positions = new Float32Array(3 * each * elements.length);
  const tints = new Uint8Array(4 * each * elements.length);
  elements.forEach((element, place) => {
    for (let k = 0; k < each; k++) {
      positions.set(subtract(originOf(element.frame), origin), 3 * (each * place + k));
      writeTint(tints, each * place + k, ...tint(element, k));
    }
  });
  return new BufferGeometry()
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setAttribute('tint', new BufferAttribute(tints, 4, true));
}

export function strokeObjects(
  design: PackedDesign,
  indexes: readonly number[],
  appearance: Appearance,
  origin: Vector,
  materials: Materials,
): Object3D[] {
  const elements = indexes
    .filter((index) => !isSolid(design.shapes[design.shapeIndexes[index]].type))
    .map((index) => elementAt(design, index));
  const lines = elements.filter(({ type }) => isCurve(type));
  const dots = elements.filter(({ type }) => !isCurve(type));
  const markers = dots.filter(({ type }) => !isDrawn(type));
  const few = dots.length <= FEW_DOTS;
  const colorOf = (element: Element): number => strokeColor(element, appearance, materials.backdrop);
  const objects: Object3D[] = [];

  if (lines.length) {
    const { min, max } = boundsOfDesign(design);
    objects.push(linesOf(lines, appearance, origin, distance(min, max) / DASHES_ACROSS, materials));
  }
  if (markers.length) {
    const geometry = cornersAt(markers, 6, origin, (marker, k) => [
      appearance === 'ghost' ? colorOf(marker) : AXIS_COLORS[k >> 1],
      k % 2 ? (few ? 22 : 9) : 0,
    ]);
    const directions = markers.flatMap(({ frame }) =>
      [0, 0, 1, 1, 2, 2].flatMap((k) => [frame[k], frame[4 + k], frame[8 + k]]),
    );
    geometry.setAttribute('normal', new BufferAttribute(Float32Array.from(directions), 3));
    objects.push(new LineSegments(geometry, materials.axes(few)));
  }
  if (dots.length) {
    const size = (few ? 10 : 6) + (isStressed(appearance) ? 3 : 0);
    objects.push(
      new Points(
        cornersAt(dots, 1, origin, (dot) => [colorOf(dot), size]),
        materials.dots(few),
      ),
    );
  }
  return objects.map((object, k) => Object.assign(object, { renderOrder: 4 + k + (isStressed(appearance) ? 3 : 0) }));
}
