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
import { type Element, endsOf, isSolid } from '../../geometry/element.ts';
import { originOf, type Vector } from '../../geometry/frame.ts';
import { elementAt, type PackedDesign } from '../../geometry/packed.ts';
import { distance, subtract } from '../../geometry/vector.ts';
import { writeTint } from './batches.ts';
import { boundsOfDesign } from './extent.ts';
import type { Look } from './layer.ts';
import { AXIS_COLORS, strokeColor } from './looks.ts';
import type { Paints } from './paints.ts';

/** Up to this many points and markers show through solids; more would bury them. */
const FEW_DOTS = 60;
const DASHES_ACROSS = 45;
const DASHED: Look[] = ['removed', 'wrong', 'ghost', 'forbidden'];

const isStressed = (look: Look): boolean => look !== 'plain' && look !== 'kept' && look !== 'ghost';

function linesOf(lines: Element[], look: Look, origin: Vector, dash: number, paints: Paints): Object3D {
  const [ends, colors] = [0, 1].map(() => new Float32Array(6 * lines.length));
  const linear = new Color();
  lines.forEach((line, k) => {
    linear.setHex(strokeColor(line, look, paints.backdrop));
    endsOf(line).forEach((end, which) => {
      ends.set(subtract(end, origin), 6 * k + 3 * which);
      linear.toArray(colors, 6 * k + 3 * which);
    });
  });
  const geometry = new LineSegmentsGeometry().setPositions(ends).setColors(colors);
  const segments = new LineSegments2(geometry, paints.lines(isStressed(look) ? 2.75 : 1.5, DASHED.includes(look)));
  if (DASHED.includes(look)) {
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
  look: Look,
  origin: Vector,
  paints: Paints,
): Object3D[] {
  const elements = indexes
    .filter((index) => !isSolid(design.shapes[design.shapeIndexes[index]].type))
    .map((index) => elementAt(design, index));
  const lines = elements.filter(({ type }) => type === 'line');
  const dots = elements.filter(({ type }) => type !== 'line');
  const markers = dots.filter(({ type }) => type === 'marker');
  const few = dots.length <= FEW_DOTS;
  const colorOf = (element: Element): number => strokeColor(element, look, paints.backdrop);
  const objects: Object3D[] = [];

  if (lines.length) {
    const { min, max } = boundsOfDesign(design);
    objects.push(linesOf(lines, look, origin, distance(min, max) / DASHES_ACROSS, paints));
  }
  if (markers.length) {
    const geometry = cornersAt(markers, 6, origin, (marker, k) => [
      look === 'ghost' ? colorOf(marker) : AXIS_COLORS[k >> 1],
      k % 2 ? (few ? 22 : 9) : 0,
    ]);
    const directions = markers.flatMap(({ frame }) =>
      [0, 0, 1, 1, 2, 2].flatMap((k) => [frame[k], frame[4 + k], frame[8 + k]]),
    );
    geometry.setAttribute('normal', new BufferAttribute(Float32Array.from(directions), 3));
    objects.push(new LineSegments(geometry, paints.axes(few)));
  }
  if (dots.length) {
    const size = (few ? 10 : 6) + (isStressed(look) ? 3 : 0);
    objects.push(
      new Points(
        cornersAt(dots, 1, origin, (dot) => [colorOf(dot), size]),
        paints.dots(few),
      ),
    );
  }
  return objects.map((object, k) => Object.assign(object, { renderOrder: 4 + k + (isStressed(look) ? 3 : 0) }));
}
