import { proxy } from 'comlink';
import { create } from 'zustand';
import { EXPORTERS, type ExportFormat } from '../../../exchange/exporters.ts';
import { unpack } from '../../../geometry/packed.ts';
import { derivedDocument, documentText } from '../../../grammar/write.ts';
import { currentChecked } from '../../model/commands/editing.ts';
import type { Written } from '../../model/part/part.worker.ts';
import { exchanging } from '../../model/part/workers.ts';
import { currentWorkspace } from '../../model/workspace/studio.ts';
import { download } from '../../services/files.ts';
import { notify, reportError } from '../../services/notices.ts';
import { LatestJob } from '../../services/workers/latest.ts';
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
/** An export goes on when another grammar is opened. */
const writing = new LatestJob(exchanging);

export function cancelExport(): void {
  writing.cancel();
  useExport.setState({ job: null });
}

/** Downloads the current working shape. */
export async function exportDesign(format: ExportFormat, separate = false): Promise<void> {
  const { derivation } = currentWorkspace();
  const { extensions, mediaType } = EXPORTERS[format];
  const { document, units, tolerance } = currentChecked().grammar;
  const options = { name: document.name, units, tolerance, separate };
  const name = fileName(extensions[0]);
  let ended = false;
  const update = (job: Omit<Job, 'format'> | null): void => useExport.setState({ job: job && { ...job, format } });
  update({ doing: 'Writing the file' });
  let request: AbortSignal | undefined;
  try {
    const written = await writing.run<Written>(async (api, signal) => {
      request = signal;
      // Progress travels on a channel of its own, and may arrive after the result.
      const onProgress = proxy((done: number, doing: string) => void (ended || update({ done, doing })));
      return api.write(format, await derivation.wholeDesign(), options, onProgress);
    });
    if ('unfused' in written) return update({ doing: '', unfused: written.unfused });
    update(null);
    download(name, written.bytes, mediaType);
    if (written.notes.length) notify(written.notes.slice(0, 5).join(' '), { tone: 'warning' });
  } catch (error) {
    if (!request?.aborted) update(null);
    reportError(error);
  } finally {
    ended = true;
  }
}

export async function exportPicture(): Promise<void> {
  download(fileName('png'), await pictureOfView('Current working shape'), 'image/png');
}

export async function exportDocument(): Promise<void> {
  const elements = unpack(await currentWorkspace().derivation.wholeDesign());
  download(
    fileName('design.json'),
    documentText(derivedDocument(currentChecked().grammar, elements)),
    'application/json',
  );
}
