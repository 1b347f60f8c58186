import { type Element, type Shape, shapeOf } from './element.ts';
import { FRAME_LENGTH } from './frame.ts';

/** A design in a few flat arrays, oldest element first: what crosses to and from a worker, and what is drawn. */
export interface PackedDesign {
  count: number;
  frames: Float64Array;
  shapes: Shape[];
  /** For each element, its place in `shapes`. */
  shapeIndexes: Int32Array;
  /** For each element, the application that made it, counted from 1; 0 in the initial design. */
  steps: Int32Array;
  serials: Int32Array;
  naming: Naming;
}

/** The first serials have written ids; the others are `C` and a number that no written id has. */
export interface Naming {
  written: string[];
  offset: number;
}

export const idOfSerial = ({ written, offset }: Naming, serial: number): string =>
  written[serial] || `C${serial + offset}`;

export const idAt = (design: PackedDesign, index: number): string => idOfSerial(design.naming, design.serials[index]);

export function elementAt(design: PackedDesign, index: number): Element {
  const { type, sizes, layout, label, role, color } = design.shapes[design.shapeIndexes[index]];
  const frame = design.frames.subarray(index * FRAME_LENGTH, (index + 1) * FRAME_LENGTH);
  return { id: idAt(design, index), type, sizes, layout, label, role, color, frame };
}

export const unpack = (design: PackedDesign): Element[] =>
  Array.from({ length: design.count }, (_, index) => elementAt(design, index));

export function pack(elements: readonly Element[]): PackedDesign {
  const count = elements.length;
  const frames = new Float64Array(count * FRAME_LENGTH);
  elements.forEach((element, index) => {
    frames.set(element.frame, index * FRAME_LENGTH);
  });
  return {
    count,
    frames,
    shapes: elements.map((element) => shapeOf(element)),
    shapeIndexes: Int32Array.from(elements.keys()),
    steps: new Int32Array(count),
    serials: Int32Array.from(elements.keys()),
    naming: { written: elements.map((element) => element.id), offset: 0 },
  };
}

/** The buffers to transfer, not copy, with the design. */
export const buffersOf = (design: PackedDesign): ArrayBuffer[] =>
  [design.frames, design.shapeIndexes, design.steps, design.serials].map((array) => array.buffer as ArrayBuffer);
