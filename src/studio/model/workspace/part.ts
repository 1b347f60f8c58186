/** The part of the current working shape and its measurements, computed again whenever the design changes. */
import { create } from 'zustand';
import { isSolid } from '../../../geometry/element.ts';
import type { PackedDesign } from '../../../geometry/packed.ts';
import { addsMaterial } from '../../../solids/solids-of.ts';
import { Cancelled } from '../../services/workers/background.ts';
import { messageOf } from '../../widgets/controls/index.ts';
import type { Layer, PartMesh } from '../../widgets/viewport/layer.ts';
import type { Measured } from '../part/part.worker.ts';
import { measuring, runSafely } from '../part/workers.ts';
import { currentChecked } from './checked.ts';
import { useDerivation, wholeDesign } from './derivation.ts';
import { useDocument } from './document.ts';

/** A larger design is measured only on request. */
export const LIVE_LIMIT = 1000;
/** Changes closer together than this, as in a drag, are measured once. */
const REST_MS = 120;
/** Work that is out of date but younger than this is left to finish, which is quicker than starting a new worker. */
const PATIENCE_MS = 1500;

export type Showing = 'elements' | 'part';

interface PartState {
  /** Null until the user chooses: a design with cuts then shows as its part. */
  showing: Showing | null;
  status: 'none' | 'held' | 'busy' | 'ready' | 'failed';
  /** While busy, that of the design before. */
  measured: Measured | null;
  /** The design that `measured` is of. */
  of: PackedDesign | null;
  failure: string;
}

export const usePart = create<PartState>(() => ({
  showing: null,
  status: 'none',
  measured: null,
  of: null,
  failure: '',
}));

const { getState, setState } = usePart;
const UNMEASURED = { measured: null, of: null };
let request = 0;
let startedAt = 0;
let timer: ReturnType<typeof setTimeout> | undefined;

export const hasRole = ({ shapes }: PackedDesign, wanted: string): boolean =>
  shapes.some(({ type, role }) => role === wanted && isSolid(type));

function settingsNow() {
  const { document, units, tolerance } = currentChecked().grammar;
  return { units, tolerance, material: document.material, cooling: document.cooling };
}

async function compute(): Promise<void> {
  if (measuring.busy && performance.now() - startedAt < PATIENCE_MS) {
    timer = setTimeout(compute, REST_MS);
    return;
  }
  if (measuring.busy) measuring.cancel();
  const mine = request;
  const { design, size } = useDerivation.getState();
  startedAt = performance.now();
  try {
    const whole = design.count === size ? design : await wholeDesign();
    const measured = await runSafely(measuring, (api) => api.measure(whole, settingsNow()));
    if (mine === request) setState({ status: 'ready', measured, of: design });
  } catch (error) {
    if (mine === request && !(error instanceof Cancelled))
      setState({ ...UNMEASURED, status: 'failed', failure: messageOf(error) });
  }
}

function rest(status: PartState['status']): void {
  request++;
  clearTimeout(timer);
  if (measuring.busy) measuring.cancel();
  setState({ ...UNMEASURED, status });
}

export const cancelMeasuring = (): void => rest('held');

export function measureNow(): void {
  request++;
  clearTimeout(timer);
  setState({ status: 'busy' });
  timer = setTimeout(compute, REST_MS);
}

function refresh(): void {
  const { design, size } = useDerivation.getState();
  if (!design.shapes.some(addsMaterial) && !hasRole(design, 'cut')) rest('none');
  else if (size > LIVE_LIMIT) rest('held');
  else measureNow();
}

export function show(showing: Showing): void {
  setState({ showing });
  if (showing === 'part' && getState().status === 'held') measureNow();
}

/** Keeps the store up to date until the function that it returns is called. */
export function followDesign(): () => void {
  let opened = useDocument.getState().opened;
  const stop = useDerivation.subscribe(({ design }, before) => {
    if (opened !== useDocument.getState().opened) setState({ ...UNMEASURED, showing: null });
    opened = useDocument.getState().opened;
    if (design !== before.design) refresh();
  });
  refresh();
  return () => {
    stop();
    rest('none');
  };
}

export function useShowing(): Showing {
  const hasCuts = useDerivation(({ design, size }) => size <= LIVE_LIMIT && hasRole(design, 'cut'));
  return usePart((state) => state.showing) ?? (hasCuts ? 'part' : 'elements');
}

/** The mesh to draw in place of the elements. While the design is ahead of it, the elements show, so a drag is live. */
export function useShownPart(): PartMesh | undefined {
  const showing = useShowing();
  const design = useDerivation((state) => state.design);
  const mesh = usePart(({ measured, of }) => (of === design ? measured?.mesh : undefined));
  return showing === 'part' ? mesh : undefined;
}

/** The design's layer while its part is drawn: what adds material can still be picked, and shows when it is marked. */
export function behindPart(layer: Layer): Layer {
  const { shapes, shapeIndexes } = layer.design;
  return { ...layer, unseen: true, pickable: (index) => shapes[shapeIndexes[index]].role === 'add' };
}
