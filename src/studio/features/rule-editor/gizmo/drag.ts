/** Turns the pointer's way, from a grabbed handle, into new values for the selection. */
import { type Element, isSolid, specsOf } from '../../../../geometry/element.ts';
import { ELEMENT_TYPES } from '../../../../geometry/element-types.ts';
import { atan2Degrees, type Frame, nearestTurn, originOf, type Vector } from '../../../../geometry/frame.ts';
import { type PackedDesign, pack } from '../../../../geometry/packed.ts';
import type { Point2 } from '../../../../geometry/polygon.ts';
import { add, cross, distance, dot, scaled, subtract } from '../../../../geometry/vector.ts';
import type { Value } from '../../../../grammar/grammar.ts';
import { type TargetValue, withinRange } from '../../../model/edits/adjust.ts';
import { drawnSides } from '../../../model/edits/drawn.ts';
import { changesAmong, rotation, targetsOfMotion, translation } from '../../../model/edits/motion.ts';
import type { Selection } from '../../../model/edits/selection.ts';
import { type Feature, featuresOf } from '../../../model/edits/snap-features.ts';
import { type Place, type Subject, valuesOf } from '../../../model/edits/subject.ts';
import { neat } from '../../../model/edits/sum.ts';
import type { Snapping } from '../../../model/workspace/settings.ts';
import type { Projection } from '../../../widgets/viewport/projection.ts';
import { AXES, axisOf, type Handle } from './handles.ts';
import { alignment, featureAt, lengthStep, roundedTo, type SnapHit } from './snap.ts';

/** In degrees, in the plane of a turning handle. */
export interface Turn {
  from: number;
  by: number;
}

export interface Dragged {
  targets: TargetValue[];
  /** The new value, in words. */
  readout: string;
  snaps: SnapHit[];
  turn?: Turn;
}

type Of<Kind> = Extract<Handle, { kind: Kind }>;

const MOST_NEIGHBOURS = 60;
const MOST_OWN_POINTS = 120;

const hasAxisAlong = ({ frame }: Element, direction: Vector): boolean =>
  AXES.some((_, axis) => Math.abs(dot(axisOf(frame, axis), direction)) > 1 - 1e-9);

export class Drag {
  readonly handle: Handle;
  private readonly subject: Subject;
  private readonly selection: Selection;
  private readonly first: Place;
  private readonly projection: Projection;
  private readonly start: Point2;
  private readonly features: Feature[];
  /** Those that may hide a feature. */
  private readonly solids: PackedDesign;
  private readonly ownPoints: Vector[];
  private turned = 0;

  constructor(subject: Subject, selection: Selection, handle: Handle, projection: Projection, start: Point2) {
    const { side, indexes } = selection;
    this.subject = subject;
    this.selection = selection;
    this.first = { side, index: indexes[0] };
    this.handle = handle;
    this.projection = projection;
    this.start = start;
    const sides = drawnSides(subject);
    const selected = new Set(indexes);
    const others = sides[side].copies.filter(({ index }) => !selected.has(index));
    const nearest = (copies: readonly { element: Element }[]): Element[] =>
      copies
        .map(({ element }) => ({ element, away: distance(handle.at, originOf(element.frame)) }))
        .sort((a, b) => a.away - b.away)
        .slice(0, MOST_NEIGHBOURS)
        .map(({ element }) => element);
    this.features = nearest([...others, ...(side === 'rhs' || side === 'unless' ? sides.lhs.copies : [])])
      // Every point of a solid that lies askew is at another odd distance, and would keep a size from round numbers.
      .filter((element) => handle.kind !== 'size' || !isSolid(element.type) || hasAxisAlong(element, handle.direction))
      .flatMap((element) => featuresOf(element));
    this.solids = pack(nearest(others.filter(({ element }) => isSolid(element.type) && element.role === 'add')));
    this.ownPoints = indexes
      .slice(0, MOST_NEIGHBOURS)
      .flatMap((index) => featuresOf(subject.elementOf({ side, index })).map(({ at }) => at))
      .slice(0, MOST_OWN_POINTS);
  }

  /** Null where the pointer gives no valid value, so that the last one stands. */
  to(pixel: Point2, snapping: Snapping): Dragged | null {
    const { handle } = this;
    const dragged =
      handle.kind === 'move'
        ? this.move(handle, pixel, snapping)
        : handle.kind === 'turn'
          ? this.turn(handle, pixel, snapping)
          : this.resize(handle, pixel, snapping);
    return dragged?.targets.every(({ value }) => Number.isFinite(value)) ? dragged : null;
  }

  /** Where the pointer is on the plane through the handle, counted from the handle. */
  private onPlane(pixel: Point2, normal: Vector): Vector {
    const { origin, direction } = this.projection.ray(pixel);
    const along = dot(subtract(this.handle.at, origin), normal) / dot(direction, normal);
    const beyondHorizon = along < 0 && !this.projection.view.orthographic;
    return subtract(add(origin, scaled(direction, beyondHorizon ? Number.NaN : along)), this.handle.at);
  }

  private travel(pixel: Point2, normal: Vector): Vector {
    return subtract(this.onPlane(pixel, normal), this.onPlane(this.start, normal));
  }

  /** Of the planes through a line, the one that faces the eye the most. */
  private facing(direction: Vector): Vector {
    return cross(direction, cross(this.projection.ray(this.start).direction, direction));
  }

  private targetsOf(motion: Frame): TargetValue[] {
    return changesAmong(this.subject, targetsOfMotion(this.subject, this.selection, motion));
  }

  private valueOf(key: string): Value {
    return valuesOf(this.subject.at(this.first)).get(key) as Value;
  }

  private move({ at, axes }: Of<'move'>, pixel: Point2, snapping: Snapping): Dragged | null {
    const features = snapping.toElements ? this.features : [];
    const under = axes.length === 3 ? featureAt(features, this.solids, this.projection, pixel) : null;
    const shift: Vector = under ? subtract(under.at, at) : [0, 0, 0];
    const snaps: SnapHit[] = under ? [{ feature: under, from: under.at }] : [];
    // The free knob slides over the ground, or over the wall that the view looks straight at.
    const steepest = this.projection.back.map((part, axis) => Math.abs(part) * (axis === 2 ? 6 : 1));
    const fixed = axes.length === 3 ? steepest.indexOf(Math.max(...steepest)) : 3 - axes[0] - axes[1];
    const travel = this.travel(pixel, axes.length === 1 ? this.facing(AXES[axes[0]]) : AXES[fixed]);
    if (!under && !travel.every(Number.isFinite)) return null;
    for (const axis of under ? [] : axes.filter((each) => each !== fixed)) {
      const points = this.ownPoints.map((point) => add(point, shift));
      const aligned = alignment(points, features, AXES[axis], travel[axis], this.projection.pixelAt(at));
      shift[axis] =
        aligned?.shift ?? roundedTo(at[axis] + travel[axis], lengthStep(this.projection, snapping)) - at[axis];
      if (aligned) snaps.push(aligned);
    }
    const readout = axes.map((axis) => `${'xyz'[axis]} ${Number((at[axis] + shift[axis]).toFixed(4))}`).join(', ');
    return { targets: this.targetsOf(translation(shift)), readout, snaps };
  }

  private turn({ at, plane, axis, key }: Of<'turn'>, pixel: Point2, snapping: Snapping): Dragged | null {
    const [from, to] = [this.start, pixel].map((each) => {
      const offset = this.onPlane(each, cross(...plane));
      return atan2Degrees(dot(offset, plane[1]), dot(offset, plane[0]));
    });
    if (Number.isNaN(to - from)) return null;
    this.turned = nearestTurn(to - from, this.turned);
    const step = snapping.toAngle ? snapping.angleStep : 0.1;
    if (!key) {
      const angle = roundedTo(this.turned, step);
      return {
        targets: this.targetsOf(rotation(axis, angle, at)),
        readout: `${angle}° about ${'xyz'[axis]}`,
        snaps: [],
        turn: { from, by: angle },
      };
    }
    const before = this.subject.reader()(this.valueOf(key));
    const wanted = roundedTo(before + this.turned, step);
    const value = key === 'sweep' ? Math.min(360, Math.max(step, wanted)) : wanted;
    return {
      targets: [{ ...this.first, key, value }],
      readout: `${key} ${value}°`,
      snaps: [],
      turn: { from, by: value - before },
    };
  }

  private resize({ at, key, direction, behind }: Of<'size'>, pixel: Point2, snapping: Snapping): Dragged | null {
    const element = this.subject.elementOf(this.first);
    const { type, sizes } = element;
    const place = specsOf(element).findIndex((size) => size.key === key);
    const travel = dot(this.travel(pixel, this.facing(direction)), direction);
    const aligned = alignment(
      [at],
      snapping.toElements ? this.features : [],
      direction,
      travel,
      this.projection.pixelAt(at),
    );
    const step = lengthStep(this.projection, snapping);
    const value = Math.max(0, aligned ? neat(sizes[place] + aligned.shift) : roundedTo(sizes[place] + travel, step));
    if (ELEMENT_TYPES[type].fault({ ...element, sizes: sizes.with(place, value) }, this.subject.grammar.tolerance))
      return null;

    const written = this.valueOf(key);
    const grown = (written.kind === 'free' ? withinRange(written, value) : value) - sizes[place];
    const alone = { side: this.first.side, indexes: [this.first.index] };
    const origin = behind ? targetsOfMotion(this.subject, alone, translation(scaled(direction, grown))) : [];
    const targets = [{ ...this.first, key, value }, ...changesAmong(this.subject, origin)];
    return { targets, readout: `${key} ${Number((sizes[place] + grown).toFixed(4))}`, snaps: aligned ? [aligned] : [] };
  }
}
