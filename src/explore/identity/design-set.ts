import type { Element } from '../../geometry/element.ts';
import { FRAME_LENGTH, RADIANS_PER_DEGREE, type Vector } from '../../geometry/frame.ts';
import type { Tolerance } from '../../geometry/tolerance.ts';
import { add } from '../../geometry/vector.ts';
import { type Figure, figureOf } from './figure.ts';
import { Kinds, OBLIQUE } from './kinds.ts';
import { type Motions, overlays } from './overlay.ts';

/** Which designs count as one. Each takes in the ones before it. */
export const DISTINCTIONS = ['placed', 'translation', 'rotation', 'congruence'] as const;
export type Distinct = (typeof DISTINCTIONS)[number];

interface Entry {
  figure: Figure;
  place: number;
}

const scramble = (id: number): number => Math.imul(id + 1, 0x9e3779b1) ^ Math.imul((id + 7) ** 2, 0x85ebca6b);

/**
 * Designs by shape, label and role, whatever their frames.
 *
 * No canonical form survives rounding, so a design is filed under a number that the allowed motions keep and that
 * small changes move only a little. Designs filed near it are then laid over it for the verdict.
 */
export class DesignSet {
  size = 0;
  private readonly knownKinds: Kinds;
  private readonly motions: Motions;
  private readonly buckets = new Map<string, Map<number, Entry[]>>();

  /** `framed` picks the elements whose own frames count after all. */
  constructor(
    private readonly space: { tolerance: Tolerance; dimensions: 2 | 3 },
    distinct: Distinct,
    private readonly framed: (element: Element) => boolean = () => false,
  ) {
    const rank = DISTINCTIONS.indexOf(distinct);
    this.motions = { shifts: rank > 0, turns: rank > 1, mirrors: rank > 2, planar: space.dimensions === 2 };
    this.knownKinds = new Kinds(space.tolerance);
  }

  /** Whether the design is new. Designs under different `context`s are never one. */
  add(elements: readonly Element[], context = ''): boolean {
    const before = this.size;
    return this.placeOf(elements, context) === before;
  }

  /** How many distinct designs came before this one first did. A new design is added. */
  placeOf(elements: readonly Element[], context = ''): number {
    const { length } = this.space.tolerance;
    const members = elements.map((element) => this.knownKinds.read(element, this.framed(element)));
    const figure = figureOf(members, length);
    const name = `${figure.kinds.reduce((sum, kind) => (sum + scramble(kind.id)) | 0, 0)} ${context}`;
    const bucket = this.buckets.get(name) ?? new Map<number, Entry[]>();
    this.buckets.set(name, bucket);
    const cell = this.cellOf(figure);
    for (const near of [cell, cell - 1, cell + 1]) {
      const twin = bucket.get(near)?.find((entry) => overlays(figure, entry.figure, this.motions, length));
      if (twin) return twin.place;
    }
    const entry = { figure, place: this.size++ };
    if (!bucket.get(cell)?.push(entry)) bucket.set(cell, [entry]);
    return entry.place;
  }

  /** Equal figures get the same cell or neighbouring ones. */
  private cellOf({ kinds, frames, centroid }: Figure): number {
    const { tolerance } = this.space;
    const slack = tolerance.angle * RADIANS_PER_DEGREE + 1e-12;
    // A point that moves with the design exactly as far as the allowed motions go.
    const viewpoint: Vector = this.motions.turns ? centroid : this.motions.shifts ? add(centroid, OBLIQUE) : OBLIQUE;
    let [sum, weights] = [0, 0];
    for (let index = 0; index < kinds.length; index++) {
      const kind = kinds[index];
      const at = index * FRAME_LENGTH;
      const x = viewpoint[0] - frames[at + 3];
      const y = viewpoint[1] - frames[at + 7];
      const z = viewpoint[2] - frames[at + 11];
      const range = Math.sqrt(x * x + y * y + z * z);
      // How squarely the member faces the viewpoint, in the best of its symmetric frames.
      const u = frames[at] * x + frames[at + 4] * y + frames[at + 8] * z;
      const v = frames[at + 1] * x + frames[at + 5] * y + frames[at + 9] * z;
      const w = frames[at + 2] * x + frames[at + 6] * y + frames[at + 10] * z;
      const { directions } = kind;
      let facing = -range;
      for (let k = 0; k < directions.length; k += 3) {
        const toward = directions[k] * u + directions[k + 1] * v + directions[k + 2] * w;
        if (toward > facing) facing = toward;
      }
      const slant = facing * Math.min(1, slack / kind.slack) + range / 2;
      const weight = 1 + ((kind.id * 0.618034) % 1);
      sum += weight * Math.sqrt(range * range + slant * slant);
      weights += weight;
    }
    // Within tolerance the sum moves by at most `fixed + relative * sum`, which is one cell on this scale.
    const [fixed, relative] = [4 * tolerance.length * (weights || 1), 4 * slack];
    return Math.floor(Math.log1p((relative * sum) / fixed) / relative);
  }
}
