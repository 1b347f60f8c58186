import { csvText } from '../exchange/csv.ts';
import type { Verdict } from './goals.ts';
import { namesIn } from './numbers.ts';

export interface TableRow extends Pick<Verdict, 'numbers' | 'fault'> {
  name: string;
  /** Whether no other design beats it. */
  front: boolean;
}

/** CSV with one row for each design. */
export function tableOf(rows: readonly TableRow[]): string {
  const names = namesIn(rows.map(({ numbers }) => numbers));
  return csvText([
    ['design', 'status', 'front', ...names, 'reason'],
    ...rows.map(({ name, fault, front, numbers }) => [
      name,
      fault?.kind ?? 'ok',
      front,
      ...names.map((column) => numbers.get(column)),
      fault?.reason,
    ]),
  ]);
}
