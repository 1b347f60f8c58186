import { useEffect, useState } from 'react';

/** What `draw` gives, drawn again when `subject` changes. Undefined until the first is ready; empty if there is none. */
export function usePicture(subject: unknown, draw: (signal: AbortSignal) => Promise<string>): string | undefined {
  const [picture, setPicture] = useState<string>();
  // biome-ignore lint/correctness/useExhaustiveDependencies: `subject` stands for all that `draw` reads
  useEffect(() => {
    if (subject === null) return;
    const leaving = new AbortController();
    void draw(leaving.signal)
      .catch(() => '')
      .then((drawn) => leaving.signal.aborted || setPicture(drawn));
    return () => leaving.abort();
  }, [subject]);
  return picture;
}
