import { create } from 'zustand';
import { preferences } from '../../services/state/preferences.ts';

export type Theme = 'light' | 'dark';

const systemDark = matchMedia('(prefers-color-scheme: dark)');
const systemTheme = (): Theme => (systemDark.matches ? 'dark' : 'light');

export const useTheme = create<Theme>(() => 'light');

function showTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useTheme.setState(theme, true);
}

function showPreferredTheme(): void {
  const chosen = preferences.getItem('theme');
  showTheme(chosen === 'light' || chosen === 'dark' ? chosen : systemTheme());
}

/** Choosing the system's own theme goes back to following the system. */
export function chooseTheme(theme: Theme): void {
  preferences.setItem('theme', theme === systemTheme() ? 'system' : theme);
  showTheme(theme);
}

systemDark.addEventListener('change', showPreferredTheme);
showPreferredTheme();
