import type { ReactNode } from 'react';
import type { Vector } from '../../../geometry/frame.ts';
import type { Mesh } from '../../../geometry/mesh.ts';
import type { PackedDesign } from '../../../geometry/packed.ts';
import type { Point2 } from '../../../geometry/polygon.ts';
import type { Ray } from './projection.ts';
import type { SectionPlane } from './section.ts';

/** How an element is drawn. `plain` is by its own colour, label and role; `edited` is `selected`, and shows through others. */
export type Appearance =
  'plain' | 'ghost' | 'kept' | 'added' | 'removed' | 'matched' | 'selected' | 'edited' | 'wrong' | 'forbidden';

export interface Layer {
  name: string;
  design: PackedDesign;
  appearance?: Appearance;
  /** Appearances of single elements, by their place in the design. */
  appearances?: ReadonlyMap<number, Appearance>;
  /** Draws only those of its solids that are in `appearances`, as where a part stands for the rest. */
  unseen?: boolean;
  /** All of its elements, or those at some places in the design. */
  pickable?: boolean | ((index: number) => boolean);
}

export interface PartMesh extends Mesh {
  color?: string | null;
}

export interface Hit {
  layer: string;
  index: number;
  point: Vector;
  normal: Vector;
  /** Whether Shift, Ctrl or Command was held. */
  additive: boolean;
}

/** Where the pointer is, and what it looks along. */
export interface Sight {
  pixel: Point2;
  ray: Ray;
}

export interface ViewportProps {
  /** Its accessible name. */
  label: string;
  layers: readonly Layer[];
  /** A finished part to draw with the layers. */
  part?: PartMesh;
  /** The camera and the section plane go by the part, and the children draw it. */
  partUnseen?: boolean;
  /** The camera fits the layers again whenever this changes. */
  fitKey?: unknown;
  /** Keeps the camera from closing in when the layers shrink, as on stepping back through a derivation. */
  steady?: boolean;
  /** Viewports with the same name here share one camera. */
  cameraLink?: string;
  /** Starts as an orthographic view from the top. */
  plan?: boolean;
  /** Null for a click on nothing. */
  onPick?(hit: Hit | null): void;
  onHover?(hit: Hit | null): void;
  /** For children that find for themselves what is pointed at. Null when the pointer leaves or drags. */
  onPointAt?(sight: Sight | null): void;
  onClickAt?(sight: Sight): void;
  onSection?(section: SectionPlane | undefined): void;
  /** Controls for the viewport's own toolbar. */
  tools?: ReactNode;
  /** More of the 3D scene, as `primitive`s: no class of three.js is registered with fiber. */
  children?: ReactNode;
  /** HTML or SVG to lay over the view; `useLens` tells it where things are. */
  overlay?: ReactNode;
  /** Leaves out the labels of points and markers, for an overlay that has its own. */
  unlabelled?: boolean;
}
