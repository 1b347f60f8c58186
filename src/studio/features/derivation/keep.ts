import { showStrip } from '../../model/commands/applying.ts';
import { currentProject } from '../../model/commands/editing.ts';
import { movesOnShow, unusedName } from '../../model/commands/moves.ts';
import { sameJson } from '../../model/engine/same-json.ts';
import { keepDesign } from '../../model/files/kept.ts';
import { currentWorkspace } from '../../model/workspace/studio.ts';
import { notify } from '../../services/notices.ts';
import { needsFusing } from '../shared/finished.ts';
import { pictureOf } from '../shared/pictures.ts';

export async function keepDesignOnShow(): Promise<void> {
  const { derivation, part, lifetime } = currentWorkspace();
  await derivation.derived();
  if (lifetime.aborted) return;
  const { design, size } = derivation.getState();
  if (!size) return void notify('There is no design to keep yet.');
  const { document } = currentProject();
  const moves = movesOnShow();
  const { measured, of } = part.getState();
  const thumbnail = await pictureOf(
    design,
    document,
    of === design && needsFusing(design) ? measured?.mesh : undefined,
  );
  if (lifetime.aborted) return;
  showStrip('kept');
  const { kept } = currentProject();
  const duplicate = kept.find((each) => sameJson(each.moves, moves) && sameJson(each.document, document));
  if (duplicate) notify(`This design is already kept, as “${duplicate.name}”.`);
  else keepDesign({ name: unusedName('Design', kept), document, moves, ...(thumbnail && { thumbnail }) });
}
