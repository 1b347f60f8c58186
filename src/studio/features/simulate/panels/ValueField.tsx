import type { ReactNode } from 'react';
import type { Path } from '../../../../grammar/problem.ts';
import { ExpressionField } from '../../../widgets/controls/index.ts';
import { useChecked } from '../../shared/hooks.ts';
import { problemAt } from '../../shared/problems.ts';
import type { Field } from '../state/kinds.ts';
import { typedValue } from '../state/wording.ts';

const AXES = ['x', 'y', 'z'];

interface ValueFieldProps {
  field: Field;
  /** Of what holds the field's key. */
  path: Path;
  value: unknown;
  onChange(value: unknown): void;
}

/** A number or a vector of a study, which may be written in parameters. A vector has a row for each axis. */
export function ValueField({ field, path, value, onChange }: ValueFieldProps): ReactNode {
  const { grammar, problems } = useChecked();
  const { key, label, unit, isVector, fallback, placeholder = fallback?.toString() } = field;
  const vector: unknown[] = AXES.map((_, axis) => (Array.isArray(value) && value[axis]) || 0);
  const rows = isVector
    ? AXES.map((name, axis) => ({
        name: `${label} ${name}`,
        place: [key, axis],
        own: vector[axis],
        set: (to: unknown) => onChange(vector.with(axis, to ?? 0)),
      }))
    : [{ name: label, place: [key], own: value, set: onChange }];
  return rows.map(({ name, place, own, set }) => (
    <div key={name} className="labelled">
      <span className="labelled-name truncate">{name}</span>
      <div className="row amount-row">
        <ExpressionField
          label={name}
          value={typedValue(own)}
          names={grammar.parameters}
          kind={field.kind}
          fallback={fallback}
          placeholder={placeholder}
          error={problemAt(problems, [...path, ...place])?.message}
          onCommit={set}
          onClear={isVector || placeholder ? () => set(undefined) : undefined}
        />
        {!field.kind && unit && <span className="muted small">{unit}</span>}
      </div>
    </div>
  ));
}
