/** Dialogs that make studies from what an engineer knows. */
import { type ReactNode, useContext, useEffect, useState } from 'react';
import { MILLIMETRES_PER_UNIT } from '../../../../expressions/units.ts';
import type { Vector } from '../../../../geometry/frame.ts';
import type { Region, Study } from '../../../../grammar/studies.ts';
import { coolingStudy, type FoundCooling } from '../../../../simulation/presets/cooling.ts';
import {
  corneringMoment,
  type FoundWheel,
  type WheelRegions,
  wheelStudies,
} from '../../../../simulation/presets/wheel.ts';
import { currentChecked } from '../../../model/commands/editing.ts';
import { reportError } from '../../../services/notices.ts';
import { figure } from '../../../widgets/controls/amounts.ts';
import {
  Button,
  Dialog,
  Labelled,
  NumberField,
  Segmented,
  Select,
  UnitsContext,
} from '../../../widgets/controls/index.ts';
import { addStudies } from '../state/edits.ts';
import { setup, useSetup } from '../state/setup.ts';
import { useView, view } from '../state/view.ts';
import { RegionFields } from './RegionFields.tsx';

const close = (): void => view().setState({ preset: null });
const isChosen = (region: Partial<Region> | null): region is Region => region?.on !== undefined;

interface PresetProps {
  title: string;
  description: string;
  /** Null while a face is missing. */
  studies: Study[] | null;
  children: ReactNode;
}

function Preset({ title, description, studies, children }: PresetProps): ReactNode {
  function add(): void {
    if (studies) addStudies(JSON.parse(JSON.stringify(studies)));
    close();
  }

  const actions = (
    <>
      <Button onClick={close}>Cancel</Button>
      <Button variant="primary" disabled={!studies} onClick={add}>
        Add
      </Button>
    </>
  );
  return (
    <Dialog title={title} description={description} width={460} actions={actions} onClose={close}>
      <div className="stack preset">
        {children}
        <p className="muted small">
          {studies
            ? 'The faces were found from the shape. Check them in Set-up, where you can pick others.'
            : 'Not every face was found from the shape. Choose its label here, or label the solid in Design.'}{' '}
          This guides a design and certifies nothing.
        </p>
      </div>
    </Dialog>
  );
}

/** The numbers of a form, and a field for each. */
function useNumbers<Key extends string>(
  start: Record<Key, number>,
): [Record<Key, number>, (key: Key, label: string, unit?: string, min?: number) => ReactNode] {
  const [numbers, setNumbers] = useState(start);
  const field = (key: Key, label: string, unit?: string, min = 1e-9): ReactNode => (
    <Labelled label={label}>
      <NumberField
        label={label}
        note={unit}
        min={min}
        value={numbers[key]}
        onCommit={(value) => setNumbers((before) => ({ ...before, [key]: value }))}
      />
    </Labelled>
  );
  return [numbers, field];
}

const WHEEL_REGIONS: [keyof WheelRegions, string][] = [
  ['mountingFace', 'Mounting face'],
  ['innerFlange', 'Inner flange'],
  ['beadSeats', 'Bead seats'],
];
/** A car tyre's loaded radius over that of its rim's flanges, roughly. */
const TYRE_OVER_RIM = 1.33;
const NO_WHEEL: FoundWheel = {
  axis: [0, 0, 1],
  radius: 0,
  offset: 0,
  regions: { mountingFace: null, innerFlange: null, beadSeats: null },
};

function WheelPreset({ found }: { found: FoundWheel }): ReactNode {
  const millimetres = MILLIMETRES_PER_UNIT[useContext(UnitsContext)];
  const [regions, setRegions] = useState<Record<keyof WheelRegions, Partial<Region> | null>>(found.regions);
  const [numbers, field] = useNumbers({
    load: 5000,
    tyreRadius: Math.round(TYRE_OVER_RIM * found.radius * millimetres) || 300,
    offset: Math.round(found.offset * millimetres) + 0,
    corneringFactor: 1.6,
    radialFactor: 2.25,
  });
  const duty = { ...numbers, tyreRadius: numbers.tyreRadius / 1000, offset: numbers.offset / 1000 };
  const studies = Object.values(regions).every(isChosen)
    ? wheelStudies(found.axis, regions as WheelRegions, duty)
    : null;
  return (
    <Preset
      title="Wheel"
      description="Two stress studies, after the cornering and radial tests of SAE J328."
      studies={studies}
    >
      {field('load', 'Rated load W', 'N')}
      {field('tyreRadius', 'Tyre radius R', 'mm')}
      {field('offset', 'Offset d', 'mm', -Infinity)}
      {field('corneringFactor', 'Cornering factor S')}
      {field('radialFactor', 'Radial factor K')}
      <output className="preset-sums numeric" aria-label="Test loads">
        <span>
          Moment W (0.7 R + d) S = <strong>{figure(corneringMoment(duty))} N·m</strong>
        </span>
        <span>
          Radial load W K = <strong>{figure(duty.load * duty.radialFactor)} N</strong>
        </span>
      </output>
      {WHEEL_REGIONS.map(([key, title]) => (
        <RegionFields
          key={key}
          title={title}
          region={regions[key] ?? {}}
          onChange={(to) => setRegions({ ...regions, [key]: to })}
        />
      ))}
    </Preset>
  );
}

const GIVEN = [
  { value: 'power', label: 'Watts' },
  { value: 'temperature', label: 'Wall temperature' },
] as const;

const DIRECTIONS = ['+x', '−x', '+y', '−y', '+z', '−z'].map((name, k) => ({
  value: String(k),
  label: `Along ${name}`,
}));

function CoolingPreset({ found }: { found: FoundCooling }): ReactNode {
  const [source, setSource] = useState<Partial<Region> | null>(found.source);
  const [given, setGiven] = useState<'power' | 'temperature'>('power');
  const [direction, setDirection] = useState(0);
  const [{ power, temperature, speed, ambient }, field] = useNumbers({
    power: 30,
    temperature: 150,
    speed: 3,
    ambient: 25,
  });
  const air = [0, 0, 0].with(direction >> 1, direction % 2 ? 0 - speed : speed) as Vector;
  const heat = given === 'power' ? { power } : { temperature };
  return (
    <Preset
      title="Heat sink or cylinder"
      description="A heat study: the heat enters by one surface, and air cools the rest."
      studies={isChosen(source) ? [coolingStudy(source, found.covered, { heat, air, ambient })] : null}
    >
      <Labelled label="Known">
        <Segmented<typeof given> className="grow" label="Known" value={given} options={GIVEN} onChange={setGiven} />
      </Labelled>
      {given === 'power' ? field('power', 'Power', 'W') : field('temperature', 'Wall temperature', '°C', -273)}
      {field('speed', 'Air speed', 'm/s; 0 is still air', 0)}
      <Labelled label="Air direction">
        <Select
          label="Air direction"
          value={String(direction)}
          options={DIRECTIONS}
          disabled={!speed}
          onChange={(to) => setDirection(Number(to))}
        />
      </Labelled>
      {field('ambient', 'Ambient', '°C', -273)}
      <RegionFields title="Heat enters by" region={source ?? {}} onChange={setSource} />
    </Preset>
  );
}

function OpenPreset({ preset }: { preset: 'wheel' | 'cooling' }): ReactNode {
  const input = useSetup((state) => state.input);
  const [dialog, setDialog] = useState<ReactNode>(null);
  useEffect(() => {
    if (!input) return;
    const { part } = currentChecked().grammar.document;
    setup()
      .ask(async (api) =>
        preset === 'wheel' ? (
          <WheelPreset found={(await api.wheel(input, part)) ?? NO_WHEEL} />
        ) : (
          <CoolingPreset found={await api.cooling(input, part)} />
        ),
      )
      .then(setDialog, (error) => {
        close();
        reportError(error);
      });
  }, [input, preset]);
  return dialog;
}

/** The dialog opens once the faces are found. */
export function Presets(): ReactNode {
  const preset = useView((state) => state.preset);
  return preset && <OpenPreset key={preset} preset={preset} />;
}
