/** JSON as people edit it by hand: comments and trailing commas are allowed, and a mistake is given its line. */
import { findNodeAtLocation, type Node, type ParseError, parseTree, printParseErrorCode, visit } from 'jsonc-parser';
import { quoted } from '../expressions/suggest.ts';
import { countText, LIMITS } from './limits.ts';
import { InputError, type Problem } from './problem.ts';

export type JsonObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Assignment would take the key `__proto__` for the object's prototype. */
export function setOwn(object: object, key: string | number, value: unknown): void {
  Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

const SYNTAX = { allowTrailingComma: true };

/** Longer texts are written by programs, and the platform's parser reads them many times faster. */
const LONGEST_HAND_WRITTEN = 2_000_000;

const TOO_DEEP = `nesting is deeper than the limit of ${LIMITS.nesting}`;

const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Array.from('"\\,[]{}', (sign) =>
  sign.charCodeAt(0),
);

const CAUSES: Record<string, string> = {
  PropertyNameExpected: 'a key in double quotes is expected',
  ValueExpected: 'a value is expected',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'there is more text after the closing }',
  UnexpectedEndOfComment: 'a comment is not closed',
  UnexpectedEndOfString: 'a closing quote is missing',
  InvalidEscapeCharacter: 'a backslash in text must be doubled',
  InvalidCharacter: 'text holds a tab or another control character',
};

function syntaxCause(text: string, code: string, offset: number, length: number): string {
  const found = text.slice(offset, offset + length);
  if (!text.slice(offset + length).trim() && code !== 'EndOfFileExpected' && !/^[\]}]/.test(found)) {
    return 'the file ends too early; it may have been cut short';
  }
  if (/^\d/.test(found) && /\d,$/.test(text.slice(Math.max(0, offset - 2), offset))) {
    return 'a number with a decimal comma needs quotes, as in "12,5"';
  }
  if (/^-?(NaN|Infinity)$/.test(found)) return `${found} is not a number that a file can hold`;
  if (/^['‘’“”„]/.test(found)) return `JSON needs straight double quotes, not ${found[0]}`;
  return CAUSES[code] ?? `${quoted(found)} is not JSON; text and expressions need double quotes`;
}

function parseByHand(text: string): unknown {
  const root: unknown[] = [];
  const open: (unknown[] | JsonObject)[] = [root];
  let key = '';
  const refuse = (message: string, line: number): never => {
    throw new InputError([{ message, line: line + 1 }]);
  };
  const add = (value: unknown): void => {
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    else setOwn(parent, key, value);
  };
  const begin = (container: unknown[] | JsonObject, line: number): void => {
    add(container);
    if (open.push(container) > LIMITS.nesting + 1) refuse(TOO_DEEP, line);
  };
  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => begin({}, line),
      onArrayBegin: (_offset, _length, line) => begin([], line),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onLiteralValue: add,
      onObjectProperty(name, _offset, _length, line) {
        if (Object.hasOwn(open[open.length - 1], name)) refuse(`the key ${quoted(name)} is given twice`, line);
        key = name;
      },
      onError: (code, offset, length, line) =>
        refuse(syntaxCause(text, printParseErrorCode(code), offset, length), line),
    },
    SYNTAX,
  );
  return root[0];
}

/** Counts brackets and commas outside strings, so that a hostile file is refused before it is built in memory. */
function requireModest(text: string): void {
  let depth = 0;
  let values = 0;
  for (let at = 0; at < text.length && depth <= LIMITS.nesting; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      while (++at < text.length && text.charCodeAt(at) !== QUOTE) if (text.charCodeAt(at) === BACKSLASH) at++;
    } else if (code === COMMA) values++;
    else if (code === CLOSE_LIST || code === CLOSE_OBJECT) depth--;
    else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      depth++;
      values++;
    }
  }
  if (depth > LIMITS.nesting) throw new InputError(TOO_DEEP);
  if (values > LIMITS.values)
    throw new InputError(`the file has more values than the limit of ${countText(LIMITS.values)}`);
}

/** Without the marks that editors leave at a file's two ends, or the fence of a Markdown block that it was copied from. */
function bare(text: string): string {
  let end = text.length;
  while (end > 0 && (text[end - 1] === '\0' || text[end - 1] === '\x1a')) end--;
  const inner = text.slice(0, end).replace(/^\ufeff+/, '');
  return inner.startsWith('```')
    ? inner
        .replace(/^```\w*/, '')
        .trimEnd()
        .replace(/```$/, '')
    : inner;
}

export function parseJson(written: string): unknown {
  const text = bare(written);
  if (!text.trim()) throw new InputError('the file is empty');
  if (text.length > LONGEST_HAND_WRITTEN) {
    requireModest(text);
    try {
      return JSON.parse(text);
    } catch {
      // It has comments, or a mistake whose line the slower parser can tell.
    }
  }
  // Text pasted from a page or a word processor is indented with spaces that JSON does not know.
  return parseByHand(text.replace(/[\u00a0\u202f]/g, ' '));
}

/** Gives each problem the line of its value in the text, or of the nearest thing around it. */
export function withLines(written: string, problems: Problem[]): Problem[] {
  const text = bare(written);
  if (text.length > LONGEST_HAND_WRITTEN || !problems.some((problem) => problem.path)) return problems;
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, SYNTAX);
  if (!root || errors.length) return problems;
  return problems.map((problem) => {
    let node: Node | undefined;
    for (let depth = problem.path?.length ?? 0; !node && depth > 0; depth--) {
      node = findNodeAtLocation(root, problem.path?.slice(0, depth) ?? []);
    }
    return node ? { ...problem, line: text.slice(0, node.offset).split(/\r\n?|\n/).length } : problem;
  });
}
