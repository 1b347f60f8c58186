import type { Element, Shape } from '../geometry/element.ts';
import { sameShape } from '../geometry/element.ts';
import { FRAME_LENGTH, type Frame } from '../geometry/frame.ts';
import { idOfSerial, type Naming, type PackedDesign } from '../geometry/packed.ts';
import { sameFrame, type Tolerance } from '../geometry/tolerance.ts';
import { FrameIndex } from './frame-index.ts';
import { IntList, withRoom } from './int-list.ts';
import { SameFrameIndex } from './same-frame-index.ts';

export const NO_SLOT = -1;

const MADE_UP_ID = /^C(\d{1,15})$/;

/**
 * The set of elements. Each is written once into the next slot and never altered: a new label, or an undo, takes a new
 * slot. So the slots and `removals` are a log of all changes, which indexes and matchers follow with two cursors.
 */
export class Design {
  slotCount = 0;
  size = 0;
  readonly removals = new IntList();
  frames: Float64Array = new Float64Array(0);
  /** The next serial, which gives an id, and the next age. Undo winds both back. */
  nextSerial = 0;
  nextAge = 0;

  private readonly shapes: Shape[] = [];
  private live: Uint8Array = new Uint8Array(0);
  private serials: Int32Array = new Int32Array(0);
  private ages: Int32Array = new Int32Array(0);
  private steps: Int32Array = new Int32Array(0);
  private slotsBySerial: Int32Array = new Int32Array(0);
  private readonly index: FrameIndex;
  private crowded: SameFrameIndex | undefined;
  private naming: Naming = { written: [], offset: 0 };
  private readonly writtenSerials = new Map<string, number>();

  /** `widest` is the greatest tolerance with which any rule looks elements up. */
  constructor(
    readonly tolerance: Tolerance,
    readonly widest: Tolerance = tolerance,
  ) {
    this.index = new FrameIndex(widest);
  }

  isLive(slot: number): boolean {
    return this.live[slot] === 1;
  }

  shapeOf(slot: number): Shape {
    return this.shapes[slot];
  }

  serialOf(slot: number): number {
    return this.serials[slot];
  }

  /** Greater is younger. */
  ageOf(slot: number): number {
    return this.ages[slot];
  }

  stepOf(slot: number): number {
    return this.steps[slot];
  }

  idOf(slot: number): string {
    return idOfSerial(this.naming, this.serials[slot]);
  }

  readFrame(slot: number, out: Frame): Frame {
    const { frames } = this;
    for (let k = 0, at = slot * FRAME_LENGTH; k < FRAME_LENGTH; k++) out[k] = frames[at + k];
    return out;
  }

  /** Also of a slot that is no longer live. */
  element(slot: number): Element {
    return { ...this.shapes[slot], id: this.idOf(slot), frame: this.readFrame(slot, new Float64Array(FRAME_LENGTH)) };
  }

  /** Where the element that was in `slot` is now, if it still is in the design. */
  successorOf(slot: number): number {
    return this.isLive(slot) ? slot : this.slotOfSerial(this.serials[slot]);
  }

  private slotOfSerial(serial: number): number {
    return serial >= 0 && serial < this.nextSerial && this.isLive(this.slotsBySerial[serial])
      ? this.slotsBySerial[serial]
      : NO_SLOT;
  }

  slotOfId(id: string): number {
    const slot = this.slotOfSerial(
      this.writtenSerials.get(id) ?? Number(MADE_UP_ID.exec(id)?.[1]) - this.naming.offset,
    );
    return slot !== NO_SLOT && this.idOf(slot) === id ? slot : NO_SLOT;
  }

  /** Gives the first serials their ids. An empty or repeated id is made up. */
  name(ids: readonly string[]): void {
    let greatest = -1;
    let inPlace = true;
    const written = ids.map((id, serial) => {
      if (!id || this.writtenSerials.has(id)) return '';
      this.writtenSerials.set(id, serial);
      const number = MADE_UP_ID.exec(id)?.[1];
      if (number !== undefined) greatest = Math.max(greatest, Number(number));
      inPlace &&= number === undefined || Number(number) === serial;
      return id;
    });
    this.naming = { written: this.writtenSerials.size ? written : [], offset: inPlace ? 0 : greatest + 1 };
  }

  /** The live slots that have this frame, and perhaps others. Valid until the next lookup. */
  slotsAt(frame: Frame): IntList {
    return this.index.near(frame, 0);
  }

  isTwin(slot: number, shape: Shape, frame: Frame): boolean {
    return (
      sameFrame(frame, this.frames, this.tolerance, slot * FRAME_LENGTH) &&
      sameShape(shape, this.shapes[slot], this.tolerance)
    );
  }

  /** The slot of the element that is the same as this one. */
  twinOf(shape: Shape, frame: Frame): number {
    const twin = this.twinAmong(this.index.nearFirst(frame), shape, frame);
    return twin === NO_SLOT && this.crowded ? this.twinAmong(this.crowded.near(shape, frame), shape, frame) : twin;
  }

  private twinAmong(near: IntList, shape: Shape, frame: Frame): number {
    for (let n = 0; n < near.length; n++) if (this.isTwin(near.data[n], shape, frame)) return near.data[n];
    return NO_SLOT;
  }

  /** The caller has made sure that it has no twin. */
  add(shape: Shape, frame: Frame, step: number, serial = this.nextSerial++, age = this.nextAge++): number {
    const slot = this.slotCount++;
    if (slot === this.live.length) this.reserveSlots(1);
    const { frames } = this;
    for (let k = 0, at = slot * FRAME_LENGTH; k < FRAME_LENGTH; k++) frames[at + k] = frame[k];
    this.shapes.push(shape);
    this.live[slot] = 1;
    this.serials[slot] = serial;
    this.ages[slot] = age;
    this.steps[slot] = step;
    this.slotsBySerial[serial] = slot;
    if (!this.index.add(frame, 0, slot)) {
      this.crowded ??= new SameFrameIndex(this.tolerance);
      this.crowded.add(shape, frame, slot);
    }
    this.size++;
    return slot;
  }

  /** Makes room for more slots, and for a design with more elements, at once: growing by steps copies all each time. */
  reserve(slots: number, elements: number): void {
    this.reserveSlots(slots);
    this.index.reserve(elements);
  }

  private reserveSlots(count: number): void {
    this.live = withRoom(this.live, Math.max(16, this.slotCount + count));
    const { length } = this.live;
    this.frames = withRoom(this.frames, length * FRAME_LENGTH);
    this.serials = withRoom(this.serials, length);
    this.ages = withRoom(this.ages, length);
    this.steps = withRoom(this.steps, length);
    this.slotsBySerial = withRoom(this.slotsBySerial, length);
  }

  remove(slot: number): void {
    this.live[slot] = 0;
    this.index.remove(this.frames, slot * FRAME_LENGTH, slot);
    this.crowded?.remove(this.shapes[slot], this.frames, slot);
    this.removals.push(slot);
    this.size--;
  }

  /** Puts a removed element back as it was. */
  restore(slot: number): void {
    this.add(this.shapes[slot], this.element(slot).frame, this.steps[slot], this.serials[slot], this.ages[slot]);
  }

  /** For each serial, its live slot or NO_SLOT. */
  census(): Int32Array {
    return this.slotsBySerial.slice(0, this.nextSerial).map((slot) => (this.isLive(slot) ? slot : NO_SLOT));
  }

  /** The elements of a census, oldest first. */
  pack(census: Int32Array): PackedDesign {
    const byAge = new Int32Array(this.nextAge).fill(NO_SLOT);
    for (const slot of census) if (slot !== NO_SLOT) byAge[this.ages[slot]] = slot;
    const slots = byAge.filter((slot) => slot !== NO_SLOT);
    const frames = new Float64Array(slots.length * FRAME_LENGTH);
    const places = new Map<Shape, number>();
    const shapeIndexes = slots.map((slot, index) => {
      for (let k = 0; k < FRAME_LENGTH; k++) frames[index * FRAME_LENGTH + k] = this.frames[slot * FRAME_LENGTH + k];
      const shape = this.shapes[slot];
      if (!places.has(shape)) places.set(shape, places.size);
      return places.get(shape) ?? 0;
    });
    return {
      count: slots.length,
      frames,
      shapes: [...places.keys()],
      shapeIndexes,
      steps: slots.map((slot) => this.steps[slot]),
      serials: slots.map((slot) => this.serials[slot]),
      naming: this.naming,
    };
  }
}
