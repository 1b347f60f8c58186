/** The URL's fragment names the open grammar, so each tab comes back to its own after a reload. */
import { preferences } from '../state/preferences.ts';

const KINDS = ['new', 'example', 'grammar', 'share'] as const;

export interface Address {
  kind: (typeof KINDS)[number];
  /** An example's file stem, a stored grammar's id, or a shared grammar itself. */
  value: string;
}

export function readAddress(fragment: string): Address | null {
  const entries = new URLSearchParams(fragment.replace(/^#/, ''));
  const kind = KINDS.find((each) => entries.has(each));
  return kind ? { kind, value: entries.get(kind) ?? '' } : null;
}

export const fragmentOf = ({ kind, value }: Address): string =>
  value ? `#${kind}=${encodeURIComponent(value)}` : `#${kind}`;

/** What a visit with no fragment opens. */
export const lastAddress = (): Address | null => readAddress(preferences.getItem('open') ?? '');

export function showAddress(address: Address | null): void {
  history.replaceState(null, '', address ? fragmentOf(address) : location.pathname + location.search);
  if (address?.kind === 'grammar' || address?.kind === 'example') preferences.setItem('open', fragmentOf(address));
}
