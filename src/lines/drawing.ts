import type { Design } from '../engine/design.ts';
import type { Drawing } from '../engine/matcher.ts';
import { isDrawn } from '../geometry/element.ts';
import type { Grammar } from '../grammar/grammar.ts';
import { LineMatcher, type SheetOfDesign } from './line-matcher.ts';
import { Revision } from './revision.ts';
import { Sheet } from './sheet.ts';
import { elementOf, type Stroke, strokeOf } from './stroke.ts';
import { weld } from './weld.ts';

/** Follows the design's log of changes. A stroke's rank is its age, which an undo restores and a slot does not. */
function follow(design: Design): SheetOfDesign {
  const sheet = new Sheet();
  const strokes = new Map<number, Stroke>();
  const slots = new WeakMap<Stroke, number>();
  let [nextSlot, nextRemoval] = [0, 0];
  return {
    slotOf: (stroke) => slots.get(stroke) ?? -1,
    sheet() {
      for (; nextRemoval < design.removals.length; nextRemoval++) {
        const slot = design.removals.data[nextRemoval];
        const stroke = strokes.get(slot);
        if (stroke && strokes.delete(slot)) sheet.remove(stroke);
      }
      for (; nextSlot < design.slotCount; nextSlot++) {
        if (!design.isLive(nextSlot) || !isDrawn(design.shapeOf(nextSlot).type)) continue;
        const stroke = strokeOf(design.element(nextSlot), design.ageOf(nextSlot));
        strokes.set(nextSlot, stroke);
        slots.set(stroke, nextSlot);
        sheet.add(stroke);
      }
      return sheet;
    },
  };
}

/** The lines and points of a design, kept maximal, and the matcher for rules that are made of them. */
export function createDrawing(design: Design, grammar: Grammar): Drawing {
  const followed = follow(design);
  const tolerance = grammar.tolerance.length;
  return {
    matcher: (scope) => new LineMatcher(scope, followed),
    redraw(erased, drawn) {
      const sheet = followed.sheet();
      const revision = new Revision(sheet, tolerance);
      const erasers = erased.map(strokeOf);
      const strokes = drawn.map((element, index) => strokeOf(element, design.nextAge + index));
      for (const eraser of erasers) revision.erase(eraser);
      for (const stroke of weld(strokes, erasers, sheet, tolerance)) revision.draw(stroke);
      const { removed, added } = revision.changes();
      return { removed: removed.map(followed.slotOf), added: added.map((stroke) => elementOf({ ...stroke, id: '' })) };
    },
  };
}
