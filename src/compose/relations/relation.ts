/** A spatial relation is a pair of shapes, up to any similarity of the whole pair. */

import type { Element } from '../../geometry/element.ts';
import { invert, turned, type Vector } from '../../geometry/frame.ts';
import type { Tolerance } from '../../geometry/tolerance.ts';
import { cross, dot, norm, subtract } from '../../geometry/vector.ts';
import { centreAt, elementOf, followedBy, type Similarity, unmoved, type VocabularyShape } from './vocabulary-shape.ts';

/** Where the member `to` lies while the member `from` is unmoved. Both are places in the vocabulary. */
export interface Relation extends Similarity {
  from: number;
  to: number;
}

export function inverseOf({ frame, scale }: Similarity): Similarity {
  const back = invert(frame);
  for (const k of [3, 7, 11]) back[k] /= scale;
  return { frame: back, scale: 1 / scale };
}

export const reversed = (relation: Relation): Relation => ({
  from: relation.to,
  to: relation.from,
  ...inverseOf(relation),
});

export const between = (a: Similarity, b: Similarity): Similarity => followedBy(inverseOf(a), b);

export const shapesOf = (members: readonly VocabularyShape[], relation: Relation): [Element, Element] => [
  elementOf(members[relation.from], unmoved()),
  elementOf(members[relation.to], relation),
];

const offsetOf = (members: readonly VocabularyShape[], relation: Relation): Vector =>
  subtract(centreAt(members[relation.to], relation), members[relation.from].centre);

/**
 * Whether a symmetry of the first shape lays one relation's second shape on the other's. Lengths and angles between
 * the two centres and the shapes' axes fix a pair up to congruence, and leave the turn of a round solid open.
 */
export function sameWay(members: readonly VocabularyShape[], a: Relation, b: Relation, tolerance: Tolerance): boolean {
  if (a.from !== b.from || a.to !== b.to) return false;
  const [from, to] = [members[a.from], members[a.to]];
  const [offsetA, offsetB] = [offsetOf(members, a), offsetOf(members, b)];
  const slack = 4 * tolerance.length * Math.max(1, a.scale);
  if (Math.abs(a.scale - b.scale) * to.radius > slack || Math.abs(norm(offsetA) - norm(offsetB)) > slack) return false;
  const turnSlack = slack / Math.min(from.radius, to.radius * a.scale);
  const farSlack = slack + turnSlack * norm(offsetA);
  const agree = (axesA: Vector[], axesB: Vector[]): boolean =>
    axesA.every(
      (axis, k) =>
        Math.abs(dot(axis, offsetA) - dot(axesB[k], offsetB)) <= farSlack &&
        Math.abs(norm(cross(axis, offsetA)) - norm(cross(axesB[k], offsetB))) <= farSlack,
    );
  const firsts = from.symmetries
    .map((symmetry) => from.axes.map((axis) => turned(symmetry, axis)))
    .filter((axes) => agree(from.axes, axes));
  if (!firsts.length) return false;
  const secondA = to.axes.map((axis) => turned(a.frame, axis));
  return to.symmetries.some((symmetry) => {
    const secondB = to.axes.map((axis) => turned(b.frame, turned(symmetry, axis)));
    const anglesAgree = (firstB: Vector[]): boolean =>
      from.axes.every((u, i) => secondA.every((v, j) => Math.abs(dot(u, v) - dot(firstB[i], secondB[j])) <= turnSlack));
    return agree(secondA, secondB) && firsts.some(anglesAgree);
  });
}

/** Relations, each once, whichever of its two shapes comes first. */
export class RelationSet {
  readonly relations: Relation[] = [];
  private readonly byDistance = new Map<string, number[]>();

  constructor(
    private readonly members: readonly VocabularyShape[],
    private readonly tolerance: Tolerance,
  ) {}

  /** Its place in `relations`. */
  add(relation: Relation): number {
    const known = this.find(relation) ?? this.find(reversed(relation));
    if (known !== undefined) return known;
    const [key] = this.keysOf(relation);
    this.byDistance.set(key, [...(this.byDistance.get(key) ?? []), this.relations.length]);
    return this.relations.push(relation) - 1;
  }

  private find(relation: Relation): number | undefined {
    return this.keysOf(relation)
      .flatMap((key) => this.byDistance.get(key) ?? [])
      .find((index) => sameWay(this.members, this.relations[index], relation, this.tolerance));
  }

  /** The band of distances that the relation is in, and those on either side. */
  private keysOf(relation: Relation): string[] {
    const { radius } = this.members[relation.from];
    const width = Math.max(1e-3, (8 * this.tolerance.length) / radius);
    const band = Math.floor(Math.log1p(norm(offsetOf(this.members, relation)) / radius) / width);
    return [band, band - 1, band + 1].map((each) => `${relation.from} ${relation.to} ${each}`);
  }
}
