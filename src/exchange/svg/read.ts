import { MILLIMETRES_PER_UNIT, type Units } from '../../expressions/units.ts';
import { type Frame, multiply } from '../../geometry/frame.ts';
import { InputError } from '../../grammar/problem.ts';
import { decodeText } from '../../grammar/text.ts';
import type { Imported } from '../common/options.ts';
import { type Pen, Tracing } from '../common/tracing.ts';
import { affine, lengthOf, measureOf, placeOf, type Size, traceOutline, transformOf } from './outline.ts';
import { descendantsOf, parseSvg, type Tag } from './tags.ts';

const GROUPS = new Set(['g', 'a', 'svg', 'symbol', 'switch']);
/** What is seen in a drawing but has no outline to take. Other tags only define or describe things. */
const NOT_OUTLINES = new Map([
  ['text', 'text'],
  ['flowroot', 'text'],
  ['image', 'images'],
  ['foreignobject', 'embedded pages'],
]);

const numbersIn = (text = ''): number[] =>
  text
    .split(/[\s,]+/)
    .filter(Boolean)
    .map(Number);

function viewBoxOf(tag: Tag): number[] | undefined {
  const box = numbersIn(tag.attributes.get('viewbox'));
  if (!box.length) return undefined;
  if (box.length === 4 && box.every(Number.isFinite) && box[2] > 0 && box[3] > 0) return box;
  throw new InputError(`${placeOf(tag)}: viewBox must be four numbers, the last two above 0`);
}

/** Fits a tag's view box into a window of the given size. */
function viewOf(tag: Tag, window: Size): { frame: Frame; size: Size } {
  const [left, top, ...size] = viewBoxOf(tag) ?? [0, 0, ...window];
  const fit = tag.attributes.get('preserveaspectratio') ?? '';
  const ratios = size.map((length, axis) => window[axis] / length || 1);
  const [x, y] = fit.includes('none')
    ? ratios
    : ratios.map(() => Math[fit.includes('slice') ? 'max' : 'min'](...ratios));
  const share = (axis: string): number => (fit.includes(`${axis}Min`) ? 0 : fit.includes(`${axis}Max`) ? 1 : 0.5);
  // A page whose size is rounded leaves a sliver, which must not shift the drawing.
  const spare = (axis: number, scale: number): number =>
    Math.abs(ratios[axis] / scale - 1) < 1e-4 ? 0 : window[axis] - size[axis] * scale;
  const frame = affine(x, 0, 0, y, share('x') * spare(0, x) - left * x, share('Y') * spare(1, y) - top * y);
  return { frame, size: size as Size };
}

/** From the page's coordinates to the grammar's: y runs up from the page's lower left corner. */
function pageOf(root: Tag, units: Units, tracing: Tracing): { frame: Frame; size: Size } {
  const box = viewBoxOf(root);
  const [width, height] = ['width', 'height'].map((key) => {
    const physical = !['', 'px', '%', 'em', 'ex'].includes(measureOf(root, key)?.unit ?? '');
    return physical ? lengthOf(root, key, 0) : undefined;
  });
  const physical = width !== undefined || height !== undefined;
  if (!physical) tracing.note(`The SVG states no physical size, so each of its units is read as 1 ${units}.`);
  const aspect = box ? box[2] / box[3] : 1;
  const window: Size = physical
    ? [width ?? (height ?? 0) * aspect, height ?? (width ?? 0) / aspect]
    : [box?.[2] ?? lengthOf(root, 'width', 0) ?? 0, box?.[3] ?? lengthOf(root, 'height', 0) ?? 0];
  const { frame, size } = viewOf(root, window);
  const scale = physical ? 25.4 / 96 / MILLIMETRES_PER_UNIT[units] : 1;
  const [left = 0, bottom = 0] = numbersIn(root.attributes.get('data-origin')).map((value) => value * frame[0] * scale);
  return { frame: multiply(affine(scale, 0, 0, -scale, left, bottom + window[1] * scale), frame), size };
}

/** Reads a tag's property from its own style, a style sheet's rule for its class, or its attribute. */
function styleReader(tags: readonly Tag[]): (tag: Tag, property: string) => string | undefined {
  const declarations = (text = ''): [string, string][] =>
    text.split(';').map((one) => one.split(':').map((part) => part.trim()) as [string, string]);
  const classes = new Map<string, Map<string, string>>();
  for (const rule of tags.flatMap(({ name, text }) => (name === 'style' ? text.split('}') : []))) {
    const [selectors, body] = rule.split('{');
    const wanted = declarations(body).filter(([property]) => property === 'display' || property === 'visibility');
    if (wanted.length) for (const selector of selectors.split(',')) classes.set(selector.trim(), new Map(wanted));
  }
  return ({ attributes }, property) =>
    new Map(declarations(attributes.get('style'))).get(property) ??
    attributes
      .get('class')
      ?.split(/\s+/)
      .map((name) => classes.get(`.${name}`)?.get(property))
      .find(Boolean) ??
    attributes.get(property);
}

export function readSvg(bytes: Uint8Array, units: Units): Imported {
  const root = parseSvg(decodeText(bytes));
  const tags = descendantsOf(root);
  const byId = new Map(tags.map((tag) => [`#${tag.attributes.get('id')}`, tag]));
  const styleOf = styleReader(tags);
  const tracing = new Tracing();

  /** `user` is the `<use>` that calls for the tag, if one does. */
  function trace(tag: Tag, outer: Pen, window: Size, depth: number, user?: Tag): void {
    tracing.spend(depth);
    const { name, attributes, children } = tag;
    if (name === 'defs' || (name === 'symbol' && !user)) return;
    if (styleOf(tag, 'display') === 'none' || styleOf(tag, 'visibility') === 'hidden') {
      tracing.omit('hidden items');
      return;
    }
    if ([styleOf(tag, 'clip-path'), styleOf(tag, 'mask')].some((value) => value?.includes('url')))
      tracing.note('Clipping and masks are not applied: what they hide is read too.');
    const transform = styleOf(tag, 'transform');
    const pen = {
      frame: transform ? multiply(outer.frame, transformOf(transform)) : outer.frame,
      label: attributes.get('data-label') || outer.label,
    };
    let size = window;
    const isWindow = tag !== root && (name === 'svg' || name === 'symbol');
    if (name === 'use' || isWindow)
      pen.frame = multiply(
        pen.frame,
        affine(1, 0, 0, 1, lengthOf(tag, 'x', size[0]) ?? 0, lengthOf(tag, 'y', size[1]) ?? 0),
      );
    if (isWindow) {
      const side = (key: string, whole: number): number =>
        (user && lengthOf(user, key, whole)) ?? lengthOf(tag, key, whole) ?? whole;
      const view = viewOf(tag, [side('width', size[0]), side('height', size[1])]);
      [pen.frame, size] = [multiply(pen.frame, view.frame), view.size];
    }

    if (name === 'use') {
      const used = byId.get(attributes.get('href') ?? '');
      if (used) trace(used, pen, size, depth + 1, tag);
      else tracing.omit('uses of what is not in the file');
    } else if (GROUPS.has(name)) {
      const shown =
        name === 'switch'
          ? children.filter((child) => !child.attributes.has('requiredextensions')).slice(0, 1)
          : children;
      for (const child of shown) trace(child, pen, size, depth + 1);
    } else if (!traceOutline(tag, size, pen, tracing)) {
      const kind = NOT_OUTLINES.get(name);
      if (kind) tracing.omit(kind);
    }
  }

  const { frame, size } = pageOf(root, units, tracing);
  trace(root, { frame, label: null }, size, 0);
  return tracing.result();
}
