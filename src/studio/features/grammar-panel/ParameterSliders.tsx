/** The parameters as a docked leva panel. Leva's own number input rounds and misreads `12,5`, hence the plugin. */
import { LevaPanel, useControls, useCreateStore } from 'leva';
import { createPlugin, type LevaInputProps, useInputContext } from 'leva/plugin';
import { Settings2, Trash2 } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import type { Range } from '../../../grammar/document.ts';
import {
  changeParameter,
  deleteParameter,
  rangeOf,
  renameParameterTo,
  sliderEnds,
} from '../../model/commands/parameters.ts';
import { Button, IconButton, Labelled, NumberField, Popover, Slider, TextField } from '../../widgets/controls/index.ts';
import { nameSource } from '../../widgets/controls/name-transfer.ts';
import { useChecked } from '../shared/hooks.ts';
import { placeOf, useFault } from '../shared/problems.ts';

const THEME = {
  colors: { elevation1: 'transparent', elevation2: 'transparent' },
  space: { md: '0px', sm: '0px', rowGap: '2px' },
};

const LIMITS = [
  ['min', 'Minimum'],
  ['max', 'Maximum'],
  ['step', 'Step'],
] as const;

function ParameterSettings({ name, range }: { name: string; range: Range }): ReactNode {
  return (
    <Popover label="Parameter settings" trigger={<IconButton icon={Settings2} label={`Settings of ${name}`} />}>
      <Labelled label="Name">
        <TextField label="Parameter name" value={name} onCommit={(to) => renameParameterTo(name, to.trim())} />
      </Labelled>
      {LIMITS.map(([key, label]) => (
        <Labelled key={key} label={label}>
          <NumberField
            label={label}
            placeholder="none"
            value={range[key]}
            onCommit={(limit) => changeParameter(name, { [key]: limit })}
            onClear={() => changeParameter(name, { [key]: undefined })}
          />
        </Labelled>
      ))}
      <Button variant="danger" icon={Trash2} onClick={() => deleteParameter(name)}>
        Delete parameter
      </Button>
    </Popover>
  );
}

function ParameterRow(): ReactNode {
  const { value, onUpdate, settings } = useInputContext<LevaInputProps<number, { name: string }>>();
  const { name } = settings;
  const { parameters = {} } = useChecked().grammar.document;
  const range = rangeOf(Object.hasOwn(parameters, name) ? parameters[name] : value);
  const fault = useFault(['parameters', name]);
  const [min, max] = sliderEnds(name, range);
  return (
    <div className="parameter" {...placeOf(['parameters', name])}>
      <div className="parameter-head">
        <span className="parameter-name truncate" title={`${name}: drag it into an expression`} {...nameSource(name)}>
          {name}
        </span>
        <Slider label={`${name} slider`} value={value} min={min} max={max} step={range.step} onChange={onUpdate} />
        <NumberField label={name} value={value} onCommit={(typed) => changeParameter(name, { value: typed })} />
        {/* After a deletion this row is the next parameter's, whose settings must not stand open. */}
        <ParameterSettings key={Object.keys(parameters).length} name={name} range={range} />
      </div>
      {fault && <p className="field-error">{fault}</p>}
    </div>
  );
}

const parameterInput = createPlugin<{ start: number; name: string }, number, { name: string }>({
  normalize: ({ start, name }) => ({ value: start, settings: { name } }),
  component: ParameterRow,
});

export default function ParameterSliders(): ReactNode {
  const { parameters } = useChecked().grammar.document;
  const store = useCreateStore();
  const entries = Object.entries(parameters ?? {});

  // Leva reads a key as a path, so the rows are keyed by place and not by name.
  const schema = () =>
    Object.fromEntries(
      entries.map(([name, written], order) => [
        `row${order}`,
        parameterInput({
          name,
          order,
          start: rangeOf(written).value,
          onChange(value: number, _path: string, { fromPanel, initial }: { fromPanel: boolean; initial: boolean }) {
            if (fromPanel && !initial) changeParameter(name, { value }, `slide ${name}`);
          },
        }),
      ]),
    );
  useControls(schema, { store }, [entries.map(([name]) => name).join()]);

  useEffect(() => {
    const values = Object.values(parameters ?? {}).map((written, order) => [`row${order}`, rangeOf(written).value]);
    store.set(Object.fromEntries(values), false);
  }, [parameters, store]);

  return (
    <div className="parameters">
      <LevaPanel store={store} theme={THEME} titleBar={false} fill flat />
    </div>
  );
}
