import { type Project, writeArchive } from '../../../grammar/archive.ts';
import { documentText } from '../../../grammar/write.ts';
import type { StoredGrammar } from '../../services/storage/database.ts';
import { download } from '../../widgets/controls/index.ts';
import { useDocument } from '../workspace/document.ts';
import { nameOf } from './autosave.ts';

export interface SaveChoice {
  name: string;
  form: 'archive' | 'json';
}

let chosen: (SaveChoice & { opened: number }) | null = null;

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
  const { project, opened } = useDocument.getState();
  return chosen?.opened === opened ? chosen : { name: nameOf(project), form: 'archive' };
}

export const saveFile = (): void => downloadProject(useDocument.getState().project, saveChoice());

export function saveFileAs(choice: SaveChoice): void {
  chosen = { ...choice, opened: useDocument.getState().opened };
  saveFile();
}

/** Byte for byte, whether it can be read or not. */
export function downloadStored(stored: StoredGrammar): void {
  if (stored.archive instanceof Uint8Array) download(`${stored.name}.zip`, stored.archive, 'application/zip');
  else download(`${stored.name}.json`, JSON.stringify(stored), 'application/json');
}
