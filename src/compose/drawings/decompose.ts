/** The sets of polygons whose outlines together are a given drawing. */
import { type Element, isPoint, lineElement } from '../../geometry/element.ts';
import { frameOf } from '../../geometry/frame.ts';
import { counted } from '../../grammar/limits.ts';
import { InputError } from '../../grammar/problem.ts';
import { COMPOSE_LIMITS, type OnProgress } from '../limits.ts';
import { type Inference, type InferOptions, inferGrammar } from '../relations/infer.ts';
import { plateOf } from '../relations/vocabulary-shape.ts';
import { facesOf } from './faces.ts';
import { networkOf } from './network.ts';
import { bitsOf, type Piece, piecesOf } from './pieces.ts';
import { findPolygons } from './polygons.ts';
import { type Decomposition, judged, ranked } from './ranking.ts';

export interface Decompositions {
  /** The polygons of the drawing, the fewest corners first. */
  polygons: Piece['corners'][];
  /** The best first. */
  decompositions: Decomposition[];
  /** Points, and the pieces of line that belong to no polygon. */
  rest: Element[];
  /** The height of the drawing's plane. */
  level: number;
  limits: string[];
}

/** A grid has countless covers by one vocabulary, all much alike; a few of each leave room for other vocabularies. */
const COVERS_OF_A_VOCABULARY = 3;
const STEPS_OF_A_VOCABULARY = 100_000;
/** Trying a polygon takes about as long as looking at this many. */
const STEPS_OF_A_BRANCH = 20;
const MOST_KINDS = 6;

interface Cover {
  edges: bigint;
}

/** Polygons that are similar, and all the edges that they cover. */
interface Kind extends Cover {
  members: Piece[];
}

const unionOf = (covers: readonly Cover[]): bigint => covers.reduce((bits, { edges }) => bits | edges, 0n);

/** Whether each has an edge that no other has. */
function allNeeded(covers: readonly Cover[]): boolean {
  let [once, twice] = [0n, 0n];
  for (const { edges } of covers) [once, twice] = [once | edges, twice | (once & edges)];
  return covers.every(({ edges }) => edges & ~twice);
}

type Budget = { steps: number };

/** Sets of pieces that cover `missing` with none to spare. Each set comes once. */
function* coversOf(
  pieces: Piece[],
  missing: bigint,
  apart: boolean,
  budget: Budget,
  chosen: Piece[] = [],
): Generator<Piece[]> {
  if (!missing) return yield chosen;
  for (const [piece, others] of branchesOf(pieces, missing, budget)) {
    if (!allNeeded([...chosen, piece])) continue;
    const rest = apart ? others().filter(({ area }) => !(area & piece.area)) : others();
    yield* coversOf(rest, missing & ~piece.edges, apart, budget, [...chosen, piece]);
  }
}

/** Sets of exactly `size` kinds whose polygons could cover `missing`. Each set comes once. */
function* vocabulariesOf(kinds: Kind[], missing: bigint, size: number, budget: Budget): Generator<Kind[]> {
  for (const [kind, others] of branchesOf(kinds, missing, budget)) {
    const left = missing & ~kind.edges;
    if (size > 1) for (const rest of vocabulariesOf(others(), left, size - 1, budget)) yield [kind, ...rest];
    else if (!left) yield [kind];
  }
}

/** Each option that covers the first missing edge, or any if none is missing, with those that may still follow it. */
function* branchesOf<Option extends Cover>(
  options: Option[],
  missing: bigint,
  budget: Budget,
): Generator<[Option, () => Option[]]> {
  const edge = missing & -missing;
  const covering = edge ? options.filter(({ edges }) => edges & edge) : options;
  const later = edge ? options.filter(({ edges }) => !(edges & edge)) : [];
  budget.steps -= options.length;
  for (const [index, option] of covering.entries()) {
    if (budget.steps <= 0) return;
    budget.steps -= STEPS_OF_A_BRANCH;
    yield [option, () => [...covering.slice(index + 1), ...later]];
  }
}

const fitsAmong = (chosen: Piece[], piece: Piece): boolean => chosen.every(({ area }) => !(area & piece.area));

function filledUp(cover: Piece[], pieces: Piece[]): Piece[] {
  const filled = [...cover];
  for (const piece of pieces) if (fitsAmong(filled, piece)) filled.push(piece);
  return filled;
}

/** Covers that use every kind: without overlaps, those also filled up with whatever fits, and then with overlaps. */
function decompositionsFrom(vocabulary: Kind[], whole: bigint, budget: Budget): Piece[][] {
  // The rarest kind first, or the commonest would cover everything alone.
  const pieces = vocabulary.toSorted((a, b) => a.members.length - b.members.length).flatMap(({ members }) => members);
  return [true, false].flatMap((apart) => {
    const share = { steps: STEPS_OF_A_VOCABULARY };
    const found: Piece[][] = [];
    for (const cover of coversOf(pieces, whole, apart, share)) {
      if (new Set(cover.map(({ kind }) => kind)).size < vocabulary.length) continue;
      if (found.push(cover) === COVERS_OF_A_VOCABULARY) break;
    }
    budget.steps -= STEPS_OF_A_VOCABULARY - share.steps;
    return apart ? [...found, ...found.map((cover) => filledUp(cover, pieces))] : found;
  });
}

/** Tries vocabularies of one kind of polygon, then of two, and so on. `onFound` has the best so far, to show early. */
export function decompose(
  design: readonly Element[],
  tolerance: number,
  onProgress?: OnProgress,
  onFound?: (soFar: Decompositions) => void,
): Decompositions {
  const network = networkOf(design, tolerance);
  const level = network.points[0]?.[2] ?? 0;
  if (network.points.some((point) => Math.abs(point[2] - level) > tolerance)) {
    throw new InputError(
      'Only a drawing in one level plane can be decomposed, and these lines are at several heights.',
    );
  }
  const faces = facesOf(network);
  if (!faces.loops.length) throw new InputError('The drawing has no closed polygon.');
  const { loops, limit } = findPolygons(network, COMPOSE_LIMITS.decomposedPolygons, onProgress);
  const pieces = piecesOf(network, [...faces.loops, ...loops], faces);
  const regions = pieces.slice(0, faces.loops.length);
  const whole = unionOf(regions);
  const loose = network.edges.filter((_, edge) => !(whole & bitsOf([edge])));
  const found = new Map<string, Decomposition>();
  const keep = (cover: Piece[]): void => {
    const key = `${cover.map((piece) => pieces.indexOf(piece)).sort()}`;
    if (!found.has(key)) found.set(key, judged(cover));
  };
  keep(regions);
  const [byRegions] = found.values();
  const result = (more?: string): Decompositions => {
    // The best by each heuristic in turn, so that ranking by another does not miss its favourites.
    const rankings = (['similar', 'apart', 'simple'] as const).map((first) => ranked([...found.values()], first));
    const best = new Set([byRegions, ...rankings[0].flatMap((_, rank) => rankings.map((ranking) => ranking[rank]))]);
    return {
      polygons: pieces.map(({ corners }) => corners).sort((a, b) => a.length - b.length),
      decompositions: ranked([...best].slice(0, COMPOSE_LIMITS.decompositions)),
      rest: [
        ...loose.map(([a, b]) => lineElement(network.points[a], network.points[b])),
        ...design.filter(({ type }) => isPoint(type)),
      ],
      level,
      limits: [limit, more].filter((each) => each !== undefined),
    };
  };

  const byKind: Piece[][] = [];
  for (const piece of pieces) byKind[piece.kind] = [...(byKind[piece.kind] ?? []), piece];
  const kinds = byKind.map((members) => ({ members, edges: unionOf(members) }));
  const budget: Budget = { steps: COMPOSE_LIMITS.decompositionSteps };
  let shown = 0;
  for (let size = 1; size <= MOST_KINDS; size++) {
    for (const vocabulary of vocabulariesOf(kinds, whole, size, budget)) {
      onProgress?.(1 - budget.steps / COMPOSE_LIMITS.decompositionSteps, `Decomposing: ${found.size} found`);
      decompositionsFrom(vocabulary, whole, budget).forEach(keep);
      if (found.size > 2 * shown) {
        shown = found.size;
        onFound?.(result());
      }
      if (found.size >= 10 * COMPOSE_LIMITS.decompositions) break;
    }
    if (budget.steps <= 0)
      return result(
        `Stopped at the limit of ${counted(COMPOSE_LIMITS.decompositionSteps, 'step')}; there may be other decompositions.`,
      );
    if (found.size >= COMPOSE_LIMITS.decompositions)
      return result(`Only the best decompositions are listed; the limit is ${COMPOSE_LIMITS.decompositions}.`);
  }
  return result(
    kinds.length > MOST_KINDS ? `Vocabularies of more than ${MOST_KINDS} polygons were not tried.` : undefined,
  );
}

/** A decomposition as a design to infer a grammar from: a plate for each polygon, and what belongs to none. */
function designOf({ polygons }: Decomposition, { rest, level }: Decompositions): Element[] {
  const plates = polygons.map(({ corners }): Element => {
    const [x, y] = corners[0];
    const outline = corners.map((corner) => [corner[0] - x, corner[1] - y] as const);
    return { ...plateOf(outline), id: '', frame: frameOf({ x, y, z: level }) };
  });
  return [...plates, ...rest];
}

/** A drawing is plane whatever its document says, and its rules are too. */
export function inferFromDrawing(chosen: Decomposition, found: Decompositions, options: InferOptions): Inference {
  const source = { format: 'shapewright', version: 1, ...options.source, dimensions: 2 } as const;
  return inferGrammar(designOf(chosen, found), { ...options, source, outlines: true });
}
