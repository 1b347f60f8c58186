import type { LucideIcon } from 'lucide-react';
import { RadioGroup } from 'radix-ui';
import type { ReactNode } from 'react';
import './controls.css';

export interface Choice<Value> {
  value: Value;
  label: string;
  /** Shown in place of the label. */
  icon?: LucideIcon;
  hint?: string;
  disabled?: boolean;
}

interface SegmentedProps<Value> {
  /** Its accessible name. */
  label: string;
  value: Value | null;
  options: readonly Choice<Value>[];
  onChange(value: Value): void;
  className?: string;
}

/** A few choices side by side. Each has the role `radio`. */
export function Segmented<Value extends string>(props: SegmentedProps<Value>): ReactNode {
  const { label, value, options, onChange, className = '' } = props;
  return (
    <RadioGroup.Root className={`segmented ${className}`} aria-label={label} value={value} onValueChange={onChange}>
      {options.map(({ icon: Icon, ...option }) => (
        <RadioGroup.Item
          key={option.value}
          className={Icon ? 'segment segment-icon' : 'segment'}
          value={option.value}
          disabled={option.disabled}
          aria-label={Icon && option.label}
          title={option.hint ?? (Icon && option.label)}
        >
          {Icon ? <Icon aria-hidden /> : option.label}
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}
