import type { ReactNode } from 'react';
import './controls.css';

interface CheckboxProps {
  label: string;
  checked: boolean;
  onChange(checked: boolean): void;
  hideLabel?: boolean;
  hint?: string;
  disabled?: boolean;
}

export function Checkbox({ label, checked, onChange, hideLabel, hint, disabled }: CheckboxProps): ReactNode {
  return (
    <label className="checkbox" title={hint}>
      <input
        type="checkbox"
        checked={checked}
        disabled={disabled}
        onChange={(event) => onChange(event.target.checked)}
      />
      <span className={hideLabel ? 'visually-hidden' : undefined}>{label}</span>
    </label>
  );
}
