import { countText } from '../../grammar/limits.ts';

/** "1 element", "2,000 elements". */
export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${countText(count)} ${count === 1 ? one : many}`;
