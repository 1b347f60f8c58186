import { NAME_PATTERN } from './spelling.ts';

/** Numbers come first, so that the `e5` of `1e5` is not taken for a name. */
const TOKEN = new RegExp(`\\d+\\.?\\d*(?:[eE][+-]?\\d+)?|(${NAME_PATTERN})(\\s*\\.${NAME_PATTERN}|\\s*\\()?`, 'gu');

/**
 * Renames parameters, variables or ids in an expression, which may have mistakes, and leaves all else as typed.
 * `rename` is told whether the name is the id in an `ID.key`.
 */
export function renameEach(text: string, rename: (name: string, isId: boolean) => string): string {
  return text.replace(TOKEN, (token, name: string | undefined, rest = '') =>
    name === undefined || rest.endsWith('(') ? token : rename(name, rest !== '') + rest,
  );
}
