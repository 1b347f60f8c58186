import { Store } from './state/store.ts';
import { Cancelled, messageOf } from './workers/errors.ts';

interface Notice {
  message: string;
  tone: 'info' | 'warning' | 'danger';
  time: number;
  action?: { label: string; run(): void };
}

const SHOWN_MS = 5000;
const MOST_NOTICES = 3;

export const notices = new Store<Notice[]>([]);

/** Keeps only what has just been said. */
export function dismissOldNotices(): void {
  notices.setState((all) => all.filter(({ time }) => performance.now() - time < SHOWN_MS), true);
}

export const dismiss = (notice: Notice): void =>
  notices.setState((all) => all.filter((other) => other !== notice), true);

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
  const others = notices.getState().filter((other) => other.message !== message);
  notices.setState([...others, notice].slice(-MOST_NOTICES), true);
  if (passing) setTimeout(() => dismiss(notice), SHOWN_MS);
  return notice;
}

export function reportError(error: unknown): void {
  if (!(error instanceof Cancelled)) notify(messageOf(error), { tone: 'danger' });
}
