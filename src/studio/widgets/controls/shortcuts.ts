/** The keyboard shortcuts in force. A feature registers its own while it is on show, and `?` lists them. */
import { useEffect, useRef } from 'react';

export interface Shortcut {
  /** Such as `Mod+Shift+Z`, `F` or `ArrowLeft`; a list gives alternatives. `Mod` is Ctrl, or Command on a Mac. */
  keys: string | string[];
  label: string;
  /** Returning false leaves the key to others. Without `run` the entry is only listed, as for `Shift+Click`. */
  run?(event: KeyboardEvent): unknown;
  /** Whether it also works while text is being typed. */
  whileTyping?: boolean;
}

interface ShortcutGroup {
  title: string;
  shortcuts: Shortcut[];
}

const registered = new Set<{ current: ShortcutGroup }>();
const MOD = /Mac|iPhone|iPad/.test(navigator.platform) ? '⌘' : 'Ctrl';
const KEY_NAMES = new Map(
  Object.entries({ Mod: MOD, ArrowLeft: '←', ArrowRight: '→', ArrowUp: '↑', ArrowDown: '↓', Escape: 'Esc' }),
);

export const keyNames = (keys: string): string[] => keys.split(/\+(?=.)/).map((key) => KEY_NAMES.get(key) ?? key);

export const shortcutGroups = (): ShortcutGroup[] => [...registered].map((group) => group.current);

export function useShortcuts(title: string, shortcuts: Shortcut[]): void {
  const group = useRef({ title, shortcuts });
  group.current = { title, shortcuts };
  useEffect(() => {
    registered.add(group);
    return () => void registered.delete(group);
  }, []);
}

function isPressed(keys: string, event: KeyboardEvent): boolean {
  const parts = keys.split(/\+(?=.)/);
  const key = parts[parts.length - 1];
  // Which signs and digits need Shift depends on the keyboard's layout.
  const isSign = /^[^a-z]$/i.test(key) && !parts.includes('Shift');
  const named = event.key === ' ' ? 'Space' : event.key;
  const byPlace = !/^[ -~]+$/.test(event.key) && [`Key${key}`, `Digit${key}`].includes(event.code);
  return (
    (named.toLowerCase() === key.toLowerCase() || byPlace) &&
    parts.includes('Mod') === (event.ctrlKey || event.metaKey) &&
    parts.includes('Alt') === event.altKey &&
    (isSign || parts.includes('Shift') === event.shiftKey)
  );
}

export const TEXT_INPUTS =
  'input:not([type=checkbox],[type=range],[type=color],[type=radio]), textarea, [contenteditable=true]';

/** Whether the focused control has its own use for the key. */
function isTaken(event: KeyboardEvent, target: Element): boolean {
  if (target.closest(`${TEXT_INPUTS}, select`)) return true;
  if (event.ctrlKey || event.metaKey) return false;
  if (event.key === 'Enter' || event.key === ' ') return target.closest('button, a, input, summary') !== null;
  return /^(Arrow|Home|End|Page)/.test(event.key) && target.closest('input, [role=separator]') !== null;
}

window.addEventListener('keydown', (event) => {
  const { target } = event;
  if (event.defaultPrevented || !event.key || !(target instanceof Element)) return;
  if (target.closest('[role=dialog], [role=menu]')) return;
  const taken = isTaken(event, target);
  for (const { keys, run, whileTyping } of shortcutGroups().flatMap((group) => group.shortcuts)) {
    if (!run || (taken && !whileTyping) || ![keys].flat().some((each) => isPressed(each, event))) continue;
    if (run(event) !== false) return event.preventDefault();
  }
});
