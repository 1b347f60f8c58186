import { type ReactNode, useState } from 'react';
import { counted, countText } from '../../../grammar/limits.ts';
import type { PartDescription } from '../../../grammar/part-description.ts';
import type { Measurements } from '../../../solids/measure.ts';
import { QUANTITIES, type QuantityName } from '../../../solids/quantities.ts';
import { LIVE_LIMIT } from '../../model/workspace/part.ts';
import { showView } from '../../model/workspace/studio.ts';
import { amountText, figure } from '../../widgets/controls/amounts.ts';
import { Button, Progress, Section, Segmented } from '../../widgets/controls/index.ts';
import { useDocument, usePart, useWorkspace } from '../shared/hooks.ts';
import { CoolingFields, MaterialFields } from './MaterialFields.tsx';
import './part.css';

/** The quantities of one row share a unit. */
type Row = [label: string, names: QuantityName[], between?: string];
type Topic = 'part' | 'wheel' | 'heat';

const row = (name: QuantityName): Row => [QUANTITIES[name].label, [name]];

const ROWS: Record<Topic, Row[]> = {
  part: [
    ...(['mass', 'volume', 'area', 'bodies'] as const).map(row),
    ['Size', ['sizeX', 'sizeY', 'sizeZ'], ' × '],
    ['Centroid', ['centroidX', 'centroidY', 'centroidZ']],
    ['Inertia', ['inertiaX', 'inertiaY', 'inertiaZ']],
  ],
  wheel: (['imbalance', 'axialMoment', 'spokeSection'] as const).map(row),
  heat: (['heat', 'finEfficiency', 'exposedArea'] as const).map(row),
};

const TOPICS = [
  { value: 'part', label: 'General' },
  { value: 'wheel', label: 'Wheel' },
  { value: 'heat', label: 'Heat' },
] as const;

function valueText([, names, between]: Row, measurements: Measurements, part?: PartDescription): string {
  if (names[0] === 'spokeSection' && !measurements.spokeSection) return part ? 'no spokes' : 'no label “spoke”';
  const values = names.map((name) => QUANTITIES[name].of(measurements));
  return amountText(values, QUANTITIES[names[0]].unit(measurements.units), between);
}

function Readings({ measurements, stale }: { measurements: Measurements; stale: boolean }): ReactNode {
  const [topic, setTopic] = useState<Topic>('part');
  const part = useDocument((state) => state.project.document.part);
  const fins = part ? 'listed as fins' : 'labelled fin, pin or rib';
  const { origin, direction } = measurements.axis;
  return (
    <>
      <Segmented<Topic>
        label="Measurements of"
        className="measure-topics"
        value={topic}
        options={TOPICS}
        onChange={setTopic}
      />
      <dl className="readings numeric" aria-busy={stale}>
        {ROWS[topic].map((each) => (
          <div key={each[0]}>
            <dt>{each[0]}</dt>
            <dd>{valueText(each, measurements, part)}</dd>
          </div>
        ))}
      </dl>
      <MaterialFields />
      {topic === 'wheel' && (
        <p className="muted small">
          The axis runs through ({origin.map(figure).join('; ')}) along ({direction.map(figure).join('; ')}): that of
          the widest round solid, or else z.
        </p>
      )}
      {topic === 'heat' && (
        <>
          <CoolingFields />
          <p className="muted small">
            An estimate. Solids {fins} are straight fins on a base that is evenly that much above the air's temperature,
            and the air cools all faces alike. It ignores gaps, so it overrates crowded fins. A heat study does not.
          </p>
          <Button onClick={() => showView('simulate')}>Open Simulate</Button>
        </>
      )}
    </>
  );
}

export function MeasurePanel(): ReactNode {
  const { status, measured, failure } = usePart();
  const { part } = useWorkspace();
  const measurements = measured?.measurements;
  if (status === 'none') return null;
  const summary =
    measurements && `${valueText(row('mass'), measurements)} · ${counted(measurements.bodies, 'body', 'bodies')}`;
  return (
    <Section title="Measurements" summary={summary}>
      {measurements && <Readings measurements={measurements} stale={status === 'busy'} />}
      {status === 'busy' && !measurements && <Progress label="Fusing the part…" onCancel={() => part.cancel()} />}
      {status === 'failed' && <p className="field-error">{failure}</p>}
      {(status === 'held' || status === 'failed') && (
        <div className="row">
          <Button onClick={() => part.measure()}>{status === 'held' ? 'Measure' : 'Try again'}</Button>
          {status === 'held' && <span className="muted small">Live for up to {countText(LIVE_LIMIT)} elements.</span>}
        </div>
      )}
    </Section>
  );
}
