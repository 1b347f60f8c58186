/** From an example: the example, its decompositions, and the grammar inferred from the chosen one. */
import { proxy } from 'comlink';
import type { Decompositions } from '../../../compose/drawings/decompose.ts';
import { formatOf } from '../../../exchange/format.ts';
import { IMPORTERS } from '../../../exchange/importers.ts';
import { isSolid } from '../../../geometry/element.ts';
import { unpack } from '../../../geometry/packed.ts';
import { DEFAULT_TOLERANCE } from '../../../geometry/tolerance.ts';
import { InputError } from '../../../grammar/problem.ts';
import { currentChecked } from '../../model/commands/editing.ts';
import { legibleFile } from '../../model/files/legible-file.ts';
import { emptyDocument } from '../../model/workspace/document.ts';
import { currentWorkspace } from '../../model/workspace/studio.ts';
import { chooseFile } from '../../services/files.ts';
import type { ShownInference } from './compose.worker.ts';
import { createJob, type Example, type ExampleState, useCompose } from './compose-store.ts';

const { getState, setState } = useCompose;

export const decomposing = createJob<Decompositions>();
export const inferring = createJob<ShownInference>();

export const hasSolids = ({ design }: Example): boolean => design.some(({ type }) => isSolid(type));

export async function infer(changes: Partial<Pick<ExampleState, 'pairs' | 'chosen'>>): Promise<void> {
  setState(changes);
  const { example, pairs, chosen } = getState();
  const found = decomposing.getState().result;
  if (!example) return;
  const options = { pairs, source: example.source };
  if (hasSolids(example))
    await inferring.start('Comparing pairs', (api, onProgress) =>
      api.inferFromSolids(example.design, options, onProgress),
    );
  else if (chosen && found)
    await inferring.start('Comparing pairs', (api, onProgress) =>
      api.inferFromDrawing(chosen, found, options, onProgress),
    );
}

export async function takeExample(example: Example): Promise<void> {
  decomposing.clear();
  inferring.clear();
  setState({ example, chosen: null, heuristic: 'similar' });
  if (hasSolids(example)) {
    await infer({ pairs: 'touching' });
    // Solids that stand apart still have a style.
    if (inferring.getState().failure) await infer({ pairs: 'all' });
    return;
  }
  setState({ pairs: 'all' });
  const tolerance = example.source.tolerance?.length ?? DEFAULT_TOLERANCE.length;
  const found = await decomposing.start('Finding polygons', (api, onProgress, show) =>
    api.decompose(example.design, tolerance, onProgress, proxy(show)),
  );
  if (found && !getState().chosen) await infer({ chosen: found.decompositions[0] });
}

export function takeCurrentDesign(): Promise<void> {
  const { document, units, dimensions, tolerance } = currentChecked().grammar;
  const source = {
    ...emptyDocument(),
    name: document.name,
    units,
    dimensions,
    ...(document.tolerance && { tolerance }),
  };
  return takeExample({ design: unpack(currentWorkspace().derivation.getState().design), source });
}

export async function takeFile(): Promise<void> {
  const extensions = Object.values(IMPORTERS).flatMap((importer) => importer.extensions.map((each) => `.${each}`));
  const file = await chooseFile(extensions.join());
  if (!file) return;
  const importer = formatOf(IMPORTERS, file.name);
  if (!importer) throw new InputError(`“${file.name}” is not one of ${extensions.join(', ')}.`);
  const legible = await legibleFile(file);
  const { elements, notes } = await importer.read(new Uint8Array(await legible.arrayBuffer()), 'mm');
  await takeExample({
    design: elements,
    notes,
    source: { ...emptyDocument(), name: file.name.replace(/\.[^.]*$/, '') },
  });
}
