import { identity } from '../geometry/frame.ts';
import { type Design, NO_SLOT } from './design.ts';
import { IntList, withRoom } from './int-list.ts';

// What is noted of an application. Its changes are two stretches of the design's own log.
const RULE = 0;
const FIRST_SLOT = 1;
const FIRST_REMOVAL = 2;
const SERIAL = 3;
const AGE = 4;
const END_SLOT = 5;
const END_REMOVAL = 6;
const WIDTH = 7;

/** The applications so far, as differences. */
export class History {
  length = 0;
  hasUndone = false;
  private readonly notes = new IntList();

  constructor(private readonly design: Design) {}

  reserve(applications: number): void {
    this.notes.data = withRoom(this.notes.data, (this.length + applications) * WIDTH);
  }

  begin(rule: number): void {
    const { design } = this;
    const at = this.notes.extend(WIDTH);
    const { data } = this.notes;
    data[at + RULE] = rule;
    data[at + FIRST_SLOT] = design.slotCount;
    data[at + FIRST_REMOVAL] = design.removals.length;
    data[at + SERIAL] = design.nextSerial;
    data[at + AGE] = design.nextAge;
    this.length++;
  }

  end(): void {
    const at = this.notes.length - WIDTH;
    this.notes.data[at + END_SLOT] = this.design.slotCount;
    this.notes.data[at + END_REMOVAL] = this.design.removals.length;
  }

  private note(step: number, field: number): number {
    return this.notes.data[(step - 1) * WIDTH + field];
  }

  /** Steps count from 1. */
  ruleAt(step: number): number | undefined {
    return step >= 1 && step <= this.length ? this.note(step, RULE) : undefined;
  }

  /** The same number whenever, and only when, undo has led back to the same design. */
  get state(): number {
    return this.length && this.note(this.length, END_SLOT) + this.note(this.length, END_REMOVAL);
  }

  private takeBack(step: number, drop: (slot: number) => void, restore: (slot: number) => void): void {
    for (let slot = this.note(step, FIRST_SLOT); slot < this.note(step, END_SLOT); slot++) drop(slot);
    for (let n = this.note(step, FIRST_REMOVAL); n < this.note(step, END_REMOVAL); n++)
      restore(this.design.removals.data[n]);
  }

  undo(): boolean {
    const { design, length } = this;
    if (length === 0) return false;
    this.takeBack(
      length,
      (slot) => design.remove(design.successorOf(slot)),
      (slot) => design.restore(slot),
    );
    design.nextSerial = this.note(length, SERIAL);
    design.nextAge = this.note(length, AGE);
    this.notes.length = --this.length * WIDTH;
    this.hasUndone = true;
    return true;
  }

  /** Makes the same changes, without those that were undone, in a history that has only the same initial design. */
  repeatIn(fresh: History): void {
    const [from, to] = [this.design, fresh.design];
    const frame = identity();
    let slotsBySerial = to.census();
    for (let step = 1; step <= this.length; step++) {
      fresh.begin(this.note(step, RULE));
      to.nextSerial = step < this.length ? this.note(step + 1, SERIAL) : from.nextSerial;
      to.nextAge = step < this.length ? this.note(step + 1, AGE) : from.nextAge;
      slotsBySerial = withRoom(slotsBySerial, to.nextSerial);
      for (let n = this.note(step, FIRST_REMOVAL); n < this.note(step, END_REMOVAL); n++)
        to.remove(slotsBySerial[from.serialOf(from.removals.data[n])]);
      for (let slot = this.note(step, FIRST_SLOT); slot < this.note(step, END_SLOT); slot++) {
        const serial = from.serialOf(slot);
        from.readFrame(slot, frame);
        slotsBySerial[serial] = to.add(from.shapeOf(slot), frame, from.stepOf(slot), serial, from.ageOf(slot));
      }
      fresh.end();
    }
  }

  /** The design's census as it was after `step` applications. */
  censusAt(step: number): Int32Array {
    const { design } = this;
    const census = design.census();
    const drop = (slot: number): void => {
      census[design.serialOf(slot)] = NO_SLOT;
    };
    const restore = (slot: number): void => {
      census[design.serialOf(slot)] = slot;
    };
    for (let later = this.length; later > Math.max(0, step); later--) this.takeBack(later, drop, restore);
    return census;
  }
}
