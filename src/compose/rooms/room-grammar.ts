/**
 * The grammar of a brief. A stack of markers holds the furniture that is still to be placed. Each placing rule takes
 * the top marker and keeps a space for the piece, and the last stages build the furniture in its spaces.
 */
import type { GrammarDocument, WrittenElement, WrittenRule, WrittenValue } from '../../grammar/document.ts';
import { counted } from '../../grammar/limits.ts';
import { ANY_EDGE, anyBox, EDGE_LENGTH, poseAtEdge } from '../templates.ts';
import { type Brief, type Item, ROOM_HEIGHT, type Spacing } from './brief.ts';
import { buildRule, FURNITURE, type Kind, spaceLabel } from './furniture.ts';
import { DOOR_SWING, roomBox, shellOf, shellParameters } from './shell.ts';

export const ACCESS = 'free floor';
export const LIST_RULE = 'list the furniture';
const MARKER_GAP = 50;
const AISLE = 600;

const waiting = (kind: Kind): string => `${kind} to place`;
export const placingRuleName = (kind: Kind): string => `place a ${kind}`;
const upTo = (max: number): WrittenValue => ({ value: 0, min: 0, max: Math.max(0, Math.floor(max)), step: 1 });

/** The variables that choose a place, ending in `offset` along the wall and, away from the walls, `out`. */
function placesOf(
  { kind, footprint: [width, depth] }: Item,
  spacing: Spacing,
  longest: number,
): Record<string, WrittenValue> {
  const { stands, access } = FURNITURE[kind];
  const [side, clear] = access;
  const margin = side === 'around' ? clear : 0;
  if (spacing === 'rows') {
    const pitch = [width + (side === 'front' ? 0 : Math.max(clear, AISLE)), depth + AISLE];
    return {
      edge: ANY_EDGE,
      column: upTo((longest - AISLE - width) / pitch[0]),
      row: upTo((longest - depth) / pitch[1]),
      offset: `${AISLE} + column * ${pitch[0]}`,
      out: `${margin ? `${margin} + ` : ''}row * ${pitch[1]}`,
    };
  }
  const steps = stands === 'corner' ? spacing : Math.max(2, spacing);
  if (stands !== 'free')
    return { edge: ANY_EDGE, place: upTo(steps), offset: `place / ${steps} * ((${EDGE_LENGTH}) - ${width})` };
  const grid = Math.min(steps, 8);
  return {
    edge: upTo(1),
    column: upTo(grid),
    row: upTo(grid),
    offset: `${margin} + column / ${grid} * ((edge == 0 ? L0.length : L0.width) - ${width + 2 * margin})`,
    out: `${margin} + row / ${grid} * ((edge == 0 ? L0.width : L0.length) - ${depth + 2 * margin})`,
  };
}

/** The free floor of the piece R1. Each lies at a height of its own, so that two may cross but no piece may stand on one. */
function accessOf({ kind, footprint: [width, depth] }: Item, rows: boolean): WrittenElement {
  const [side, clear] = FURNITURE[kind].access;
  const roomier = rows ? width : `(2 * offset + ${width} <= (${EDGE_LENGTH}) ? ${width} : -${clear})`;
  const [dx, dy, length, breadth] = {
    front: [0, depth, width, clear],
    beside: [roomier, depth / 4, clear, depth / 2],
    around: [-clear, -clear, width + 2 * clear, depth + 2 * clear],
  }[side];
  const term = (sign: string, factor: number | string, name: string): string =>
    factor === 0 ? '' : ` ${sign} ${name}(R1.yaw) * ${factor}`;
  return {
    type: 'box',
    length,
    width: breadth,
    height: 1,
    x: `R1.x${term('+', dx, 'cos')}${term('-', dy, 'sin')}`,
    y: `R1.y${term('+', dx, 'sin')}${term('+', dy, 'cos')}`,
    z: `L1.z / ${MARKER_GAP}`,
    yaw: 'R1.yaw',
    label: ACCESS,
    role: 'guide',
  };
}

export function roomGrammar(brief: Brief, items: Item[], spacing: Spacing): GrammarDocument {
  const sizes = [brief.length, brief.width, ROOM_HEIGHT] as const;
  // Role plays no part in a match, but the editor draws a guide see-through.
  const room = (label: string): WrittenElement => ({ ...anyBox({ label, sizes }), role: 'guide' });
  const counts = items.map(({ kind }) => FURNITURE[kind].plural);
  const kinds = [...new Set<Kind>([...items.map(({ kind }) => kind), 'chair'])];
  const spaces = kinds.map(spaceLabel);
  const listing: WrittenRule = {
    name: LIST_RULE,
    lhs: [room('empty room')],
    rhs: [
      { like: 'L0', label: 'room' },
      ...items.map(({ kind }, k): WrittenElement => {
        const z = `${MARKER_GAP} * (${[...counts.slice(k + 1), 'i', 1].join(' + ')})`;
        return { type: 'marker', label: waiting(kind), repeat: counts[k], z };
      }),
    ],
  };
  const placing = items.map((item): WrittenRule => {
    const { kind, footprint, height } = item;
    const variables = placesOf(item, spacing, Math.max(brief.length, brief.width));
    const pose = poseAtEdge('offset', 'out' in variables ? 'out' : undefined);
    return {
      name: placingRuleName(kind),
      lhs: [room('room'), { type: 'marker', label: waiting(kind), z: { value: MARKER_GAP } }],
      unless: [{ type: 'marker', label: '*', z: `L1.z + ${MARKER_GAP}` }],
      variables,
      rhs: [
        { like: 'L0' },
        {
          type: 'box',
          length: footprint[0],
          width: footprint[1],
          height,
          ...pose,
          label: spaceLabel(kind),
          role: 'guide',
        },
        accessOf(item, spacing === 'rows'),
      ],
      within: 'room',
      avoid: [...spaces, ACCESS, DOOR_SWING],
    };
  });
  const building = kinds.map((kind) => {
    const item = items.find((each) => each.kind === kind);
    return buildRule(kind, item ? [...item.footprint, item.height] : FURNITURE[kind].sizes, item?.chairs);
  });
  const clearing = ['room', ACCESS, DOOR_SWING].map((label) =>
    clearRule(label, label === 'room' ? sizes : [900, 600, 1]),
  );
  const namesOf = (rules: WrittenRule[]): string[] => rules.map((rule) => rule.name ?? '');
  return {
    format: 'shapewright',
    version: 1,
    name: `Room: ${items.map(({ kind, count }) => counted(count, kind, FURNITURE[kind].plural)).join(', ')}`,
    description:
      'Each piece of furniture takes a place inside the room, clear of the others, of their free floor and of the door.',
    material: 'wood',
    parameters: {
      ...shellParameters(brief),
      ...Object.fromEntries(
        items.map(({ count }, k) => [counts[k], { value: count, min: 0, max: count + 4, step: 1 }]),
      ),
    },
    design: [...shellOf(brief.door.wall), roomBox('empty room')],
    rules: [listing, ...placing, ...building, ...clearing],
    stages: [
      { rules: [LIST_RULE], steps: 1 },
      { rules: namesOf(placing), steps: counts.join(' + '), order: 'priority' },
      { rules: namesOf([...building, ...clearing]), steps: 2, pick: 'all' },
    ],
    nonterminals: ['empty room', ...items.map(({ kind }) => waiting(kind)), ...spaces],
  };
}

const clearRule = (label: string, sizes: readonly [number, number, number]): WrittenRule => ({
  name: `clear the ${label}`,
  lhs: [anyBox({ label, sizes })],
  rhs: [],
});
