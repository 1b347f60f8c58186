/** Edits between two words, where swapping two neighbouring letters is one. */
function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, k) => k);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let k = 1; k <= b.length; k++) {
      row[k] = Math.min(previous[k] + 1, row[k - 1] + 1, previous[k - 1] + (a[i - 1] === b[k - 1] ? 0 : 1));
      if (i > 1 && k > 1 && a[i - 1] === b[k - 2] && a[i - 2] === b[k - 1]) row[k] = Math.min(row[k], older[k - 2] + 1);
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length];
}

const LONGEST_WORD = 80;
const MOST_CANDIDATES = 500;

/** The end of a message about an unknown word: `; did you mean "length"?`, or nothing if no candidate is near. */
export function suggestion(word: string, candidates: Iterable<string>): string {
  if (word.length > LONGEST_WORD) return '';
  let best = '';
  let least = Math.min(3, Math.floor((word.length + 1) / 3)) + 1;
  let tried = 0;
  for (const candidate of candidates) {
    if (++tried > MOST_CANDIDATES) break;
    if (Math.abs(candidate.length - word.length) >= least) continue;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best && `; did you mean ${quoted(best)}?`;
}

/** A user's text for a message: on one line, free of control characters, and cut short if it is long. */
export const quoted = (text: string): string =>
  JSON.stringify(text.length > LONGEST_WORD ? `${text.slice(0, LONGEST_WORD)}…` : text);
