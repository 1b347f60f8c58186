/** Edits of a prism's or a revolve's profile. Free values and relations survive them all. */

import { specsOf } from '../../../geometry/element.ts';
import { ELEMENT_TYPES } from '../../../geometry/element-types.ts';
import { cornerAt, type Point2, type Polygon } from '../../../geometry/polygon.ts';
import type { GrammarDocument, Units, WrittenValue } from '../../../grammar/document.ts';
import type { RuleElement } from '../../../grammar/grammar.ts';
import { editDocument } from '../../model/commands/editing.ts';
import { shiftedRange } from '../../model/edits/adjust.ts';
import type { Subject } from '../../model/edits/subject.ts';
import { constantSum, neat, plus, readSum, substitute, termSum, writeSum } from '../../model/edits/sum.ts';
import { elementIn, rewriteAll, spelled } from '../../model/edits/written.ts';
import type { EditableProfile } from '../../widgets/editor-2d/ProfileCanvas.tsx';
import type { Member } from './members.ts';

type Corners = WrittenValue[][];

function pairsOf<T>(checked: RuleElement, read: (value: RuleElement['sizes'][number]) => T): [T, T][] {
  return ELEMENT_TYPES[checked.type].read({ ...checked, sizes: checked.sizes.map(read) }).profile as [T, T][];
}

export class Profile implements EditableProfile {
  /** As written; those of a copy are spelled out as relations. */
  readonly corners: Corners;
  /** As drawn. A coordinate that has no value is at 0. */
  readonly points: Polygon;
  readonly axes: 'xy' | 'rz';
  readonly units: Units;
  readonly subject: Subject;
  readonly member: Member;

  constructor(subject: Subject, member: Member) {
    this.subject = subject;
    this.member = member;
    const [across] = specsOf(member.checked).filter(({ path }) => path[0] === 'profile');
    this.axes = across?.key === 'r0' ? 'rz' : 'xy';
    this.units = subject.grammar.units;
    const drawn = pairsOf(member.checked, subject.reader());
    const { profile } = member.written;
    this.corners = profile?.length === drawn.length ? profile : pairsOf(member.checked, spelled);
    this.points = drawn.map((point) => point.map((value) => (Number.isFinite(value) ? value : 0)) as [number, number]);
  }

  get kinds(): EditableProfile['kinds'] {
    const has = (corner: WrittenValue[], kind: string): boolean => corner.some((value) => typeof value === kind);
    return this.corners.map((corner) =>
      has(corner, 'string') ? 'relation' : has(corner, 'object') ? 'free' : 'fixed',
    );
  }

  set(index: number, axis: number, value: WrittenValue): void {
    this.write(this.corners.with(index, this.corners[index].with(axis, value)));
  }

  /** A relation gains a constant and a range slides along. */
  move(index: number, to: Point2): void {
    const moved = this.corners[index].map((value, axis) => {
      const shift = neat(to[axis] - this.points[index][axis]);
      if (!shift) return value;
      if (typeof value === 'number') return neat(to[axis]);
      return typeof value === 'string' ? writeSum(plus(readSum(value), shift)) : shiftedRange(value, shift);
    });
    this.write(this.corners.with(index, moved), 'move a corner');
  }

  /** Halfway along the edge that starts at this corner. A coordinate that both ends share is kept as written. */
  insertAfter(index: number): void {
    const next = (index + 1) % this.corners.length;
    const middle = this.corners[index].map((value, axis) =>
      value === this.corners[next][axis]
        ? value
        : neat((this.points[index][axis] + cornerAt(this.points, next)[axis]) / 2),
    );
    this.write(this.corners.toSpliced(index + 1, 0, middle), 'move a corner', (old) => (old > index ? old + 1 : old));
  }

  remove(index: number): void {
    this.write(this.corners.toSpliced(index, 1), undefined, (old) =>
      old === index ? null : old - Number(old > index),
    );
  }

  replace(points: Polygon): void {
    const corners = points.map((point) => point.map(neat));
    this.write(corners, undefined, (old) => (old < corners.length ? old : null));
  }

  /** Goes back to the profile of the element that this one copies. */
  inherit(): void {
    editDocument((document) => {
      delete elementIn(document, this.subject, this.member).profile;
    });
  }

  private write(corners: Corners, gesture?: string, renumber?: (old: number) => number | null): void {
    editDocument((document) => {
      elementIn(document, this.subject, this.member).profile = structuredClone(corners);
      if (renumber) this.renumberNames(document, renumber);
    }, gesture);
  }

  /** Expressions go on naming the corners that they named. One that is gone leaves its number behind. */
  private renumberNames(document: GrammarDocument, renumber: (old: number) => number | null): void {
    const { axes } = this;
    const { checked } = this.member;
    const replacement = (name: string) => {
      const [, id, axis, digits] = /^(.+)\.([xyrz])(\d+)$/.exec(name) ?? [];
      const old = Number(digits);
      if (id !== checked.id || !axes.includes(axis) || old >= this.points.length) return undefined;
      const place = renumber(old);
      return place === null ? constantSum(this.points[old][axes.indexOf(axis)]) : termSum(`${id}.${axis}${place}`);
    };
    rewriteAll(document, this.subject, (text) => substitute(text, replacement));
  }
}
