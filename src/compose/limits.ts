/** Where each search stops. Reaching one of these is always reported. */
export const COMPOSE_LIMITS = {
  /** Corners of one polygon of a vocabulary. */
  corners: 64,
  /** Shapes in a vocabulary. */
  vocabulary: 12,
  /** Relations listed for a vocabulary. */
  relations: 2000,
  /** Points at which the lines of a drawing end or cross. */
  drawing: 5000,
  /** Polygons listed for a drawing. */
  polygons: 100_000,
  /** Steps along lines in search of polygons. */
  polygonSteps: 30_000_000,
  /** The polygons with the fewest corners, from which decompositions are made. */
  decomposedPolygons: 5000,
  decompositions: 60,
  /** Polygons looked at in search of decompositions. */
  decompositionSteps: 10_000_000,
  /** Solids or polygons of an example. */
  example: 400,
  /** The commonest relations of an example get rules, as well as those that it needs to be derived. */
  inferredRelations: 40,
  /** Pieces of furniture in a room. */
  furniture: 150,
  layouts: 300,
  /** Checks of one piece against another, at each spacing of places. */
  layoutSteps: 10_000_000,
} as const;

/** Told now and then how far a search has come. `share` runs from 0 to 1. */
export type OnProgress = (share: number, doing: string) => void;
