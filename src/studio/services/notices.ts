import { create } from 'zustand';
import { undo, useDocument } from '../model/workspace/document.ts';
import { Cancelled } from './workers/background.ts';

interface Notice {
  message: string;
  tone: 'info' | 'warning' | 'danger';
  time: number;
  action?: { label: string; run(): void };
}

const SHOWN_MS = 5000;
const MOST_NOTICES = 3;

export const useNotices = create<Notice[]>(() => []);

// What was said of one grammar goes when another is opened, unless it is about that very opening.
useDocument.subscribe(({ opened }, before) => {
  if (opened === before.opened) return;
  useNotices.setState((notices) => notices.filter(({ time }) => performance.now() - time < SHOWN_MS), true);
});

export const dismiss = (notice: Notice): void =>
  useNotices.setState((notices) => notices.filter((other) => other !== notice), true);

/** Says something at the head of the page. Warnings and errors stay until they are dismissed, unless `passing`. */
export function notify(
  message: string,
  {
    tone = 'info',
    action,
    passing = tone === 'info',
  }: Partial<Pick<Notice, 'tone' | 'action'>> & { passing?: boolean } = {},
): Notice {
  const notice = { message, tone, action, time: performance.now() };
  const others = useNotices.getState().filter((other) => other.message !== message);
  useNotices.setState([...others, notice].slice(-MOST_NOTICES), true);
  if (passing) setTimeout(() => dismiss(notice), SHOWN_MS);
  return notice;
}

/** Tells of the edit just made, and offers to take it back for as long as it is the last. */
export function notifyWithUndo(message: string): void {
  const notice = notify(message, { action: { label: 'Undo', run: undo } });
  const stopWatching = useDocument.subscribe(() => {
    dismiss(notice);
    stopWatching();
  });
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export function reportError(error: unknown): void {
  if (!(error instanceof Cancelled)) notify(messageOf(error), { tone: 'danger' });
}
