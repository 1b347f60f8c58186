import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { codePageQuestion } from '../../model/files/legible-file.ts';
import { Button, Dialog } from '../../widgets/controls/index.ts';
import './part.css';

export function CodePageDialog(): ReactNode {
  const question = useStore(codePageQuestion);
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
