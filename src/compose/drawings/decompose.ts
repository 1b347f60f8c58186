/** The sets of polygons whose outlines together are a given drawing. */
import { type Element, lineElement } from '../../geometry/element.ts';
import { frameOf } from '../../geometry/frame.ts';
import { counted } from '../../grammar/limits.ts';
import { InputError } from '../../grammar/problem.ts';
import { COMPOSE_LIMITS, type OnProgress } from '../limits.ts';
import { type Inference, type InferOptions, inferGrammar } from '../relations/infer.ts';
import { plateOf } from '../relations/word.ts';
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
const STEPS_OF_A_VOCABULARY = 3000;
const MOST_KINDS = 6;

interface Cover {
  edges: bigint;
}

const unionOf = (covers: readonly Cover[]): bigint => covers.reduce((bits, { edges }) => bits | edges, 0n);

/** Whether each has an edge that no other has. */
function allNeeded(covers: readonly Cover[]): boolean {
  let [once, twice] = [0n, 0n];
  for (const { edges } of covers) [once, twice] = [once | edges, twice | (once & edges)];
  return covers.every(({ edges }) => edges & ~twice);
}

/** Sets of at most `most` options that cover `missing` with none to spare. Each set comes once. */
function* coversOf<Option extends Cover>(
  options: readonly Option[],
  missing: bigint,
  budget: { steps: number },
  mayJoin: (chosen: Option[], option: Option) => boolean,
  most = Infinity,
  chosen: Option[] = [],
): Generator<Option[]> {
  const edge = missing & -missing;
  const later = options.filter(({ edges }) => !(edges & edge));
  const covering = options.filter(({ edges }) => edges & edge);
  for (const [index, option] of covering.entries()) {
    if (budget.steps-- <= 0) return;
    if (!mayJoin(chosen, option) || !allNeeded([...chosen, option])) continue;
    const left = missing & ~option.edges;
    if (!left) yield [...chosen, option];
    else if (most > 1) {
      yield* coversOf([...covering.slice(index + 1), ...later], left, budget, mayJoin, most - 1, [...chosen, option]);
    }
  }
}

const fitsAmong = (chosen: Piece[], piece: Piece): boolean => chosen.every(({ area }) => !(area & piece.area));

function filledUp(cover: Piece[], pieces: Piece[]): Piece[] {
  const filled = [...cover];
  for (const piece of pieces) if (fitsAmong(filled, piece)) filled.push(piece);
  return filled;
}

/** Covers without overlaps, also filled up with every other piece that fits, and then covers with overlaps. */
function decompositionsFrom(pieces: Piece[], whole: bigint, budget: { steps: number }): Piece[][] {
  return [fitsAmong, () => true].flatMap((mayJoin) => {
    const share = { steps: STEPS_OF_A_VOCABULARY };
    const found: Piece[][] = [];
    for (const cover of coversOf(pieces, whole, share, mayJoin)) {
      if (found.push(cover) === COVERS_OF_A_VOCABULARY) break;
    }
    budget.steps -= STEPS_OF_A_VOCABULARY - share.steps;
    if (mayJoin !== fitsAmong) return found;
    return [...found, ...found.map((cover) => filledUp(cover, pieces))];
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
    const best = ranked([...found.values()]);
    return {
      polygons: pieces.map(({ corners }) => corners).sort((a, b) => a.length - b.length),
      decompositions: best.filter((each, rank) => rank < COMPOSE_LIMITS.decompositions - 1 || each === byRegions),
      rest: [
        ...loose.map(([a, b]) => lineElement(network.points[a], network.points[b])),
        ...design.filter(({ type }) => type === 'point'),
      ],
      level,
      limits: [limit, more].filter((each) => each !== undefined),
    };
  };

  const byKind: Piece[][] = [];
  for (const piece of pieces) byKind[piece.kind] = [...(byKind[piece.kind] ?? []), piece];
  const kinds = byKind.map((members) => ({ members, edges: unionOf(members) }));
  const budget: { steps: number } = { steps: COMPOSE_LIMITS.decompositionSteps };
  let shown = 0;
  for (let size = 1; size <= MOST_KINDS; size++) {
    for (const vocabulary of coversOf(kinds, whole, budget, () => true, size)) {
      if (vocabulary.length < size) continue;
      onProgress?.(1 - budget.steps / COMPOSE_LIMITS.decompositionSteps, `Decomposing: ${found.size} found`);
      const members = vocabulary.flatMap((kind) => kind.members);
      decompositionsFrom(members, whole, budget).forEach(keep);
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
