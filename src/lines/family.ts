import { frameOf } from '../geometry/frame.ts';
import { Random } from '../geometry/random.ts';
import { type LeftSide, strokeAt } from './parts.ts';
import type { Stroke } from './stroke.ts';
import { extentOf } from './weld.ts';

/** How far from what is drawn each sample may stray, in sizes of the shape. */
const SPREADS = [0.1, 0.1, 0.3, 0.3, 1, 1, 1, 1, 2, 2, 2, 4, 4, 4, 10, 10];

/**
 * The shapes that a left side stands for, known through a few of them. What holds in all of these, such as two lines
 * meeting or keeping their angle, is taken to follow from the relations, however those are spelt.
 */
export class Family {
  readonly drawn: Stroke[];
  readonly extent: number;
  private readonly samples: Stroke[][];

  constructor(side: LeftSide) {
    const random = new Random(1);
    this.drawn = side.parts.map((part) => strokeAt(part, side.drawn));
    this.extent = extentOf(this.drawn) || 1;
    const coordinates = side.parts.flatMap(({ ends }) => ends.flat());
    const varied = SPREADS.map((spread) => {
      const values = side.drawn.slice();
      const reach = spread * this.extent;
      for (const { slot, range } of coordinates) {
        if (!range) continue;
        values[slot] = random.between(
          Math.max(range.min, values[slot] - reach),
          Math.min(range.max, values[slot] + reach),
        );
      }
      const [x, y, z] = [0, 0, 0].map(() => random.between(-reach, reach));
      side.place(values, frameOf({ x, y, z }), 1 + spread * random.next());
      side.relate(values);
      return side.parts.map((part) => strokeAt(part, values));
    });
    this.samples = [this.drawn, ...varied.filter((shape) => shape.every(({ length }) => Number.isFinite(length)))];
  }

  always(holds: (shape: Stroke[]) => boolean): boolean {
    return this.samples.every(holds);
  }

  /** Whether some lengths are the same throughout the family. */
  keeps(lengths: (shape: Stroke[]) => readonly number[] | null): boolean {
    const drawn = lengths(this.drawn);
    return this.always(
      (shape) =>
        lengths(shape)?.every((length, k) => Math.abs(length - (drawn?.[k] ?? Number.NaN)) < 1e-7 * this.extent) ??
        false,
    );
  }

  /** Whether the family has only the one shape. */
  get isRigid(): boolean {
    return this.keeps((shape) => shape.flatMap(({ start, end }) => [...start, ...end]));
  }
}
