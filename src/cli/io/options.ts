/** Parsers of option values. What they refuse is a wrong call, with exit status 2. */
import { InvalidArgumentError } from 'commander';
import { suggestion } from '../../expressions/suggest.ts';

/** Takes `100000`, `100_000`, `100,000` and `1e5`: a count has no decimals, so its commas can only group. */
export function wholeNumber(least = 0, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const typed = text.normalize('NFKC').trim();
    const digits = /^[1-9]\d{0,2}([,_ '’]\d{3})+$/.test(typed) ? typed.replace(/\D/g, '') : typed;
    if (/^[1-9]\d{0,2}\.\d{3}$/.test(digits)) {
      throw new InvalidArgumentError(
        `It could mean ${Number(digits)} or ${digits.replace('.', '')}; write one of those.`,
      );
    }
    const value = /^[+-]?\d+(\.\d+)?(e\+?\d+)?$/i.test(digits) ? Number(digits) : Number.NaN;
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    const range = most === Number.MAX_SAFE_INTEGER ? `${least} or more` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`It must be a whole number, ${range}.`);
  };
}

export function oneOf<Choice extends string>(choices: readonly Choice[]): (text: string) => Choice {
  return (text) => {
    const choice = choices.find((each) => each.toLowerCase() === text.trim().toLowerCase());
    if (choice !== undefined) return choice;
    throw new InvalidArgumentError(`It must be one of ${choices.join(', ')}${suggestion(text, choices) || '.'}`);
  };
}

export function encodingName(text: string): string {
  try {
    return new TextDecoder(text).encoding;
  } catch {
    throw new InvalidArgumentError('It must be an encoding such as windows-1251, shift_jis or gbk.');
  }
}

export type Setting = [name: string, value: string];

/** Gathers each `NAME=VALUE`. The value stays text until the grammar's units are known. */
export function settings(text: string, earlier: Setting[] = []): Setting[] {
  const [, name, value] = /^([^=]+)=(.+)$/s.exec(text.normalize('NFC').trim()) ?? [];
  if (!name) throw new InvalidArgumentError('Write it as NAME=VALUE.');
  return [...earlier, [name.trim(), value.trim()]];
}
