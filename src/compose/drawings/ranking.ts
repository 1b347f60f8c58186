/** Stiny's three heuristics for choosing among the decompositions of a shape. */
import type { Polygon } from '../../geometry/polygon.ts';
import { counted } from '../../grammar/limits.ts';
import { polygonName } from '../relations/vocabulary-shape.ts';
import type { Piece } from './pieces.ts';

export interface Decomposition {
  /** Kinds are numbered from 0, the commonest first. */
  polygons: { corners: Polygon; kind: number }[];
  /** "4 squares" */
  name: string;
  /** The share of all pairs of its polygons that are similar. */
  similar: number;
  /** How many of its polygons overlap another. */
  overlapping: number;
  /** How many dissimilar polygons it has, and how many edges those have in all. */
  kinds: number;
  edges: number;
}

export type Heuristic = 'similar' | 'apart' | 'simple';
type Order = (a: Decomposition, b: Decomposition) => number;

const HEURISTICS: Record<Heuristic, Order> = {
  similar: (a, b) => b.similar - a.similar,
  apart: (a, b) => Math.sign(a.overlapping) - Math.sign(b.overlapping),
  simple: (a, b) => a.kinds - b.kinds || a.edges - b.edges,
};

/** The best first: by the `first` heuristic, and then by the others in Stiny's order. */
export function ranked(decompositions: readonly Decomposition[], first: Heuristic = 'similar'): Decomposition[] {
  const lastly: Order = (a, b) => a.overlapping - b.overlapping || b.polygons.length - a.polygons.length;
  const orders = [HEURISTICS[first], ...Object.values(HEURISTICS), lastly];
  return decompositions.toSorted((a, b) => orders.reduce((verdict, order) => verdict || order(a, b), 0));
}

export function judged(pieces: readonly Piece[]): Decomposition {
  const kinds = [...new Set(pieces.map(({ kind }) => kind))]
    .map((kind) => pieces.filter((piece) => piece.kind === kind))
    .sort((a, b) => b.length - a.length);
  const pairsOf = (count: number): number => (count * (count - 1)) / 2;
  let [once, twice] = [0n, 0n];
  for (const { area } of pieces) [once, twice] = [once | area, twice | (once & area)];
  const names = kinds.flatMap((group) => group.map(() => polygonName(group[0].corners)));
  return {
    polygons: kinds.flatMap((group, kind) => group.map(({ corners }) => ({ corners, kind }))),
    name: [...new Set(names)].map((name) => counted(names.filter((each) => each === name).length, name)).join(', '),
    similar: kinds.reduce((sum, group) => sum + pairsOf(group.length), 0) / (pairsOf(pieces.length) || 1),
    overlapping: pieces.filter(({ area }) => area & twice).length,
    kinds: kinds.length,
    edges: kinds.reduce((sum, [{ corners }]) => sum + corners.length, 0),
  };
}
