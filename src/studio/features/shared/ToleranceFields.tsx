import type { ReactNode } from 'react';
import type { Tolerance } from '../../../geometry/tolerance.ts';
import type { Path } from '../../../grammar/problem.ts';
import { setKey } from '../../model/edits/keys-and-names.ts';
import { Labelled, NumberField } from '../../widgets/controls/index.ts';
import { placeOf, useFault } from './problems.ts';

interface ToleranceFieldsProps {
  owner: 'Grammar' | 'Rule';
  path: Path;
  written: Partial<Tolerance> | undefined;
  inherited: Tolerance;
  onChange(tolerance: Partial<Tolerance>): void;
}

export function ToleranceFields({ owner, path, written, inherited, onChange }: ToleranceFieldsProps): ReactNode {
  const fault = useFault(path);
  function set(kind: keyof Tolerance, value?: number): void {
    const tolerance = { ...written };
    setKey(tolerance, kind, value);
    onChange(tolerance);
  }
  return (
    <>
      <Labelled
        label={owner === 'Rule' ? 'tolerance' : 'Tolerance'}
        hint="Lengths and angles this close are equal"
        {...placeOf(path)}
      >
        {(['length', 'angle'] as const).map((kind) => (
          <NumberField
            key={kind}
            label={`${owner} ${kind} tolerance`}
            kind={kind}
            min={0}
            value={written?.[kind]}
            placeholder={inherited[kind] < 0.001 ? inherited[kind].toExponential() : String(inherited[kind])}
            onCommit={(value) => set(kind, value)}
            onClear={() => set(kind)}
          />
        ))}
      </Labelled>
      {fault && <p className="field-error">{fault}</p>}
    </>
  );
}
