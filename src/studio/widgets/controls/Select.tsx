import type { ReactNode } from 'react';
import type { Choice } from './Segmented.tsx';
import './controls.css';

interface SelectProps<Value> {
  /** Its accessible name. */
  label: string;
  value: Value;
  options: readonly Omit<Choice<Value>, 'icon' | 'hint'>[];
  onChange(value: Value): void;
  disabled?: boolean;
}

export function Select<Value extends string>(props: SelectProps<Value>): ReactNode {
  const { label, value, options, onChange, disabled } = props;
  return (
    <select
      className="input select"
      aria-label={label}
      value={value}
      disabled={disabled}
      onChange={(event) => onChange(event.target.value as Value)}
    >
      {options.map((option) => (
        <option key={option.value} value={option.value} disabled={option.disabled}>
          {option.label}
        </option>
      ))}
    </select>
  );
}
