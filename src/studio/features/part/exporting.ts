import { proxy } from 'comlink';
import { create } from 'zustand';
import { EXPORTERS, type ExportFormat } from '../../../exchange/exporters.ts';
import { unpack } from '../../../geometry/packed.ts';
import { designDocument, documentText } from '../../../grammar/write.ts';
import type { Written } from '../../model/part/part.worker.ts';
import { exchanging, runSafely } from '../../model/part/workers.ts';
import { currentChecked } from '../../model/workspace/checked.ts';
import { wholeDesign } from '../../model/workspace/derivation.ts';
import { download, notify, reportError } from '../../widgets/controls/index.ts';
import { pictureOfView } from '../../widgets/viewport/picture.ts';

interface Job {
  format: ExportFormat;
  doing: string;
  done?: number;
  /** Why the solids could not be fused; the job then waits for the user's choice. */
  unfused?: string;
}

export const useExport = create<{ job: Job | null }>(() => ({ job: null }));

const fileName = (extension: string): string => `${currentChecked().grammar.document.name || 'Design'}.${extension}`;
let request = 0;

export function cancelExport(): void {
  request++;
  if (exchanging.busy) exchanging.cancel();
  useExport.setState({ job: null });
}

/** Downloads the current working shape. */
export async function exportDesign(format: ExportFormat, separate = false): Promise<void> {
  cancelExport();
  const mine = request;
  const update = (job: Omit<Job, 'format'> | null): void => {
    if (mine === request) useExport.setState({ job: job && { ...job, format } });
  };
  const { extensions, mediaType } = EXPORTERS[format];
  const { document, units, tolerance } = currentChecked().grammar;
  const options = { name: document.name, units, tolerance, separate };
  const name = fileName(extensions[0]);
  let ended = false;
  // Progress travels on a channel of its own, and may arrive after the result.
  const onProgress = proxy((done: number, doing: string) => void (ended || update({ done, doing })));
  update({ doing: 'Writing the file' });
  try {
    const design = await wholeDesign();
    if (mine !== request) return;
    const written = await runSafely<Written>(exchanging, (api) => api.write(format, design, options, onProgress));
    if ('unfused' in written) return update({ doing: '', unfused: written.unfused });
    update(null);
    download(name, written.bytes, mediaType);
    if (written.notes.length) notify(written.notes.slice(0, 5).join(' '), { tone: 'warning' });
  } catch (error) {
    update(null);
    reportError(error);
  } finally {
    ended = true;
  }
}

export async function exportPicture(): Promise<void> {
  download(fileName('png'), await pictureOfView('Current working shape'), 'image/png');
}

export async function exportDocument(): Promise<void> {
  const elements = unpack(await wholeDesign());
  download(
    fileName('design.json'),
    documentText(designDocument(currentChecked().grammar.document, elements)),
    'application/json',
  );
}
