import { decodeText, requireFileSize } from '../../../grammar/text.ts';
import { Store } from '../../services/state/store.ts';
import { Cancelled } from '../../services/workers/errors.ts';
import { type Reading, readingsOf } from './code-pages.ts';

interface CodePageQuestion {
  fileName: string;
  readings: Reading[];
  answer(encoding: string | null): void;
}

export const codePageQuestion = new Store<CodePageQuestion | null>(null);

/** The file itself or, once the user has said which code page it is in, a copy in UTF-8. */
export async function legibleFile(file: File): Promise<File> {
  requireFileSize(file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const readings = readingsOf(bytes);
  if (!readings.length) return file;
  const encoding = await new Promise<string | null>((answer) =>
    codePageQuestion.setState({ fileName: file.name, readings, answer }, true),
  );
  codePageQuestion.setState(null, true);
  if (!encoding) throw new Cancelled('Cancelled.');
  return new File([decodeText(bytes, encoding)], file.name);
}
