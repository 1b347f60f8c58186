import type { Candidate } from '../../explore/candidate.ts';
import { unitOf } from '../../explore/numbers.ts';
import type { Units } from '../../grammar/document.ts';
import { amountText } from '../part/amounts.ts';

/** "Seed 12", or "Chain 1.37" for the 37th design of a search's first chain. */
export const titleOf = ({ name }: Candidate): string =>
  name[0].toUpperCase() + name.slice(1).replace('-', ' ').replace('-', '.');

export function amountOf(name: string, value: number | undefined, units: Units): string {
  return value === undefined ? '–' : amountText([value], unitOf(name, units));
}

export const sentenceOf = (reason: string): string => reason[0].toUpperCase() + reason.slice(1);
