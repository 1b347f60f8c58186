import type { Shape } from '../geometry/element.ts';
import { specsOf } from '../geometry/element.ts';
import { FRAME_LENGTH, type Frame } from '../geometry/frame.ts';
import type { Tolerance } from '../geometry/tolerance.ts';
import { FrameIndex } from './frame-index.ts';
import type { IntList } from './int-list.ts';

/** Tells apart the many elements of one frame, such as concentric rings, by filing each as if its sizes had moved it. */
export class SameFrameIndex {
  private readonly index: FrameIndex;
  private readonly moved = new Float64Array(FRAME_LENGTH);

  constructor(private readonly tolerance: Tolerance) {
    this.index = new FrameIndex({ ...tolerance, length: 2 * tolerance.length });
  }

  /** Sizes that are equal within tolerance give moves that are. Unlike weights keep sizes from cancelling. */
  private placeOf(shape: Shape, frames: Float64Array, at: number): Frame {
    const { moved, tolerance } = this;
    const [{ sizes }, specs] = [shape, specsOf(shape)];
    const share = Math.ceil(sizes.length / 3);
    moved.set(frames.subarray(at, at + FRAME_LENGTH));
    sizes.forEach((size, k) => {
      const asLength = specs[k].kind === 'angle' ? (size * tolerance.length) / tolerance.angle : size;
      moved[3 + 4 * (k % 3)] += (asLength * (1 - ((0.618034 * k) % 0.5))) / share;
    });
    return moved;
  }

  add(shape: Shape, frame: Frame, slot: number): void {
    this.index.add(this.placeOf(shape, frame, 0), 0, slot);
  }

  remove(shape: Shape, frames: Float64Array, slot: number): void {
    this.index.remove(this.placeOf(shape, frames, slot * FRAME_LENGTH), 0, slot);
  }

  /** Every slot that may hold this element. Valid until the next call. */
  near(shape: Shape, frame: Frame): IntList {
    return this.index.near(this.placeOf(shape, frame, 0), 0);
  }
}
