import { quoted, suggestion } from '../expressions/suggest.ts';
import { cleanText, listed } from './conform.ts';
import type { Grammar } from './grammar.ts';
import { InputError } from './problem.ts';
import type { Study } from './studies.ts';

const EXAMPLE = '{ "name": "tones", "type": "modes", "count": 6 }';

/** The study of that name, or with no name, all. Throws `InputError` if that leaves none. */
export function chooseStudies({ studies }: Grammar, name?: string): Study[] {
  if (!studies.length) throw new InputError(`there are no studies to simulate; add one, as in "studies": [${EXAMPLE}]`);
  if (name === undefined) return studies;
  const chosen = studies.filter((study) => study.name === cleanText(name));
  if (chosen.length) return chosen;
  const names = studies.map((study) => study.name);
  const hint = suggestion(name, names) || `; choose ${listed(names.map(quoted))}`;
  throw new InputError(`there is no study ${quoted(name)}${hint}`);
}
