import { EXPRESSION_LIMITS } from '../expressions/spelling.ts';

const MEGABYTE = 1_000_000;

/** Every limit on input, each well above real use. docs/limits.md states them. */
export const LIMITS = {
  fileBytes: 500 * MEGABYTE,
  /** Of all the files in a zip together. */
  unpackedBytes: 500 * MEGABYTE,
  archiveEntries: 20_000,
  /** Lists and objects inside one another in JSON. */
  nesting: 64,
  /** Numbers, texts, lists and objects in one JSON file. */
  values: 40_000_000,
  expressionLength: EXPRESSION_LIMITS.length,
  expressionNesting: EXPRESSION_LIMITS.nesting,
  rules: 10_000,
  /** On one side of a rule. */
  sideElements: 10_000,
  profileCorners: 2000,
  repeat: 1_000_000,
  /** In a design, unless a run is given another limit. */
  elements: 2_000_000,
  /** Listed for one rule, unless more are asked for. */
  matches: 1_000_000,
  /** Elements tried for the rest of a left side, from one reference. */
  trials: 5_000_000,
  /** Lines and points tried in one search for a left side of lines. */
  lineTries: 100_000_000,
  /** Items and corners in an SVG or DXF drawing, with its blocks expanded. */
  drawingItems: 500_000,
  /** Of the Document.xml in a FreeCAD file. */
  freecadBytes: 50 * MEGABYTE,
  /** In a FreeCAD file, counting each use through a link. */
  freecadObjects: 100_000,
  studies: 100,
  /** Of one study; and as many supports. */
  loads: 1000,
  /** Found by one study. */
  modes: 30,
  /** That solve a study. */
  threads: 64,
  /** Listed for one document. */
  problems: 200,
} as const;

export const countText = (count: number): string => count.toLocaleString('en-US');
export const megabytesText = (bytes: number): string => `${countText(Math.ceil(bytes / MEGABYTE))} MB`;

/** "1 element", "2,000 elements". */
export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${countText(count)} ${count === 1 ? noun : plural}`;
