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
import { Labelled, NumberField, Select } from '../../widgets/controls/index.ts';
import { useDocument } from '../shared/hooks.ts';

const CUSTOM = 'custom';
const ABOVE_ZERO = 1e-9;

const titleOf = (name: string): string =>
  ['pla', 'abs'].includes(name) ? name.toUpperCase() : name[0].toUpperCase() + name.slice(1).replace('-', ' ');

const CHOICES = [...MATERIAL_NAMES, CUSTOM].map((value) => ({ value, label: titleOf(value) }));

function Field(props: { label: string; unit: string; value: number; onCommit(value: number): void }): ReactNode {
  const { label, unit, value, onCommit } = props;
  return (
    <Labelled label={label}>
      <NumberField label={label} note={unit} min={ABOVE_ZERO} value={value} onCommit={onCommit} />
    </Labelled>
  );
}

export function MaterialFields(): ReactNode {
  const { name, density, conductivity } = materialOf(useDocument((state) => state.project.document.material));
  const write = (material: string | Material): void =>
    editDocument((document) => setKey(document, 'material', material, DEFAULT_MATERIAL));
  const change = (numbers: Partial<Material>): void => write({ density, conductivity, ...numbers });
  return (
    <>
      <Labelled label="Material">
        <Select
          label="Material"
          value={name}
          options={CHOICES}
          onChange={(to) => (to === CUSTOM ? change({}) : write(to))}
        />
      </Labelled>
      {name === CUSTOM && (
        <>
          <Field label="Density" unit="kg/m³" value={density} onCommit={(to) => change({ density: to })} />
          <Field
            label="Conductivity"
            unit="W/(m·K)"
            value={conductivity}
            onCommit={(to) => change({ conductivity: to })}
          />
        </>
      )}
    </>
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
