import type { Candidate } from '../../../explore/candidate.ts';
import { unitOf } from '../../../explore/numbers.ts';
import type { Units } from '../../../grammar/document.ts';
import { amountText } from '../../widgets/controls/amounts.ts';

/** "Seed 12", or "Trial 37a" for the 37th design of a search's first chain. */
export const titleOf = ({ name }: Candidate): string => {
  const [kind, first, second] = name.split('-');
  return kind === 'chain' ? `Trial ${second}${(Number(first) + 9).toString(36)}` : sentenceOf(name.replace('-', ' '));
};

export function amountOf(name: string, value: number | undefined, units: Units): string {
  return value === undefined ? '–' : amountText([value], unitOf(name, units));
}

export const sentenceOf = (reason: string): string => reason[0].toUpperCase() + reason.slice(1);
