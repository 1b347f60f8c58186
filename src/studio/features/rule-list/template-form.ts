/** What the template dialog asks, and the rule that the answers make. */
import {
  ANY_EDGE,
  type Axis,
  EDGES,
  EITHER_END,
  END_OR_MIDDLE,
  type LabelledBox,
  type Part,
  placeRule,
  repeatRule,
  splitRule,
} from '../../../compose/templates.ts';
import { MILLIMETRES_PER_UNIT } from '../../../expressions/units.ts';
import { dataAs, type Shape } from '../../../geometry/element.ts';
import { idAt, type PackedDesign } from '../../../geometry/packed.ts';
import type { Units, WrittenRule, WrittenValue } from '../../../grammar/document.ts';
import type { Template } from './TemplateItems.tsx';

export interface TemplateForm {
  region: LabelledBox;
  axis: Axis;
  parts: Part[];
  /** What is repeated, at its length, or placed. */
  item: LabelledBox;
  stretch: boolean;
  edge: 'any' | (typeof EDGES)[number];
  along: keyof typeof ALONG;
  keep: boolean;
}

export const ALONG = {
  either: { label: 'Either end', value: EITHER_END },
  start: { label: 'Its start', value: 0 },
  end: { label: 'Its end', value: 1 },
  middle: { label: 'The middle', value: 0.5 },
  some: { label: 'The middle or an end', value: END_OR_MIDDLE },
  anywhere: { label: 'Anywhere', value: { value: 0.5, min: 0, max: 1 } },
} satisfies Record<string, { label: string; value: WrittenValue }>;

export function boxOf(shape: Shape): LabelledBox {
  const { length = 0, width = 0, height = 0 } = dataAs('box', shape) ?? {};
  return { label: shape.label, sizes: [length, width, height] };
}

/** The boxes of the design, those that are selected first and then the newest. */
export function boxesOf(design: PackedDesign, picked: string[]): Shape[] {
  const places = [...design.shapeIndexes.keys()].reverse();
  const ordered = [...places.filter((index) => picked.includes(idAt(design, index))), ...places];
  return [...new Set(ordered.map((index) => design.shapes[design.shapeIndexes[index]]))].filter((shape) =>
    dataAs('box', shape),
  );
}

export function firstForm(template: Template, box: Shape | undefined, units: Units): TemplateForm {
  const rounded = (length: number): number => Number(length.toPrecision(2));
  const usual = [120, 80, 30].map((size) => rounded(size / MILLIMETRES_PER_UNIT[units]));
  const region = box ? boxOf(box) : { label: 'area', sizes: [usual[0], usual[1], usual[2]] as const };
  const [length, width, height] = region.sizes;
  return {
    region,
    axis: 'x',
    parts: ['part 1', 'part 2'].map((label) => ({ label, amount: 1, by: 'ratio' })),
    item: {
      label: template === 'repeat' ? 'part' : 'piece',
      sizes: [rounded(length / 4), rounded(width / 4), rounded(height / 2)],
    },
    stretch: true,
    edge: 'any',
    along: template === 'corner' ? 'either' : 'middle',
    keep: false,
  };
}

export function ruleOf(
  template: Template,
  { region, axis, parts, item, stretch, edge, along, keep }: TemplateForm,
): WrittenRule {
  if (template === 'split') return splitRule(region, axis, parts);
  if (template === 'repeat') return repeatRule(region, axis, item.label, item.sizes[0], stretch);
  return placeRule(region, item, template, {
    edge: edge === 'any' ? ANY_EDGE : EDGES.indexOf(edge),
    along: ALONG[along].value,
    keep,
  });
}
