import type { ReactNode } from 'react';
import { create } from 'zustand';
import { decodeText, requireFileSize } from '../../../grammar/text.ts';
import { type Reading, readingsOf } from '../../model/files/code-pages.ts';
import { Cancelled } from '../../services/workers/background.ts';
import { Button, Dialog } from '../../widgets/controls/index.ts';
import './part.css';

interface Question {
  fileName: string;
  readings: Reading[];
  answer(encoding: string | null): void;
}

const useQuestion = create<{ question: Question | null }>(() => ({ question: null }));

/** The file itself or, once the user has said which code page it is in, a copy in UTF-8. */
export async function legibleFile(file: File): Promise<File> {
  requireFileSize(file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const readings = readingsOf(bytes);
  if (!readings.length) return file;
  const encoding = await new Promise<string | null>((answer) =>
    useQuestion.setState({ question: { fileName: file.name, readings, answer } }),
  );
  useQuestion.setState({ question: null });
  if (!encoding) throw new Cancelled('Cancelled.');
  return new File([decodeText(bytes, encoding)], file.name);
}

export function CodePageDialog(): ReactNode {
  const question = useQuestion((state) => state.question);
  if (!question) return null;
  const { fileName, readings, answer } = question;
  return (
    <Dialog
      title="Which of these reads right?"
      description={`“${fileName}” does not say how its letters are encoded.`}
      onClose={() => answer(null)}
    >
      <div className="code-pages">
        {readings.map(({ encoding, language, sample }) => (
          <Button key={encoding} variant="quiet" title={encoding} onClick={() => answer(encoding)}>
            <bdi className="truncate">{sample}</bdi> <span className="muted small">{language}</span>
          </Button>
        ))}
      </div>
    </Dialog>
  );
}
