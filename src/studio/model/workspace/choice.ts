/** What the user has chosen for the next application. */
import { create } from 'zustand';
import type { ApplicationRequest } from '../engine/proposal.ts';
import { currentChecked, useChecked } from './checked.ts';
import { showRule, useEditor } from './editor.ts';
import { useRunSettings } from './run-settings.ts';

export type StripKind = 'next' | 'outcomes' | 'solutions' | 'kept';

interface Choice extends Pick<ApplicationRequest, 'rule' | 'match' | 'values'> {
  /** Whether matches are lit and the application previewed. A design that was just run is shown plain. */
  previewing: boolean;
  /** Whether Why no match is open. */
  explaining: boolean;
  strip: StripKind | null;
}

export const NO_CHOICE = { rule: null, match: null, values: {} };

export const useChoice = create<Choice>(() => ({ ...NO_CHOICE, previewing: false, explaining: false, strip: null }));

export function openRuleName(): string | null {
  return currentChecked().grammar.rules[useEditor.getState().rule ?? -1]?.name ?? null;
}

export function requestNow(): ApplicationRequest {
  const { rule, match, values } = useChoice.getState();
  const { ruleBy, matchBy, valuesBy, rules, seed } = useRunSettings.getState();
  const order = rules === 'random' ? 'random' : 'list';
  return { rule: rule ?? (ruleBy === 'user' ? openRuleName() : null), match, values, matchBy, valuesBy, order, seed };
}

export function useRequest(): ApplicationRequest {
  useChoice();
  useRunSettings();
  useChecked();
  useEditor((state) => state.rule);
  return requestNow();
}

/** Opens the rule in the editor and previews it, at `match` if one is given. */
export function chooseRule(rule: string, match: string | null = null, values: Record<string, number> = {}): void {
  const place = currentChecked().grammar.rules.findIndex(({ name }) => name === rule);
  if (place >= 0 && place !== useEditor.getState().rule) showRule(place);
  useChoice.setState({ rule, match, values, previewing: true });
}

export function explainRule(rule: string): void {
  chooseRule(rule);
  useChoice.setState({ explaining: true });
}

export const stopPreviewing = (): void => useChoice.setState({ previewing: false, explaining: false });
