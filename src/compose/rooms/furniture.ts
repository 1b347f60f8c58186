/** The kinds of furniture, and the rules that build each from the space kept for it. A piece has its back at y = 0. */
import type { WrittenElement, WrittenRule, WrittenValue } from '../../grammar/document.ts';
import { anyBox } from '../templates.ts';

export type Kind = 'bed' | 'desk' | 'closet' | 'shelf' | 'sofa' | 'chair' | 'table';

interface Furniture {
  plural: string;
  /** Width, depth and height. */
  sizes: [number, number, number];
  stands: 'corner' | 'edge' | 'free';
  /** Where it needs free floor, and how much. */
  access: [side: 'front' | 'beside' | 'around', depth: number];
  /** How much wider and deeper its chairs make it. */
  seating?(chairs: number): [number, number];
  /** In terms of L0, the space. */
  parts(chairs: number): WrittenElement[];
}

export const spaceLabel = (kind: Kind): string => `${kind} space`;

const [WOOD, DARK_WOOD, LINEN, BLANKET, FABRIC, CUSHION, SEAT] = [
  '#d2a86e',
  '#9a6f42',
  '#f4f1ea',
  '#5b8cc4',
  '#5f8f7c',
  '#7fae9a',
  '#d9735b',
];
const CHAIR = 420;
/** How far a chair stands out from its table. */
const PULLED_OUT = 350;

/** A number is a share of the space's size; text is a length. */
type Measure = number | string;
type Span = [from: Measure, size: Measure];

function part(label: string, color: string, ...spans: [Span, Span, Span]): WrittenElement {
  const written = (measure: Measure, key: string): WrittenValue => {
    if (typeof measure === 'string') return Number.isNaN(Number(measure)) ? measure : Number(measure);
    return measure === 0 ? 0 : measure === 1 ? `L0.${key}` : `${measure} * L0.${key}`;
  };
  const keys = ['length', 'width', 'height'];
  const sizes = keys.map((key, k) => [key, written(spans[k][1], key)]);
  const place = keys.map((key, k) => ['xyz'[k], written(spans[k][0], key)]).filter(([, value]) => value !== 0);
  return { type: 'box', ...Object.fromEntries([...sizes, ...place]), label, color };
}

const WHOLE: Span = [0, 1];

/** Four legs under the corners of the right side's first element. */
const legs = (thickness: number): WrittenElement => ({
  ...part(
    'leg',
    DARK_WOOD,
    [`R0.x + mod(i, 2) * (R0.length - ${thickness})`, `${thickness}`],
    [`R0.y + floor(i / 2) * (R0.width - ${thickness})`, `${thickness}`],
    [0, 'R0.z'],
  ),
  repeat: 4,
});

const chairAt = (x: WrittenValue, y: WrittenValue, yaw: number, repeat = 1): WrittenElement => ({
  type: 'box',
  length: CHAIR,
  width: CHAIR,
  height: 850,
  x,
  y,
  yaw,
  label: spaceLabel('chair'),
  role: 'guide',
  ...(repeat > 1 && { repeat }),
});

/** As many chairs along one side as along the other; the ends take the odd one, or two at a long table. */
export function seatingOf(chairs: number): { alongside: number; ends: number } {
  const ends = chairs % 2 ? 1 : chairs >= 6 ? 2 : 0;
  return { alongside: (chairs - ends) / 2, ends };
}

function roomForChairs(chairs: number): [number, number] {
  const { alongside, ends } = seatingOf(chairs);
  return [ends ? 2 * PULLED_OUT : 0, alongside ? 2 * PULLED_OUT : 0];
}

function tableParts(chairs: number): WrittenElement[] {
  const { alongside, ends } = seatingOf(chairs);
  const [wider, deeper] = roomForChairs(chairs);
  const middle = `R0.x + ${alongside > 1 ? `(i + 0.5) / ${alongside}` : 0.5} * R0.length`;
  const sides = [
    chairAt(`${middle} - ${CHAIR / 2}`, 0, 0, alongside),
    chairAt(`${middle} + ${CHAIR / 2}`, 'L0.width', 180, alongside),
  ];
  const heads = [chairAt(0, `(L0.width + ${CHAIR}) / 2`, -90), chairAt('L0.length', `(L0.width - ${CHAIR}) / 2`, 90)];
  return [
    part(
      'table',
      WOOD,
      [`${wider / 2}`, `L0.length - ${wider}`],
      [`${deeper / 2}`, `L0.width - ${deeper}`],
      ['L0.height - 40', '40'],
    ),
    legs(60),
    ...(alongside ? sides : []),
    ...heads.slice(0, ends),
  ];
}

export const FURNITURE: Record<Kind, Furniture> = {
  bed: {
    plural: 'beds',
    sizes: [900, 2000, 850],
    stands: 'corner',
    access: ['beside', 500],
    parts: () => [
      part('bed', WOOD, WHOLE, [0.03, 0.97], [0, 0.35]),
      part('headboard', DARK_WOOD, WHOLE, [0, 0.03], WHOLE),
      part('mattress', LINEN, [0.03, 0.94], [0.03, 0.27], [0.35, 0.2]),
      part('blanket', BLANKET, [0.02, 0.96], [0.3, 0.69], [0.35, 0.24]),
      part('pillow', '#ffffff', [0.18, 0.64], [0.07, 0.17], [0.55, 0.11]),
    ],
  },
  desk: {
    plural: 'desks',
    sizes: [1200, 600, 750],
    stands: 'edge',
    access: ['front', 400],
    seating: () => [0, PULLED_OUT],
    parts: () => [
      part('desk', WOOD, WHOLE, [0, `L0.width - ${PULLED_OUT}`], ['L0.height - 40', '40']),
      legs(50),
      part('screen', '#39424f', [0.3, 0.4], ['80', '40'], [1, '300']),
      chairAt(`(L0.length + ${CHAIR}) / 2`, 'L0.width', 180),
    ],
  },
  closet: {
    plural: 'closets',
    sizes: [1000, 600, 1800],
    stands: 'corner',
    access: ['front', 600],
    parts: () => [
      part('closet', DARK_WOOD, WHOLE, [0, 0.88], WHOLE),
      { ...part('closet door', WOOD, ['(0.01 + 0.5 * i) * L0.length', 0.48], [0.88, 0.06], [0.03, 0.95]), repeat: 2 },
      { ...part('handle', '#39424f', ['(0.43 + 0.12 * i) * L0.length', 0.02], [0.94, 0.06], [0.48, 0.12]), repeat: 2 },
    ],
  },
  shelf: {
    plural: 'shelves',
    sizes: [800, 300, 1500],
    stands: 'edge',
    access: ['front', 500],
    parts: () => [
      part('shelf', DARK_WOOD, WHOLE, [0, '20'], WHOLE),
      { ...part('upright', DARK_WOOD, ['i * (L0.length - 25)', '25'], ['20', 'L0.width - 20'], WHOLE), repeat: 2 },
      {
        ...part('board', WOOD, ['25', 'L0.length - 50'], ['20', 'L0.width - 20'], ['i / 4 * (L0.height - 25)', '25']),
        repeat: 5,
      },
      {
        ...part(
          'books',
          BLANKET,
          ['25', '(0.7 - 0.3 * mod(i, 2)) * L0.length'],
          ['20', 0.7],
          ['25 + i / 4 * (L0.height - 25)', 0.12],
        ),
        repeat: 4,
      },
    ],
  },
  sofa: {
    plural: 'sofas',
    sizes: [1900, 850, 800],
    stands: 'edge',
    access: ['front', 600],
    parts: () => [
      part('sofa', FABRIC, [0.1, 0.8], [0.25, 0.75], [0, 0.35]),
      part('backrest', FABRIC, WHOLE, [0, 0.25], WHOLE),
      { ...part('armrest', FABRIC, ['0.9 * i * L0.length', 0.1], [0.25, 0.75], [0, 0.75]), repeat: 2 },
      { ...part('cushion', CUSHION, ['(0.1 + 0.4 * i) * L0.length', 0.4], [0.25, 0.75], [0.35, 0.2]), repeat: 2 },
    ],
  },
  chair: {
    plural: 'chairs',
    sizes: [CHAIR, CHAIR, 850],
    stands: 'edge',
    access: ['front', 500],
    parts: () => [
      part('chair', SEAT, WHOLE, WHOLE, [0.48, 0.05]),
      legs(35),
      part('backrest', DARK_WOOD, WHOLE, [0, 0.1], [0.53, 0.47]),
    ],
  },
  table: {
    plural: 'tables',
    sizes: [800, 850, 750],
    stands: 'free',
    access: ['around', 350],
    seating: roomForChairs,
    parts: tableParts,
  },
};

export function buildRule(kind: Kind, sizes: [number, number, number], chairs = 0): WrittenRule {
  return {
    name: `build a ${kind}`,
    lhs: [anyBox({ label: spaceLabel(kind), sizes })],
    rhs: FURNITURE[kind].parts(chairs),
  };
}
