import { type Project, writeArchive } from '../../../grammar/archive.ts';
import { documentText } from '../../../grammar/write.ts';
import { download } from '../../services/files.ts';
import type { StoredGrammar } from '../../services/storage/database.ts';
import { currentProject } from '../commands/editing.ts';
import { perWorkspace } from '../workspace/studio.ts';
import { nameOf } from './autosave.ts';

export interface SaveChoice {
  name: string;
  form: 'archive' | 'json';
}

const lastSave = perWorkspace((): { choice?: SaveChoice } => ({}));

export function downloadProject(
  project: Project,
  { name, form }: SaveChoice = { name: nameOf(project), form: 'archive' },
): void {
  const stem = name.replace(/\.(json|zip)$/i, '');
  if (form === 'json') download(`${stem}.json`, documentText(project.document), 'application/json');
  else download(`${stem}.zip`, writeArchive(project), 'application/zip');
}

/** As the open grammar was last saved; at first, an archive under its own name. */
export function saveChoice(): SaveChoice {
  return lastSave().choice ?? { name: nameOf(currentProject()), form: 'archive' };
}

export const saveFile = (): void => downloadProject(currentProject(), saveChoice());

export function saveFileAs(choice: SaveChoice): void {
  lastSave().choice = choice;
  saveFile();
}

/** Byte for byte, whether it can be read or not. */
export function downloadStored(stored: StoredGrammar): void {
  if (stored.archive instanceof Uint8Array) download(`${stored.name}.zip`, stored.archive, 'application/zip');
  else download(`${stored.name}.json`, JSON.stringify(stored), 'application/json');
}
