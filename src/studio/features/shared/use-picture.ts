import { useEffect, useState } from 'react';

export interface PictureRequest {
  signal: AbortSignal;
  /** Shows a picture until the final one is ready, and for good if that fails. */
  onDraft(picture: string): void;
}

/** What `draw` gives, drawn again when `subject` changes. Undefined until the first is ready; empty if there is none. */
export function usePicture(subject: unknown, draw: (request: PictureRequest) => Promise<string>): string | undefined {
  const [picture, setPicture] = useState<string>();
  // biome-ignore lint/correctness/useExhaustiveDependencies: `subject` stands for all that `draw` reads
  useEffect(() => {
    if (subject === null) return;
    const leaving = new AbortController();
    let latest = '';
    function show(drawn: string): void {
      latest = drawn;
      if (!leaving.signal.aborted) setPicture(drawn);
    }
    draw({ signal: leaving.signal, onDraft: show }).then(show, () => show(latest));
    return () => leaving.abort();
  }, [subject]);
  return picture;
}
