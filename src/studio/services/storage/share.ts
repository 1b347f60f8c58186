/** A share link holds a grammar and one derivation, as an archive, in the fragment. No server ever sees it. */
import { type Project, readProject, writeArchive } from '../../../grammar/archive.ts';
import { countText } from '../../../grammar/limits.ts';
import { InputError } from '../../../grammar/problem.ts';
import { fromBase64, toBase64 } from './base64.ts';

/** Browsers take far more, but mail and chat programs cut long links. */
const LONGEST_SHARE = 32_000;

export function writeShare({ document, branches, branch }: Project): string {
  const text = toBase64(writeArchive({ document, branches: [branches[branch]], branch: 0, kept: [] }));
  if (text.length <= LONGEST_SHARE) return text;
  throw new InputError(
    `This grammar needs a link of ${countText(text.length)} characters, and the most is ${countText(LONGEST_SHARE)}. Save it and send the file instead.`,
  );
}

export function readShare(text: string): Project {
  if (text.length > LONGEST_SHARE)
    throw new InputError(`A share link has at most ${countText(LONGEST_SHARE)} characters.`);
  try {
    // A sentence's full stop or closing bracket is often taken along with a link.
    return readProject(fromBase64(text.replace(/\s+|[.,;:!?)\]>"']{1,4}$/g, '')));
  } catch (error) {
    const cause = error instanceof InputError ? `\n${error.message}` : '';
    throw new InputError(`This share link cannot be read. It may have been cut short when it was copied.${cause}`);
  }
}
