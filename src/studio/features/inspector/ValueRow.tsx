import { Lock, MoveHorizontal, RotateCcw, SquareFunction } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { readNumber } from '../../../expressions/number.ts';
import { tidy } from '../../../geometry/tolerance.ts';
import type { Range, Units, WrittenValue } from '../../../grammar/document.ts';
import type { Path } from '../../../grammar/problem.ts';
import { withinRange } from '../../model/commands/parameters.ts';
import {
  type Choice,
  ExpressionField,
  IconButton,
  type Names,
  NumberField,
  Segmented,
} from '../../widgets/controls/index.ts';
import type { Quantity } from '../../widgets/controls/NumberField.tsx';
import { nameSource } from '../../widgets/controls/name-transfer.ts';
import { useChecked } from '../shared/hooks.ts';
import { placeOf, useFault } from '../shared/problems.ts';
import { MIXED } from './members.ts';

export type Mode = 'fixed' | 'free' | 'relation';

export interface ValueRowProps {
  /** Shown before the field, and its accessible name. */
  label: string;
  /** What expressions call this value. */
  name?: string;
  path: Path;
  kind: Quantity;
  written: WrittenValue | undefined | typeof MIXED;
  /** Its value as drawn. */
  number: number;
  names: Names;
  /** The name that it copies while nothing is written. */
  inherits?: string;
  /** Whether it may be left out. */
  optional?: boolean;
  /** What a free value does here: match a range, or be drawn from one. Otherwise why it cannot be free. */
  freedom: 'match' | 'draw' | { denied: string };
  /** In place of the label. */
  head?: ReactNode;
  onChange(value: WrittenValue | undefined): void;
  /** Makes it fixed or free, where several elements each have a value of their own to start from. */
  onSwitch?(written: (drawn: number) => WrittenValue): void;
}

function modeOf(written: WrittenValue, units: Units): Mode {
  if (typeof written !== 'string') return typeof written === 'number' ? 'fixed' : 'free';
  try {
    return readNumber(written, { kind: 'plain', units }) === null ? 'relation' : 'fixed';
  } catch {
    return 'relation';
  }
}

function modeChoices(freedom: ValueRowProps['freedom']): Choice<Mode>[] {
  const free = freedom === 'match' ? 'Free: matches any value, or any in a range' : 'Free: chosen at each application';
  const denied = typeof freedom === 'object';
  return [
    { value: 'fixed', label: 'Fixed', icon: Lock, hint: 'Fixed: exactly this value' },
    { value: 'free', label: 'Free', icon: MoveHorizontal, hint: denied ? freedom.denied : free, disabled: denied },
    { value: 'relation', label: 'Relation', icon: SquareFunction, hint: 'Relation: computed from other values' },
  ];
}

function RangeFields({ label, kind, freedom, onChange, range }: ValueRowProps & { range: Range }): ReactNode {
  const set = (change: Partial<Range>): void => onChange(withinRange({ ...range, ...change }, change));
  return (
    <div className="value-range">
      {(['min', 'max', 'step'] as const).map((key) => (
        <NumberField
          key={key}
          label={`${label} ${key}`}
          kind={kind}
          note={key}
          min={key === 'step' ? 1e-12 : undefined}
          placeholder={key === 'step' ? 'none' : freedom === 'match' ? 'any' : 'auto'}
          value={range[key]}
          onCommit={(limit) => set({ [key]: limit })}
          onClear={() => set({ [key]: undefined })}
        />
      ))}
    </div>
  );
}

/** One size, position or angle: its value, and whether it is fixed, free or a relation. */
export function ValueRow(props: ValueRowProps): ReactNode {
  const { label, name, path, kind, written, number, names, inherits, optional, onChange } = props;
  const { units } = useChecked().grammar;
  const error = useFault(path);
  /** Asking for a relation changes nothing until one is typed; until then this remembers the request. */
  const [prompt, setPrompt] = useState<{ count: number; over?: unknown }>({ count: 0 });
  const value = written === MIXED ? undefined : written;
  const inherited = written === undefined && inherits !== undefined;
  const drawn = Number.isFinite(number) ? tidy(number) : 0;
  const settled = written === MIXED || inherited ? null : modeOf(value ?? 0, units);
  const mode = prompt.over === JSON.stringify([value]) ? 'relation' : settled;
  const range = mode === 'free' ? (value as Range) : undefined;

  function switchTo(next: Mode): void {
    if (next === 'relation') setPrompt({ count: prompt.count + 1, over: JSON.stringify([value]) });
    else {
      setPrompt({ count: 0 });
      const from = (own: number): WrittenValue => (next === 'free' ? { value: tidy(own) || 0 } : tidy(own) || 0);
      if (next !== settled) props.onSwitch ? props.onSwitch(from) : onChange(from(drawn));
    }
  }

  return (
    <div className="value-row" data-mode={inherited ? 'inherited' : mode} {...placeOf(path)}>
      {props.head ?? (
        <span
          className="value-name truncate"
          data-long={label.length > 9}
          title={name ? `${name}: drag it into an expression` : label}
          {...(name ? nameSource(name) : {})}
        >
          {label}
        </span>
      )}
      <div className="value-field">
        {range ? (
          <NumberField
            label={label}
            kind={kind}
            note="drawn"
            value={range.value}
            error={error}
            onCommit={(typed) => onChange(withinRange({ ...range, value: typed }, {}))}
          />
        ) : (
          <ExpressionField
            label={label}
            kind={kind}
            names={names}
            ownKey={label}
            value={typeof value === 'object' ? value.value : value}
            placeholder={written === MIXED ? 'mixed' : (inherits ?? (optional ? String(drawn) : undefined))}
            fallback={written === MIXED ? undefined : drawn}
            error={error}
            prompts={prompt.count}
            onCommit={onChange}
            onClear={optional || inherits ? () => onChange(undefined) : undefined}
            onLeave={() => setPrompt({ count: 0 })}
          />
        )}
        {inherits && !inherited && (
          <IconButton
            icon={RotateCcw}
            className="value-reset"
            label={`Take ${inherits} again`}
            onClick={() => onChange(undefined)}
          />
        )}
      </div>
      <Segmented
        className="value-modes"
        label={`Kind of ${label}`}
        value={mode}
        options={modeChoices(props.freedom)}
        onChange={switchTo}
      />
      {range && <RangeFields {...props} range={range} />}
    </div>
  );
}
