/** What each appearance and role comes to in colour, pattern and line. Colours are 0xRRGGBB in sRGB. */
import { Color } from 'three';
import type { Role, Shape } from '../../../geometry/element.ts';
import type { Appearance } from './layer.ts';

/** `either` is for pictures that are kept, and must read on a light and on a dark page. */
export type Backdrop = 'light' | 'dark' | 'either';

export interface Style {
  /** Of the faces. Below 1 they hide nothing. */
  opacity: number;
  pattern: 'none' | 'hatched' | 'dotted';
  dashed: boolean;
  /** Whether edges show faintly through what hides them. */
  xray: boolean;
  /** Whether the faces do as well. */
  facesToo?: boolean;
  /** Of two faces in one plane, that of higher rank is seen. */
  rank: 0 | 1 | 2;
}

export const AXIS_COLORS = [0xe0504a, 0x35a35e, 0x3f7be8] as const;
const PART_COLOR = 0xb4c0cf;

/** Muted, so that a matched or a selected element stands out among them. */
const LABEL_COLORS = [
  0x93b4d6, 0xdfc9a0, 0x9fc4a8, 0xdba79e, 0xb3a5d6, 0x84c3c6, 0xc5c98e, 0xd8abc8, 0xc9a88e, 0xa0abd9, 0xaed0dc,
];
const ROLE_COLORS: Partial<Record<Role, number>> = { cut: 0xd6569b, guide: 0x3fa7d6 };
const INK: Record<Backdrop, number> = { light: 0x27313f, dark: 0xd5dce6, either: 0x7389ad };

const APPEARANCE_COLORS: Record<Exclude<Appearance, 'plain'>, number> = {
  ghost: 0x8b97a8,
  kept: 0xb3c0d2,
  added: 0x62c48d,
  removed: 0xe5605c,
  matched: 0xffb13d,
  selected: 0x7fb2ff,
  edited: 0x7fb2ff,
  wrong: 0xf0483e,
  forbidden: 0x9a6be0,
};

function labelColor(label: string): number {
  let hash = 0;
  for (let k = 0; k < label.length; k++) hash = (Math.imul(hash, 31) + label.charCodeAt(k)) >>> 0;
  return LABEL_COLORS[hash % LABEL_COLORS.length];
}

const written = new Map<string, number | undefined>();

function readColor(text: string): number | undefined {
  if (!written.has(text)) {
    const name = text.trim().toLowerCase();
    const readable = Object.hasOwn(Color.NAMES, name) || /^(#([\da-f]{3}){1,2}|(rgb|hsl)\([\d\s,.%]+\))$/.test(name);
    written.set(text, readable ? new Color(name).getHex() : undefined);
  }
  return written.get(text);
}

function shaded(color: number, factor: number): number {
  const channel = (shift: number): number => Math.round(((color >> shift) & 255) * factor) << shift;
  return channel(16) | channel(8) | channel(0);
}

export function solidColor(
  { color, label, role }: Pick<Shape, 'color' | 'label' | 'role'>,
  appearance: Appearance,
): number {
  if (appearance !== 'plain') return APPEARANCE_COLORS[appearance];
  return (color ? readColor(color) : undefined) ?? ROLE_COLORS[role] ?? (label ? labelColor(label) : PART_COLOR);
}

/** For lines, points and markers, which need more contrast with the page than a face does. */
export function strokeColor({ color, label }: Shape, appearance: Appearance, backdrop: Backdrop): number {
  const own = appearance === 'plain' && color ? readColor(color) : undefined;
  if (own !== undefined) return own;
  if (appearance === 'kept' || (appearance === 'plain' && !label)) return INK[backdrop];
  const tint = appearance === 'plain' ? labelColor(label ?? '') : APPEARANCE_COLORS[appearance];
  return backdrop === 'dark' || appearance === 'ghost' ? tint : shaded(tint, appearance === 'plain' ? 0.72 : 0.86);
}

/** The faces of an edited element where something hides them, since a new one often lies inside another. */
export const SHOWING_THROUGH: Style = { opacity: 0.55, pattern: 'none', dashed: true, xray: true, rank: 2 };

export function styleOf(appearance: Appearance, role: Role): Style {
  const rank =
    appearance === 'ghost' || appearance === 'removed' ? 0 : appearance === 'plain' || appearance === 'kept' ? 1 : 2;
  const pattern =
    appearance === 'removed' || appearance === 'wrong' ? 'hatched' : appearance === 'added' ? 'dotted' : 'none';
  const facesToo = appearance === 'edited';
  const stressed = facesToo || appearance === 'selected' || appearance === 'matched' || appearance === 'wrong';
  if (appearance === 'ghost')
    return { opacity: role === 'add' ? 0.14 : 0.04, pattern, dashed: true, xray: false, rank };
  if (appearance === 'forbidden') return { opacity: 0.2, pattern: 'dotted', dashed: true, xray: true, rank: 0 };
  if (role === 'guide') return { opacity: stressed ? 0.25 : 0.09, pattern, dashed: true, xray: stressed, rank };
  if (role === 'cut')
    return { opacity: 0.42, pattern, dashed: appearance === 'removed', xray: true, facesToo, rank: 2 };
  if (appearance === 'removed') return { opacity: 0.38, pattern, dashed: true, xray: true, rank };
  return { opacity: 1, pattern, dashed: false, xray: stressed, facesToo, rank };
}
