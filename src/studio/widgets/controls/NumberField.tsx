import { type ReactNode, useContext, useState } from 'react';
import { readNumber } from '../../../expressions/number.ts';
import { InputError } from '../../../grammar/problem.ts';
import { TextField, type TextFieldProps } from './TextField.tsx';
import { UnitsContext } from './units.ts';

export type Quantity = 'length' | 'angle' | 'plain';

interface NumberFieldProps extends Omit<TextFieldProps, 'value' | 'onCommit' | 'multiline' | 'suggestions'> {
  value: number | undefined;
  onCommit(value: number): void;
  /** Lets the field be emptied. */
  onClear?(): void;
  /** A length is in the units of `UnitsContext`. */
  kind?: Quantity;
  min?: number;
  max?: number;
  integer?: boolean;
}

/** Takes `12,5`, `1/3`, `2 in` and `30 deg`, and goes on showing what was typed for as long as that is its value. */
export function NumberField(props: NumberFieldProps): ReactNode {
  const { value, onCommit, onClear, kind = 'plain', min = -Infinity, max = Infinity, integer, ...rest } = props;
  const units = useContext(UnitsContext);
  const [typed, setTyped] = useState<{ text: string; value: number } | null>(null);
  const text = value === undefined ? '' : typed?.value === value ? typed.text : String(Number(value.toPrecision(15)));

  function take(text: string): void {
    if (!text.trim() && onClear) return void onClear();
    const number = text.trim() ? readNumber(text, { kind, units }) : null;
    if (number === null || !Number.isFinite(number)) throw new InputError('Type a number.');
    if (integer && !Number.isInteger(number)) throw new InputError('Type a whole number.');
    if (number < min) throw new InputError(`The least is ${min}.`);
    if (number > max) throw new InputError(`The most is ${max}.`);
    onCommit(number);
    setTyped({ text: text.trim(), value: number });
  }

  const unit = { length: units, angle: '°', plain: undefined }[kind];
  return <TextField note={/[a-z°"]/i.test(text) ? undefined : unit} {...rest} value={text} onCommit={take} />;
}
