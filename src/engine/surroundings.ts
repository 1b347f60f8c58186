import type { Bounds } from '../geometry/bounds.ts';
import { isDrawn, isSizeless, type Shape, type TypeName } from '../geometry/element.ts';
import { ELEMENT_TYPES } from '../geometry/element-types.ts';
import { FRAME_LENGTH } from '../geometry/frame.ts';
import { type Box, BoxIndex, boxAround, newBox } from './box-index.ts';
import type { Design } from './design.ts';
import { IntList } from './int-list.ts';

/** A solid's bounds with its origin, which a cap of a sphere or a prism may not hold. */
function extentOf(shape: Shape): Bounds {
  const bounds = ELEMENT_TYPES[shape.type].bounds(shape);
  for (let axis = 0; axis < 3; axis++) {
    bounds.min[axis] = Math.min(0, bounds.min[axis]);
    bounds.max[axis] = Math.max(0, bounds.max[axis]);
  }
  return bounds;
}

/** Indexes of a design by place and by kind. Each catches up when it is asked, so a grammar pays only for those it uses. */
export class Surroundings {
  private readonly boxes: BoxIndex;
  private readonly scratch = newBox();
  private boxed = 0;
  private readonly kinds = new Map<string, { slots: IntList; seen: number }>();
  private last: { shape: Shape; extent: Bounds } | null = null;
  private markerCell = 0;

  constructor(private readonly design: Design) {
    this.boxes = new BoxIndex((slot) => !design.isLive(slot));
  }

  boxOf(shape: Shape, frames: Float64Array, at: number, out: Box): Box {
    if (this.last?.shape !== shape) this.last = { shape, extent: extentOf(shape) };
    return boxAround(this.last.extent, frames, at, 0, out);
  }

  /** The slots of the solids and markers that may meet a box, in no particular order. */
  meeting(box: Box): number[] {
    const { design, scratch } = this;
    // Markers have no size of their own, so their cells take that of the first search.
    this.markerCell ||= Math.max(box[3] - box[0], box[4] - box[1], box[5] - box[2]);
    this.boxes.reserve(design.frames.length / FRAME_LENGTH);
    for (; this.boxed < design.slotCount; this.boxed++) {
      const shape = design.shapeOf(this.boxed);
      if (!design.isLive(this.boxed) || isDrawn(shape.type)) continue;
      this.boxOf(shape, design.frames, this.boxed * FRAME_LENGTH, scratch);
      this.boxes.add(scratch, this.boxed, isSizeless(shape.type) ? this.markerCell || 1 : undefined);
    }
    return this.boxes.meeting(box);
  }

  /** The live slots of a type and label, in order; `"*"` is any label or none. */
  ofKind(type: TypeName, label: string | null): Int32Array {
    const { design } = this;
    const key = label === null ? type : `${type} ${label}`;
    const kind = this.kinds.get(key) ?? { slots: new IntList(), seen: 0 };
    this.kinds.set(key, kind);
    for (; kind.seen < design.slotCount; kind.seen++) {
      const shape = design.shapeOf(kind.seen);
      if (shape.type === type && (label === '*' || shape.label === label)) kind.slots.push(kind.seen);
    }
    const { data, length } = kind.slots;
    let kept = 0;
    for (let n = 0; n < length; n++) if (design.isLive(data[n])) data[kept++] = data[n];
    kind.slots.length = kept;
    return data.slice(0, kept);
  }
}
