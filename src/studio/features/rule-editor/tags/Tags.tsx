import { Ban, Equal, type LucideIcon, Minus, Plus } from 'lucide-react';
import { type MouseEvent, type ReactNode, useMemo } from 'react';
import type { Sketched } from '../../../../engine/sketch.ts';
import { endsOf, isSolid } from '../../../../geometry/element.ts';
import { ELEMENT_TYPES } from '../../../../geometry/element-types.ts';
import { originOf, transformPoint, type Vector } from '../../../../geometry/frame.ts';
import { lerp } from '../../../../geometry/vector.ts';
import { drawnSides } from '../../../model/edits/drawn.ts';
import type { Selection, Side } from '../../../model/edits/selection.ts';
import { featuresOf } from '../../../model/edits/snap-features.ts';
import type { Place, Subject } from '../../../model/edits/subject.ts';
import { nameSource } from '../../../widgets/controls/name-transfer.ts';
import { useProjection } from '../../../widgets/viewport/context.ts';
import { cornersOfBounds } from '../../../widgets/viewport/extent.ts';
import type { Appearance } from '../../../widgets/viewport/layer.ts';
import { GIZMO_REACH } from '../gizmo/HandleShape.tsx';
import { type Box, boxAround, layOut } from './layout.ts';
import { type TagLine, tagLines } from './lines.ts';
import './Tags.css';

export const FATES: Partial<Record<Appearance, { word: string; icon: LucideIcon }>> = {
  kept: { word: 'kept', icon: Equal },
  added: { word: 'added', icon: Plus },
  removed: { word: 'removed', icon: Minus },
  forbidden: { word: 'must be absent', icon: Ban },
};

interface Tag extends Place {
  id: string;
  title: string;
  label: string | null;
  fate: Appearance;
  selected: boolean;
  lines: TagLine[];
  corners: Vector[];
  /** Points that are surely on the element, for the leader to end on. */
  spots: Vector[];
}

const LINE_HEIGHT = 18;
const LETTER_WIDTH = 5.9;
const WIDEST = 170;
const MOST_LINES = 3;
/** The share of the view that tags may cover before they fold their values away. */
const MOST_COVER = 0.2;
/** A tag stands beside a whole pattern, not in the middle of it. */
const MOST_AVOIDED_COPIES = 150;
const MOST_POINTED_COPIES = 12;
const AREA_PER_TAG = 8000;

function cornersOf({ element }: Sketched): Vector[] {
  const { type, frame } = element;
  const own = cornersOfBounds(ELEMENT_TYPES[type].bounds(element)).map((corner) => transformPoint(frame, corner));
  return isSolid(type) && own.length ? own : endsOf(element);
}

function tagOf(subject: Subject, side: Side, { element, index }: Sketched, fate: Appearance, selected: boolean): Tag {
  const { frame, label } = element;
  const copies = drawnSides(subject)[side].copies.filter((copy) => copy.index === index && copy.valid);
  const corners = copies.slice(0, MOST_AVOIDED_COPIES).flatMap(cornersOf);
  const features = copies.slice(0, MOST_POINTED_COPIES).flatMap((copy) => featuresOf(copy.element));
  const spots = features.flatMap(({ kind, at }) => (kind === 'origin' || kind === 'corner' ? [] : [at]));
  const place = { side, index };
  const [id, title, lines] = [subject.at(place).id, subject.nameOf(place), tagLines(subject, place)];
  return {
    ...place,
    id,
    title,
    label: label === title ? null : label,
    fate,
    selected,
    lines,
    corners,
    spots: spots.length ? spots : [originOf(frame)],
  };
}

/** The selected elements' first, and the others' if there is room for all. */
function tagsOf(subject: Subject, sides: Side[], selection: Selection | null, room: number): Tag[] {
  const chosen = new Set(selection?.indexes);
  const all = sides.flatMap((side) => {
    const { copies, fates } = drawnSides(subject)[side];
    return copies.flatMap((copy, k) => {
      const selected = selection?.side === side && chosen.has(copy.index);
      return copy.copy === 0 && copy.valid ? [{ side, copy, fate: fates[k], selected }] : [];
    });
  });
  const isFew = all.length <= room;
  const telling = ({ side, copy }: (typeof all)[number]): boolean =>
    all.length <= 10 * room && tagLines(subject, { side, index: copy.index }).some(({ quiet }) => !quiet);
  return all
    .filter((each) => isFew || each.selected || telling(each))
    .sort((a, b) => Number(b.selected) - Number(a.selected))
    .slice(0, room)
    .map(({ side, copy, fate, selected }) => tagOf(subject, side, copy, fate, selected));
}

const prominentLines = ({ lines }: Tag): TagLine[] => lines.filter(({ quiet }) => !quiet);

/** The others unfold under the pointer. */
const shownLines = (tag: Tag, open: boolean): TagLine[] => prominentLines(tag).slice(0, open ? MOST_LINES : 0);

function sizeOf(tag: Tag, open: boolean): { width: number; height: number } {
  const head = 30 + LETTER_WIDTH * (tag.title.length + (tag.label ? tag.label.length + 1 : 0));
  const more = prominentLines(tag).length > shownLines(tag, open).length ? 44 : 0;
  const widths = shownLines(tag, open).map(({ text }) => 12 + LETTER_WIDTH * text.length);
  return { width: Math.min(WIDEST, Math.max(head + more, ...widths)), height: LINE_HEIGHT * (1 + widths.length) };
}

interface TagsProps {
  subject: Subject;
  sides: Side[];
  selection: Selection | null;
  onChoose(place: Place, additive: boolean): void;
}

/** Each element's id, fate, free values and relations, beside it. The inspector lists the same for the keyboard. */
export function Tags({ subject, sides, selection, onChoose }: TagsProps): ReactNode {
  const projection = useProjection();
  const { width, height } = projection;
  const room = Math.max(4, Math.min(30, Math.floor((width * height) / AREA_PER_TAG)));
  const tags = useMemo(() => tagsOf(subject, sides, selection, room), [subject, sides, selection, room]).filter(
    ({ corners }) =>
      [...corners, lerp(corners[0], corners[corners.length - 1], 0.5)].some((at) => projection.shows(at)),
  );

  let cover = 0;
  const open = tags.map((tag) => {
    const size = sizeOf(tag, true);
    cover += size.width * size.height;
    return tag === tags[0] || cover <= MOST_COVER * width * height;
  });
  const taken: Box[] = [
    { left: 0, top: 0, width: 150, height: 34 },
    { left: width - 74, top: 0, width: 74, height: 74 },
    { left: width - 190, top: height - 34, width: 190, height: 34 },
  ];
  if (selection && sides.includes(selection.side)) {
    const [x, y] = projection.project(
      originOf(subject.elementOf({ side: selection.side, index: selection.indexes[0] }).frame),
    );
    taken.push({ left: x - GIZMO_REACH, top: y - GIZMO_REACH, width: 2 * GIZMO_REACH, height: 1.7 * GIZMO_REACH });
  }
  const requests = tags.map((tag, k) => ({
    around: boxAround(tag.corners.map((corner) => projection.project(corner))),
    ...sizeOf(tag, open[k]),
  }));
  const boxes = layOut(requests, projection, taken);

  const leaders = tags.map(({ spots }, k) => {
    const { left, top, width: across } = boxes[k];
    const startFor = (x: number): number[] => [Math.max(left + 6, Math.min(left + across - 14, x)), top + 9];
    const ends = spots.map((spot) => projection.project(spot));
    const lengths = ends.map(([x, y]) => Math.hypot(x - startFor(x)[0], y - startFor(x)[1]));
    const end = ends[lengths.indexOf(Math.min(...lengths))] ?? [0, 0];
    return `M${startFor(end[0])}L${end}m-1.5,0a1.5,1.5 0 1,0 3,0a1.5,1.5 0 1,0 -3,0`;
  });

  return (
    <div aria-hidden>
      <svg className="gizmo tag-leaders" aria-hidden>
        <path d={leaders.join('')} />
      </svg>
      {tags.map((tag, k) => {
        const fate = FATES[tag.fate];
        const choose = (event: MouseEvent): void => onChoose(tag, event.shiftKey || event.ctrlKey || event.metaKey);
        const source = (key: string) => ({ ...(tag.id && nameSource(`${tag.id}.${key}`)), onClick: choose });
        const shown = shownLines(tag, open[k]).length;
        const { left, top } = boxes[k];
        const upward = top + LINE_HEIGHT * (1 + tag.lines.length) > height;
        return (
          <div
            key={`${tag.side} ${tag.index}`}
            className={`tag tag-${tag.fate}`}
            data-tag={tag.title}
            data-selected={tag.selected}
            data-upward={upward}
            style={{ left, maxWidth: WIDEST, ...(upward ? { bottom: height - top - boxes[k].height } : { top }) }}
          >
            <div className="tag-head" title={fate && `${tag.title}: ${fate.word}`} {...source('')}>
              {fate && <fate.icon />}
              <strong>{tag.title}</strong>
              {tag.label && <span className="muted truncate">{tag.label}</span>}
              {prominentLines(tag).length > shown && (
                <span className="tag-more">{prominentLines(tag).length - shown} more</span>
              )}
            </div>
            {[...prominentLines(tag), ...tag.lines.filter(({ quiet }) => quiet)].map(({ key, kind, text }, line) => (
              <div
                key={key}
                className={`tag-line tag-${kind} truncate`}
                data-folded={line >= shown}
                title={text}
                {...source(key)}
              >
                {text}
              </div>
            ))}
          </div>
        );
      })}
    </div>
  );
}
