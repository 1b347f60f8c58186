import { type Element, endsOf, isDrawn, type Shape, sameShape, shapeOf } from '../geometry/element.ts';
import type { Tolerance } from '../geometry/tolerance.ts';
import type { Grammar } from '../grammar/grammar.ts';
import { Design, NO_SLOT } from './design.ts';
import { History } from './history.ts';
import type { Drawing } from './matcher.ts';
import { Surroundings } from './surroundings.ts';

/** The design that rules work on, and all that they share about it. */
export interface WorkingDesign {
  design: Design;
  surroundings: Surroundings;
  history: History;
  drawing: Drawing;
  elementLimit: number;
}

export type CreateDrawing = (design: Design, grammar: Grammar) => Drawing;

function widestTolerance({ tolerance, rules }: Grammar): Tolerance {
  const widest = (key: keyof Tolerance): number =>
    Math.max(tolerance[key], ...rules.map((rule) => rule.tolerance[key]));
  return { length: widest('length'), angle: widest('angle') };
}

const NO_TOLERANCE: Tolerance = { length: 0, angle: 0 };

/** Lines become maximal; one that stays as it was written keeps its id. */
function fill({ design, drawing }: WorkingDesign, elements: readonly Element[]): void {
  const strokes = elements.filter(({ type }) => isDrawn(type));
  const keyOf = (element: Element): string =>
    `${element.label} ${endsOf(element)
      .map((end) => end.map((value) => value.toFixed(5)))
      .sort()}`;
  const strokeIds = new Map(strokes.toReversed().map((stroke) => [keyOf(stroke), stroke.id]));
  const maximal = strokes.length ? drawing.redraw([], strokes).added : [];
  const ids: string[] = [];
  let last: Shape | null = null;
  design.reserve(elements.length, elements.length);
  for (const element of [...elements.filter(({ type }) => !isDrawn(type)), ...maximal]) {
    const { type, color, frame } = element;
    const shape: Shape = last?.color === color && sameShape(last, element, NO_TOLERANCE) ? last : shapeOf(element);
    if (!isDrawn(type) && design.twinOf(shape, frame) !== NO_SLOT) continue;
    design.add(shape, frame, 0);
    ids.push(isDrawn(type) ? (strokeIds.get(keyOf(element)) ?? '') : element.id);
    last = shape;
  }
  design.name(ids);
}

export function createWorkingDesign(
  grammar: Grammar,
  createDrawing: CreateDrawing,
  initial: readonly Element[],
  elementLimit: number,
): WorkingDesign {
  const design = new Design(grammar.tolerance, widestTolerance(grammar));
  const drawing = createDrawing(design, grammar);
  const working = {
    design,
    drawing,
    elementLimit,
    surroundings: new Surroundings(design),
    history: new History(design),
  };
  fill(working, initial);
  return working;
}
