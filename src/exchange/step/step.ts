import { importSTEP, localGC, measureVolume, type Shape3D } from 'replicad';
import { MILLIMETRES_PER_UNIT } from '../../expressions/units.ts';
import { type Bounds, boundsOfElement } from '../../geometry/bounds.ts';
import type { Element } from '../../geometry/element.ts';
import { DEFAULT_TOLERANCE } from '../../geometry/tolerance.ts';
import { InputError } from '../../grammar/problem.ts';
import type { Own } from '../../solids/freeing.ts';
import { buildPart, type Part } from '../../solids/part.ts';
import { allCutAway, nameOf, type Solid, type Solids, solidsOf } from '../../solids/solids-of.ts';
import { hexColorOf } from '../common/colors.ts';
import { type ExportOptions, FuseError } from '../common/options.ts';
import { noteLines } from '../common/printable.ts';
import { attempt, combined, isEmpty, isSound, withFacesJoined } from './booleans.ts';
import { exactSolid } from './exact-solid.ts';
import { loadOpenCascade } from './kernel.ts';
import { type Named, stepText } from './step-text.ts';

const SOLIDS_AT_MOST = 20_000;
/** Fusing in fewer batches is quicker; more of them show progress. */
const BATCHES = 4;
const BATCH_AT_LEAST = 16;
/** Twice what the facets of a sphere or torus lack. */
const VOLUME_ERROR = 0.005;

/** The kernel works in millimetres, which its own tolerances are made for. */
interface Work extends ExportOptions {
  scale: number;
  slack: number;
  own: Own;
}

export async function writeStep(elements: readonly Element[], options: ExportOptions): Promise<Uint8Array> {
  const { units = 'mm', tolerance, onProgress } = options;
  const solids = solidsOf(elements);
  const count = solids.adds.length + solids.cuts.length;
  if (count > SOLIDS_AT_MOST)
    throw new InputError(`A STEP file is made from at most ${SOLIDS_AT_MOST} solids; this design has ${count}.`);
  noteLines(elements, options);
  onProgress?.(0, 'Loading the CAD kernel');
  await loadOpenCascade();
  const scale = MILLIMETRES_PER_UNIT[units];
  const slack = Math.min((tolerance?.length ?? DEFAULT_TOLERANCE.length) * scale, 0.01);
  const [own, free] = localGC();
  const work = { ...options, scale, slack, own };
  try {
    const text = options.separate
      ? await stepText(separate(solids, work), units)
      : await fusedText(solids, await buildPart(elements, { tolerance }), work);
    return new TextEncoder().encode(text);
  } finally {
    free();
  }
}

function exact(solid: Solid, { scale, own }: Work): Shape3D {
  const shape = attempt(() => exactSolid(solid, scale));
  if (!shape) throw new InputError([{ element: solid.id, message: `the CAD kernel cannot build this ${solid.type}` }]);
  return own(shape);
}

/** The file is read back and held against the mesh of the part, since the kernel can go wrong without a word. */
async function fusedText(solids: Solids, part: Part, work: Work): Promise<string> {
  const { name = '', units = 'mm', scale, own, onProgress } = work;
  const whole = fused(solids, work);
  const volume = part.volume * scale ** 3;
  // What facets lack is in proportion to the solids as drawn, which may be far more than the cuts leave of them.
  const error = VOLUME_ERROR * (solids.cuts.length ? Math.max(volume, (part.area * scale ** 2) ** 1.5 / 100) : volume);
  onProgress?.(0.75, 'Writing and checking the file');
  const joined = withFacesJoined(whole);
  for (const shape of joined ? [own(joined), whole] : [whole]) {
    const text = await stepText([{ shape, name, color: hexColorOf(solids.adds[0]) }], units);
    const read = await importSTEP(new Blob([text])).catch(() => null);
    if (read && isSound(own(read) as Shape3D, volume, error)) return text;
  }
  throw new FuseError();
}

function fused({ adds, cuts }: Solids, work: Work): Shape3D {
  const { slack, own, onProgress } = work;
  const count = adds.length + cuts.length;
  const batch = Math.max(BATCH_AT_LEAST, Math.ceil(count / BATCHES));
  let shape = exact(adds[0], work);
  let done = 1;
  for (const [operation, solids] of [['fuse', adds.slice(1)] as const, ['cut', cuts] as const]) {
    for (let first = 0; first < solids.length; first += batch) {
      onProgress?.(0.1 + (0.65 * done) / count, `Fusing solids: ${done} of ${count}`);
      const tools = solids.slice(first, first + batch).map((solid) => exact(solid, work));
      const result = combined(operation, shape, tools, slack);
      if (!result) throw new FuseError();
      shape = own(result);
      done += tools.length;
    }
  }
  return shape;
}

/** Each solid that adds material, less the cuts that reach it. */
function separate(solids: Solids, work: Work): Named[] {
  const { slack, own, onProgress, onNote } = work;
  const cuts = solids.cuts.map((cut) => ({ bounds: boundsOfElement(cut), shape: exact(cut, work) }));
  const named = solids.adds.flatMap((solid, index) => {
    onProgress?.(0.1 + (0.8 * index) / solids.adds.length, `Building solids: ${index + 1} of ${solids.adds.length}`);
    let shape = exact(solid, work);
    const bounds = boundsOfElement(solid);
    const tools = cuts.filter((cut) => overlap(cut.bounds, bounds)).map((cut) => cut.shape);
    if (tools.length) {
      const rest = combined('cut', shape, tools, slack);
      if (rest && isEmpty(own(rest))) return [];
      const half = measureVolume(shape) / 2;
      if (rest && isSound(rest, half, half * (1 + VOLUME_ERROR))) shape = rest;
      else onNote?.(`The CAD kernel could not cut ${solid.id}, so it is written whole.`);
    }
    return [{ shape, name: nameOf(solid), color: hexColorOf(solid) }];
  });
  if (!named.length) throw allCutAway(solids);
  return named;
}

const overlap = (a: Bounds, b: Bounds): boolean => a.min.every((low, k) => low < b.max[k] && b.min[k] < a.max[k]);
