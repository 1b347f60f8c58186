/** Pictures of derivations other than the one on show. They have a worker of their own, so they never hold it up. */
import { isCurve, isDrawn } from '../../../geometry/element.ts';
import { CURVE_TYPES } from '../../../geometry/element-types.ts';
import type { PackedDesign } from '../../../geometry/packed.ts';
import type { GrammarDocument, Move } from '../../../grammar/document.ts';
import { EngineClient } from '../../model/engine/engine-client.ts';
import type { PartMesh } from '../../widgets/viewport/layer.ts';
import { renderThumbnail } from '../../widgets/viewport/thumbnail.ts';
import { finishedLayers, fuse, needsFusing } from './finished.ts';
import type { PictureRequest } from './use-picture.ts';

const PICTURE_SIZE = { width: 216, height: 144 };
const PICTURE_ELEMENTS = 30_000;
const PICTURE_APPLICATIONS = 50_000;
const TIMEOUT_MS = 15_000;

const pictureEngine = new EngineClient();
let turn: Promise<unknown> = Promise.resolve();

/** Whether a design is best seen from the top: it is made of lines that lie flat. */
export function isPlan(design: PackedDesign, document: GrammarDocument): boolean {
  const { shapes } = design;
  if (!shapes.length) return document.dimensions === 2;
  return shapes.every((shape) =>
    isCurve(shape.type) ? CURVE_TYPES[shape.type].ends(shape).every(([, , z]) => !z) : isDrawn(shape.type),
  );
}

export function pictureOf(design: PackedDesign, document: GrammarDocument, part?: PartMesh): Promise<string> {
  return renderThumbnail(finishedLayers(design, part), { ...PICTURE_SIZE, part, plan: isPlan(design, document) });
}

const cutShort = (move: Move): Move =>
  move.kind === 'run' ? { ...move, upTo: Math.min(move.upTo ?? Infinity, PICTURE_APPLICATIONS) } : move;

/**
 * Empty if it is no longer wanted when its turn comes, or if the design cannot be derived in good time. A design with
 * cuts is first drawn uncut, since the kernel that fuses it may have yet to load.
 */
export async function pictureOfMoves(
  document: GrammarDocument,
  moves: Move[],
  { signal, onDraft }: PictureRequest,
): Promise<string> {
  const deriving = turn.then(async () => {
    if (signal.aborted) return undefined;
    const deadline = setTimeout(() => pictureEngine.stop(), TIMEOUT_MS);
    pictureEngine.use({ document, moves: moves.map(cutShort), elementLimit: PICTURE_ELEMENTS });
    const shown = await pictureEngine.ask('design', (session) => session.show(null)).catch(() => undefined);
    clearTimeout(deadline);
    return shown?.design;
  });
  turn = deriving;
  const design = await deriving;
  if (!design?.count || signal.aborted) return '';
  const uncut = await pictureOf(design, document);
  if (!needsFusing(design)) return uncut;
  onDraft(uncut);
  return signal.aborted ? '' : pictureOf(design, document, await fuse(design, document));
}
