/** Puts an element at the origin, unturned, with the rest following. Relations and ranges are carried over exactly. */
import { isCurve, isDrawn } from '../../../geometry/element.ts';
import { type Frame, frameOf, invert, multiply } from '../../../geometry/frame.ts';
import type { GrammarDocument, Range, WrittenValue } from '../../../grammar/document.ts';
import type { Value } from '../../../grammar/grammar.ts';
import { InputError } from '../../../grammar/problem.ts';
import { shiftedRange } from './adjust.ts';
import { moveItem } from './keys-and-names.ts';
import { ANGLE_KEYS, nearestAngles } from './motion.ts';
import type { Side } from './selection.ts';
import { type Place, pointKeysOf, type Subject, valuesOf } from './subject.ts';
import { combine, constantSum, neat, type Sum, substitute, substituteIn, termSum, writeSum } from './sum.ts';
import { elementIn, listIn, pinIds, putValue, rewriteAll, setValue, spelled, sumAt } from './written.ts';

const turned = (turn: Frame, point: Sum[]): Sum[] =>
  [0, 1, 2].map((row) => combine(...point.map((sum, k): [number, Sum] => [turn[4 * row + k], sum])));

class Rebasing {
  private readonly subject: Subject;
  private readonly chosen: Place;
  private readonly places: Place[];
  private readonly turn: Frame;
  private readonly back: Frame;
  /** The new reference's yaw, if it has no other angle; only then can a related or free angle follow. */
  private readonly yaw: number | null;
  /** Where the new origin was, in values that do not move. */
  private readonly origin: Sum[];
  /** For each name that changes its meaning, what it meant, in the new names. */
  private readonly meanings = new Map<string, Sum>();

  constructor(subject: Subject, chosen: Place, sides: Side[]) {
    this.subject = subject;
    this.chosen = chosen;
    this.places = sides.flatMap((side) => subject.checked(side).map((_, index) => ({ side, index })));
    const { yaw, pitch, roll } = subject.poseOf(chosen);
    if (
      subject
        .at(chosen)
        .pose.slice(3)
        .some((angle) => subject.varies(angle))
    )
      this.refuse('its angles are not fixed');
    this.turn = frameOf({ yaw, pitch, roll });
    this.back = invert(this.turn);
    this.yaw = pitch || roll ? null : yaw;

    const moving = new Map<string, [Place, string]>();
    for (const place of this.places) {
      const { id, type } = subject.at(place);
      for (const key of [...pointKeysOf(type).flat(), ...ANGLE_KEYS]) moving.set(`${id}.${key}`, [place, key]);
    }
    const spelledOut = (place: Place, key: string): Sum => {
      if (this.valueAt(place, key).kind === 'free') this.refuse(`${subject.nameOf(place)}.${key} is free`);
      return substituteIn(sumAt(subject, place, key), (name) => {
        if (name === 'i') return constantSum(0);
        const read = moving.get(name);
        return read && spelledOut(...read);
      });
    };
    this.origin = pointKeysOf(subject.at(chosen).type)[0].map((key) => spelledOut(chosen, key));
    for (const place of this.places) this.noteMeanings(place);
  }

  private refuse(cause: string): never {
    throw new InputError(`${this.subject.nameOf(this.chosen)} cannot go to the origin: ${cause}.`);
  }

  private valueAt(place: Place, key: string): Value {
    return valuesOf(this.subject.at(place)).get(key) as Value;
  }

  private isAtOrigin(place: Place, end: number): boolean {
    return (
      place.side === this.chosen.side && place.index === this.chosen.index && !end && !this.subject.at(place).repeat
    );
  }

  private noteMeanings(place: Place): void {
    const { id, type } = this.subject.at(place);
    pointKeysOf(type).forEach((keys, end) => {
      const now = keys.map((key) => (this.isAtOrigin(place, end) ? constantSum(0) : termSum(`${id}.${key}`)));
      turned(this.turn, now).forEach((sum, k) => {
        this.meanings.set(`${id}.${keys[k]}`, combine([1, sum], [1, this.origin[k]]));
      });
    });
    if (isDrawn(type)) return;
    const pose = this.subject.poseOf(place);
    if (this.yaw === null) for (const key of ANGLE_KEYS) this.meanings.set(`${id}.${key}`, constantSum(pose[key]));
    else this.meanings.set(`${id}.yaw`, { ...termSum(`${id}.yaw`), constant: this.yaw });
  }

  private meaningOf = (name: string): Sum | undefined => {
    if (name.startsWith('world.') && this.chosen.side === 'lhs') this.refuse(`the rule reads ${name}, its origin`);
    const meaning = this.meanings.get(name);
    return meaning && writeSum(meaning) !== name ? meaning : undefined;
  };

  /** A new value from old ones. A range can follow only as a whole: along one axis, and by a plain number. */
  private follow(place: Place, parts: [factor: number, key: string][], offset: Sum): WrittenValue {
    const used = parts.filter(([factor]) => neat(factor));
    const free = used.find(([, key]) => this.valueAt(place, key).kind === 'free');
    if (!free) {
      const old = used.map(([factor, key]): [number, Sum] => [factor, sumAt(this.subject, place, key)]);
      return writeSum(combine([1, substituteIn(combine(...old), this.meaningOf)], [1, offset]));
    }
    if (used.length > 1 || offset.terms.size) {
      this.refuse(`the range of ${this.subject.nameOf(place)}.${free[1]} could not follow`);
    }
    return shiftedRange(spelled(this.valueAt(place, free[1])) as Range, offset.constant, Math.sign(free[0]));
  }

  private valuesAfter(place: Place): [string, WrittenValue][] {
    const { type, pose } = this.subject.at(place);
    const offsets = turned(this.back, this.origin).map((sum) => combine([-1, sum]));
    const values = pointKeysOf(type).flatMap((keys, end) =>
      keys.map((key, row): [string, WrittenValue] => {
        const parts = keys.map((old, k): [number, string] => [this.back[4 * row + k], old]);
        return [key, this.isAtOrigin(place, end) ? 0 : this.follow(place, parts, offsets[row])];
      }),
    );
    if (isDrawn(type) || this.yaw === 0) return values;
    if (this.yaw !== null) return [...values, ['yaw', this.follow(place, [[1, 'yaw']], constantSum(-this.yaw))]];
    const inherits = ANGLE_KEYS.every((key) => this.subject.written(place.side)[place.index][key] === undefined);
    if (inherits && this.subject.at(place).like !== null && this.chosen.side === 'lhs') return values;
    if (pose.slice(3).some((angle) => this.subject.varies(angle))) {
      this.refuse(`it is tilted, and the free or related angles of ${this.subject.nameOf(place)} could not follow`);
    }
    const before = this.subject.poseOf(place);
    const angles = nearestAngles({ ...before, yaw: 0, pitch: 0, roll: 0 }, multiply(this.back, frameOf(before)));
    return [...values, ...ANGLE_KEYS.map((key): [string, number] => [key, neat(angles[key])])];
  }

  apply(document: GrammarDocument): void {
    const { subject, chosen } = this;
    rewriteAll(document, subject, (text) => substitute(text, this.meaningOf));
    for (const place of this.places) {
      const [written, checked] = [elementIn(document, subject, place), subject.at(place)];
      // What a copy takes from the left side moves with the left side.
      const follows = checked.like !== null && chosen.side === 'lhs';
      if (follows && checked.keeps) continue;
      for (const [key, value] of this.valuesAfter(place)) {
        const unchanged = JSON.stringify(value) === JSON.stringify(spelled(this.valueAt(place, key)));
        const isCopied = follows && value === `${subject.checked('lhs')[checked.like ?? 0].id}.${key}`;
        if (isCopied && !isCurve(checked.type)) Reflect.deleteProperty(written, key);
        else if (follows) putValue(written, checked, key, value);
        else if (!unchanged || typeof value === 'string') setValue(document, subject, place, key, value);
      }
    }
  }
}

/** On the left side the element also becomes the reference, and the whole rule follows, so that it means the same. */
export function moveToOrigin(document: GrammarDocument, subject: Subject, chosen: Place): Place {
  const { side, index } = chosen;
  if (side === 'unless') throw new InputError('An unless element cannot be the reference.');
  new Rebasing(subject, chosen, side === 'lhs' ? subject.sides : [side]).apply(document);
  if (side !== 'lhs') return chosen;
  pinIds(document, subject, side);
  moveItem(listIn(document, subject, side), index, 0);
  return { side, index: 0 };
}
