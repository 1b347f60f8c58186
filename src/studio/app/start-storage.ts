import { startAutosave } from '../model/files/autosave.ts';
import { openFirstGrammar } from '../model/files/open.ts';
import { reportError } from '../services/notices.ts';

/** A browser whose storage never answers must not keep the page blank. */
const TIMEOUT_MS = 3000;

/** Resolves once there is a grammar to show. */
export async function startStorage(): Promise<void> {
  startAutosave();
  const waited = new Promise((resume) => setTimeout(resume, TIMEOUT_MS));
  await Promise.race([openFirstGrammar().catch(reportError), waited]);
  void workOffline();
}

async function workOffline(): Promise<void> {
  try {
    if (import.meta.env.PROD) await navigator.serviceWorker.register('./sw.js');
  } catch {
    // Without HTTPS or storage there is no service worker, and the studio needs its host at each visit.
  }
}
