import type { CSSProperties, ReactNode } from 'react';
import './controls.css';

interface SliderProps {
  /** Its accessible name. */
  label: string;
  value: number;
  min: number;
  max: number;
  /** By default a power of ten that gives some hundreds of stops. */
  step?: number;
  onChange(value: number): void;
  disabled?: boolean;
}

const fineStep = (min: number, max: number): number =>
  max > min ? Number(`1e${Math.floor(Math.log10(max - min)) - 2}`) : 1;

export function Slider({ label, value, min, max, step = fineStep(min, max), ...rest }: SliderProps): ReactNode {
  const filled = max > min ? (value - min) / (max - min) : 0;
  return (
    <input
      type="range"
      className="slider"
      aria-label={label}
      style={{ '--filled': `${100 * filled}%` } as CSSProperties}
      min={min}
      max={max}
      step={step}
      value={value}
      disabled={rest.disabled}
      onChange={(event) => rest.onChange(event.target.valueAsNumber)}
    />
  );
}
