import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Axis, EDGES, type Part } from '../../../compose/templates.ts';
import {
  Button,
  Checkbox,
  type Choice,
  IconButton,
  Labelled,
  NumberField,
  Segmented,
  Select,
  TextField,
} from '../../widgets/controls/index.ts';
import { ALONG, type TemplateForm } from './template-form.ts';

interface FieldsProps {
  form: TemplateForm;
  change(changes: Partial<TemplateForm>): void;
}

const AXES: Choice<Axis>[] = [
  { value: 'x', label: 'Length (x)' },
  { value: 'y', label: 'Width (y)' },
  { value: 'z', label: 'Height (z)' },
];
const MEASURES: Choice<Part['by']>[] = [
  { value: 'ratio', label: 'Ratio' },
  { value: 'size', label: 'Size' },
];

const AxisField = ({ form, change }: FieldsProps): ReactNode => (
  <Labelled label="Along">
    <Segmented label="Along" value={form.axis} options={AXES} onChange={(axis) => change({ axis })} />
  </Labelled>
);

function ItemFields({
  form: { item },
  change,
  noun,
  sizes,
}: FieldsProps & { noun: string; sizes: string[] }): ReactNode {
  return (
    <>
      <Labelled label="New label">
        <TextField
          label={`Label of the ${noun}`}
          value={item.label ?? ''}
          onCommit={(text) => change({ item: { ...item, label: text.trim() || null } })}
        />
      </Labelled>
      {sizes.map((name, k) => (
        <Labelled key={name} label={name}>
          <NumberField
            label={`${name} of the ${noun}`}
            kind="length"
            value={item.sizes[k]}
            onCommit={(size) =>
              change({ item: { ...item, sizes: item.sizes.with(k, size) as [number, number, number] } })
            }
          />
        </Labelled>
      ))}
    </>
  );
}

export function SplitFields({ form, change }: FieldsProps): ReactNode {
  const { parts } = form;
  const changePart = (index: number, changes: Partial<Part>): void =>
    change({ parts: parts.with(index, { ...parts[index], ...changes }) });
  return (
    <>
      <AxisField form={form} change={change} />
      {parts.map(({ label, amount, by }, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a part is known by its place
        <Labelled key={index} label={`Part ${index + 1}`}>
          <TextField
            label={`Label of part ${index + 1}`}
            placeholder="no label"
            value={label ?? ''}
            onCommit={(text) => changePart(index, { label: text.trim() || null })}
          />
          <Select
            label={`Measure of part ${index + 1}`}
            value={by}
            options={MEASURES}
            onChange={(value) => changePart(index, { by: value })}
          />
          <NumberField
            label={`Amount of part ${index + 1}`}
            kind={by === 'size' ? 'length' : 'plain'}
            value={amount}
            onCommit={(value) => changePart(index, { amount: value })}
          />
          <IconButton
            icon={X}
            label={`Remove part ${index + 1}`}
            disabled={parts.length < 2}
            onClick={() => change({ parts: parts.toSpliced(index, 1) })}
          />
        </Labelled>
      ))}
      <Labelled label="">
        <Button
          icon={Plus}
          onClick={() => change({ parts: [...parts, { label: `part ${parts.length + 1}`, amount: 1, by: 'ratio' }] })}
        >
          Add a part
        </Button>
      </Labelled>
    </>
  );
}

export function RepeatFields({ form, change }: FieldsProps): ReactNode {
  return (
    <>
      <AxisField form={form} change={change} />
      <ItemFields form={form} change={change} noun="parts" sizes={['Size']} />
      <Checkbox
        label="Stretch the parts to fill the box"
        checked={form.stretch}
        onChange={(stretch) => change({ stretch })}
      />
    </>
  );
}

export function PlaceFields({ form, change, corner }: FieldsProps & { corner: boolean }): ReactNode {
  const places = corner ? (['either', 'start', 'end'] as const) : (['middle', 'some', 'anywhere'] as const);
  return (
    <>
      <ItemFields form={form} change={change} noun="piece" sizes={['Length', 'Width', 'Height']} />
      <Labelled label="Edge" hint="The piece stands with its length along this edge">
        <Select
          label="Edge"
          value={form.edge}
          options={(['any', ...EDGES] as const).map((value) => ({ value, label: value }))}
          onChange={(edge) => change({ edge })}
        />
      </Labelled>
      <Labelled label="At" hint="Edges run anticlockwise, seen from above">
        <Select
          label="Place along the edge"
          value={form.along}
          options={places.map((value) => ({ value, label: ALONG[value].label }))}
          onChange={(along) => change({ along })}
        />
      </Labelled>
      <Checkbox
        label="Keep the box as a guide, to take more"
        checked={form.keep}
        onChange={(keep) => change({ keep })}
      />
    </>
  );
}
