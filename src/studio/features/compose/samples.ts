/** Examples to infer a grammar from. */
import { outlineOf } from '../../../compose/relations/relation-rule.ts';
import { plateOf } from '../../../compose/relations/vocabulary-shape.ts';
import { type Element, newShape } from '../../../geometry/element.ts';
import { frameOf, type Pose } from '../../../geometry/frame.ts';
import { rectangle } from '../../../geometry/polygon.ts';
import { emptyDocument } from '../../model/workspace/document.ts';
import type { Example } from './compose-store.ts';

const drawn = (length: number, width: number, pose: Partial<Pose>): Element[] =>
  outlineOf({ ...plateOf(rectangle([0, 0], [length, width])), id: '', frame: frameOf(pose) });

function oblong(pose: Partial<Pose>): Element {
  return { ...newShape('box', { length: 40, width: 20, height: 10 }), id: '', color: '#d9a866', frame: frameOf(pose) };
}

const sample = (name: string, design: Element[]): Example => ({ design, source: { ...emptyDocument(), name } });
const QUARTERS = [0, 90, 180, 270];

export const SAMPLES: Example[] = [
  sample(
    'the cross',
    [
      [0, 0],
      [20, 0],
      [-20, 0],
      [0, 20],
      [0, -20],
    ].flatMap(([x, y]) => drawn(20, 20, { x, y })),
  ),
  sample(
    'the pinwheel',
    [
      [0, 0],
      [60, 0],
      [60, 60],
      [0, 60],
    ].flatMap(([x, y], k) => drawn(40, 20, { x, y, yaw: QUARTERS[k] })),
  ),
  sample('the gateway', [
    ...[0, 30].map((x) => oblong({ x: x + 10, z: 10, pitch: -90 })),
    ...[0, 50].map((z) => oblong({ z })),
    oblong({ x: 30, y: -40, yaw: 90 }),
  ]),
];
