import { type Element, isSolid } from '../geometry/element.ts';
import { ELEMENT_TYPES } from '../geometry/element-types.ts';
import { poseOf } from '../geometry/frame.ts';
import { tidy } from '../geometry/tolerance.ts';
import type { GrammarDocument, WrittenElement } from './document.ts';
import type { Grammar } from './grammar.ts';
import { isObject } from './json.ts';
import { FORMAT_VERSION } from './schema.ts';
import { STUDY_TYPES } from './studies.ts';

/** In plain numbers, with every default left out. */
export function writeElement(element: Element): WrittenElement {
  const { id, type, label, role, color } = element;
  const written: WrittenElement = id ? { id, type } : { type };
  const { write, poseKeys, drawn } = ELEMENT_TYPES[type];
  write(element, written as Record<string, unknown>);
  if (poseKeys.length) {
    const pose = poseOf(element.frame);
    for (const key of poseKeys) {
      const value = tidy(pose[key]);
      if (value !== 0) written[key] = value;
    }
    if (pose.mirrored && !drawn) written.mirrored = true;
  }
  if (label !== null) written.label = label;
  if (role !== 'add' && isSolid(type)) written.role = role;
  if (color !== null) written.color = color;
  return written;
}

/** A design as a document with no rules. It keeps what of `source` says how to read and measure the design. */
export function designDocument(
  source: GrammarDocument,
  elements: readonly Element[],
  derivation?: GrammarDocument['derivation'],
): GrammarDocument {
  const { name, units, dimensions, tolerance, material, cooling, part, nonterminals } = source;
  const kept = Object.entries({ name, units, dimensions, tolerance, material, cooling, part, nonterminals });
  return {
    format: 'shapewright',
    version: FORMAT_VERSION,
    ...Object.fromEntries(kept.filter(([, value]) => value !== undefined)),
    ...(derivation && {
      derivation: { seed: derivation.seed, applied: derivation.applied, stopped: derivation.stopped },
    }),
    design: elements.map(writeElement),
  };
}

/** A design of a grammar. It has no parameters, so the studies go with it in plain numbers. */
export function derivedDocument(
  { document, studies }: Grammar,
  elements: readonly Element[],
  derivation?: GrammarDocument['derivation'],
): GrammarDocument {
  const { design, ...settings } = designDocument(document, elements, derivation);
  return { ...settings, ...(studies.length > 0 && { studies: structuredClone(studies) }), design };
}

/** A line break in JSON is never inside a string, so the platform's layout can be folded up safely. */
function oneLine(value: unknown): string {
  const laidOut = JSON.stringify(value, null, 1) ?? 'null';
  return (laidOut.includes('[') ? laidOut.replace(/(?<=\[)\n *|\n *(?=\])/g, '') : laidOut).replace(/\n */g, ' ');
}

/** A generator, which is written as a list without ever being one in memory. */
const isLazyList = (value: unknown): value is Iterable<unknown> => isObject(value) && Symbol.iterator in value;

const holdsObjects = (value: unknown): boolean => Array.isArray(value) && value.some(isObject);

/** A study, or its results. */
const isStudy = (value: unknown): boolean => isObject(value) && STUDY_TYPES.some((type) => type === value.type);

/** Lists of objects get a line for each, as do the objects that hold such lists, studies, and long records. */
function spreads(value: unknown): boolean {
  if (isLazyList(value)) return true;
  if (!isObject(value)) return holdsObjects(value);
  if (isStudy(value)) return true;
  if (typeof value.type === 'string' || typeof value.like === 'string') return false;
  const values = Object.values(value);
  if (values.some((each) => holdsObjects(each) || isStudy(each))) return true;
  return values.length > 1 && values.some(isObject) && oneLine(value).length > 100;
}

/** JSON laid out for people and for diffs, one element a line, in pieces so that a huge text can be streamed. */
export function* jsonPieces(value: unknown, indent = ''): Generator<string> {
  const list = Array.isArray(value) || isLazyList(value);
  const inner = `${indent}  `;
  let before = list ? '[\n' : '{\n';
  for (const member of list ? value : Object.keys(value as object)) {
    const entry = list ? member : Reflect.get(value as object, member);
    if (entry === undefined) continue;
    const lead = `${before}${inner}${list ? '' : `${JSON.stringify(member)}: `}`;
    if (spreads(entry)) {
      yield lead;
      yield* jsonPieces(entry, inner);
    } else yield lead + oneLine(entry);
    before = ',\n';
  }
  yield `${before === ',\n' ? '\n' : before}${indent}${list ? ']' : '}'}${indent ? '' : '\n'}`;
}

export const documentText = (document: GrammarDocument): string => [...jsonPieces(document)].join('');
