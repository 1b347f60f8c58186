import { type KeyboardEvent, useEffect, useRef, useState } from 'react';

interface Draft {
  text: string;
  /** Whether the text has been changed and not yet taken. */
  edited: boolean;
  /** Why the text was not taken. */
  refusal: string | null;
  change(text: string): void;
  commit(text?: string): void;
  onKeyDown(event: KeyboardEvent): void;
}

/**
 * The text of a field while it is typed. Enter or leaving hands it to `take`, which may refuse it with a
 * reason; refused text stays to be mended. Escape, or a change from elsewhere, goes back to `shown`.
 */
export function useDraft(shown: string, take: (text: string) => string | undefined, onDone?: () => void): Draft {
  const [draft, setDraft] = useState<{ over: string; text: string; refusal: string | null } | null>(null);
  if (draft && draft.over !== shown) setDraft(null);

  function finish(): void {
    setDraft(null);
    onDone?.();
  }

  function commit(text = draft?.text): void {
    const refusal = text === undefined || text === shown ? undefined : take(text);
    if (text !== undefined && refusal) setDraft({ over: shown, text, refusal });
    else finish();
  }

  // Closing the tab must not lose what is being typed.
  const latestCommit = useRef(commit);
  latestCommit.current = commit;
  const edited = draft !== null;
  useEffect(() => {
    if (!edited) return;
    const flush = (): void => latestCommit.current();
    window.addEventListener('pagehide', flush, true);
    return () => window.removeEventListener('pagehide', flush, true);
  }, [edited]);

  return {
    text: draft?.text ?? shown,
    edited,
    refusal: draft?.refusal ?? null,
    change: (text) => setDraft({ over: shown, text, refusal: null }),
    commit,
    onKeyDown(event) {
      const command = event.ctrlKey || event.metaKey;
      const saves = command && event.key.toLowerCase() === 's';
      const enters = event.key === 'Enter' && !event.shiftKey && !event.nativeEvent.isComposing;
      if (enters && !command && event.target instanceof HTMLTextAreaElement) event.preventDefault();
      if (enters || saves) commit();
      if (event.key === 'Escape') finish();
    },
  };
}
