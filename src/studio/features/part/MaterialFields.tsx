/** The document's `material` and `cooling`, edited beside the measurements that they decide. */
import type { ReactNode } from 'react';
import {
  type Cooling,
  DEFAULT_COOLING,
  DEFAULT_MATERIAL,
  MATERIAL_NAMES,
  type Material,
  materialOf,
} from '../../../grammar/materials.ts';
import { editDocument } from '../../model/commands/editing.ts';
import { setKey } from '../../model/edits/keys-and-names.ts';
import { amountText } from '../../widgets/controls/amounts.ts';
import { Labelled, NumberField, Select } from '../../widgets/controls/index.ts';
import { useChecked, useDocument } from '../shared/hooks.ts';
import './part.css';

const CUSTOM = 'custom';
const ABOVE_ZERO = 1e-9;

const titleOf = (name: string): string =>
  ['pla', 'abs'].includes(name) ? name.toUpperCase() : name[0].toUpperCase() + name.slice(1).replace('-', ' ');

const CHOICES = [...MATERIAL_NAMES, CUSTOM].map((value) => ({ value, label: titleOf(value) }));

interface FieldProps {
  label: string;
  unit: string;
  value: number | undefined;
  min?: number;
  max?: number;
  onCommit(value: number): void;
}

function Field({ label, unit, min = ABOVE_ZERO, ...rest }: FieldProps): ReactNode {
  return (
    <Labelled label={label}>
      <NumberField label={label} note={unit} placeholder="not given" min={min} {...rest} />
    </Labelled>
  );
}

const VALUES: { key: keyof Material; label: string; unit: string; min?: number; max?: number }[] = [
  { key: 'density', label: 'Density', unit: 'kg/m³' },
  { key: 'conductivity', label: 'Conductivity', unit: 'W/(m·K)' },
  { key: 'youngsModulus', label: 'Young’s modulus', unit: 'MPa' },
  { key: 'poissonsRatio', label: 'Poisson’s ratio', unit: '', min: -0.999, max: 0.499 },
  { key: 'yieldStrength', label: 'Yield strength', unit: 'MPa' },
];
/** The first of `VALUES` are all that the measurements need. */
const MEASURED = 2;

/** For studies it has all five values, and shows those of a named material too. */
export function MaterialFields({ forStudies }: { forStudies?: boolean }): ReactNode {
  const { name, ...numbers } = materialOf(useChecked().grammar.document.material);
  const write = (material: string | Material): void =>
    editDocument((document) => setKey(document, 'material', material, DEFAULT_MATERIAL));
  return (
    <div className={forStudies ? 'material-fields material-for-studies' : 'material-fields'}>
      <Labelled label="Material">
        <Select
          label="Material"
          value={name}
          options={CHOICES}
          onChange={(to) => write(to === CUSTOM ? numbers : to)}
        />
      </Labelled>
      {name === CUSTOM &&
        VALUES.slice(0, forStudies ? undefined : MEASURED).map(({ key, ...field }) => (
          <Field key={key} {...field} value={numbers[key]} onCommit={(to) => write({ ...numbers, [key]: to })} />
        ))}
      {name !== CUSTOM && forStudies && (
        <dl className="readings numeric small">
          {VALUES.map(({ key, label, unit }) => (
            <div key={key}>
              <dt>{label}</dt>
              <dd>{amountText([numbers[key] ?? 0], unit)}</dd>
            </div>
          ))}
        </dl>
      )}
    </div>
  );
}

export function CoolingFields(): ReactNode {
  const cooling = { ...DEFAULT_COOLING, ...useDocument((state) => state.project.document.cooling) };
  const field = (key: keyof Cooling) => ({
    value: cooling[key],
    onCommit: (value: number): void =>
      editDocument((document) => {
        document.cooling = { ...document.cooling, [key]: value };
      }),
  });
  return (
    <>
      <Field label="Convection" unit="W/(m²·K)" {...field('convection')} />
      <Field label="Above air" unit="K" {...field('temperatureRise')} />
    </>
  );
}
