/** Keeps the set-up and the solution in step with the design, while the view is open. */
import type { PackedDesign } from '../../../../geometry/packed.ts';
import { materialOf } from '../../../../grammar/materials.ts';
import { describeProblem, type Problem } from '../../../../grammar/problem.ts';
import { addsMaterial } from '../../../../solids/solids-of.ts';
import { sameJson } from '../../../model/engine/same-json.ts';
import { perWorkspace } from '../../../model/workspace/studio.ts';
import type { Workspace } from '../../../model/workspace/workspace.ts';
import { problemAt } from '../../shared/problems.ts';
import type { DesignInput } from '../workers/design-input.ts';
import { conditionsOf } from './kinds.ts';
import { setup } from './setup.ts';
import { type Obstacle, solving } from './solving.ts';
import { shownStudy, view } from './view.ts';

const sameNumbers = (a: Float64Array | Int32Array, b: Float64Array | Int32Array): boolean =>
  a.length === b.length && a.every((value, k) => value === b[k]);

/** Any edit derives the design again, and most edits here leave it as it was. */
const sameDesign = (a: PackedDesign, b: PackedDesign): boolean =>
  a === b ||
  (sameNumbers(a.frames, b.frames) &&
    sameNumbers(a.shapeIndexes, b.shapeIndexes) &&
    sameJson([a.shapes, a.naming], [b.shapes, b.naming]));

let inputCount = 0;
const lastInput = perWorkspace((): { input?: DesignInput } => ({}));

function inputOf(workspace: Workspace): DesignInput {
  const { design } = workspace.derivation.getState();
  const { units, tolerance } = workspace.document.checked.grammar;
  const kept = lastInput(workspace);
  const { input } = kept;
  if (input && sameDesign(input.design, design) && sameJson([input.units, input.tolerance], [units, tolerance]))
    return input;
  kept.input = { key: String(++inputCount), design, units, tolerance };
  return kept.input;
}

function faultOfDesign({ derivation }: Workspace): string | null {
  const { design, size, failure } = derivation.getState();
  if (failure) return failure;
  if (design.count < size) return 'The design has too many elements to simulate.';
  return design.shapes.some(addsMaterial) ? null : 'The design has no solid that adds material. Draw one in Design.';
}

/** Names a support or a load as the solver does, and leaves out the study. */
function faultText({ message, key, path = [] }: Problem): string {
  const [, , list, index, own] = path;
  const isCondition = (list === 'supports' || list === 'loads') && typeof index === 'number';
  return describeProblem(
    isCondition ? { message, source: `${list.slice(0, -1)} ${index + 1}`, key: own?.toString() } : { message, key },
  );
}

function obstacleTo(workspace: Workspace): Obstacle | null {
  const study = shownStudy(workspace);
  const { problems } = workspace.document.checked;
  const path = ['studies', view(workspace).getState().study];
  const problem = problemAt(problems, path) ?? problemAt(problems, ['material']);
  if (problem) return { fault: faultText(problem), path: problem.path };
  if (!study) return { step: 'Add a study, or click a face of the part.' };
  const lists = conditionsOf(study).map(({ list }) => list);
  if (study.type === 'stress' && !lists.includes('supports')) return { step: 'Click a face to hold the part there.' };
  if (study.type === 'stress' && !lists.includes('loads')) return { step: 'Click a face to load it.' };
  if (study.type === 'heat' && lists.length < 2)
    return { step: 'Click a face to heat it, and add air or convection to cool the part.' };
  return null;
}

function update(workspace: Workspace): void {
  const fault = faultOfDesign(workspace);
  if (fault) {
    setup(workspace).clear(fault);
    solving(workspace).refuse({ step: 'There is no part to simulate.' });
    return;
  }
  const input = inputOf(workspace);
  const written = shownStudy(workspace);
  setup(workspace).show(input, conditionsOf(written));

  const { document, studies } = workspace.document.checked.grammar;
  const { accuracy, study: index } = view(workspace).getState();
  const obstacle = obstacleTo(workspace);
  const study = studies.find(({ name }) => name === written?.name);
  if (obstacle || !study) solving(workspace).refuse(obstacle ?? { fault: 'The study has a mistake.' });
  else solving(workspace).solve({ input, material: materialOf(document.material), accuracy, study }, index);
}

/** Until the function that it returns is called. */
export function followDesign(workspace: Workspace): () => void {
  const { derivation } = workspace;
  const stops = [
    // The designs on the way count too, so that the result follows a slider.
    derivation.subscribe(({ design, busy }, before) => {
      if (design !== before.design || (before.busy && !busy)) update(workspace);
    }),
    view(workspace).subscribe(({ study, accuracy }, before) => {
      if (study !== before.study || accuracy !== before.accuracy) update(workspace);
    }),
  ];
  if (!derivation.getState().busy) update(workspace);
  return () => {
    for (const stop of stops) stop();
    solving(workspace).suspend();
  };
}
