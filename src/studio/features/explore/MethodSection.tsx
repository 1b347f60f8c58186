import { Play, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Distinct } from '../../../explore/identity/design-set.ts';
import {
  Button,
  Checkbox,
  type Choice,
  Labelled,
  NumberField,
  Progress,
  Section,
  Segmented,
  Select,
} from '../../widgets/controls/index.ts';
import { GALLERY_LIMITS, stopExploring } from './explorations.ts';
import { changeSettings, distinctOf, type Exploration, type Method, useExplore } from './explore-store.ts';
import { METHODS } from './methods.ts';
import { useGoals } from './results.ts';

const METHOD_CHOICES = Object.entries(METHODS).map(([value, { label }]) => ({ value: value as Method, label }));

const DISTINCT_CHOICES: Choice<Distinct>[] = [
  { value: 'placed', label: 'In the same place' },
  { value: 'translation', label: 'Also moved' },
  { value: 'rotation', label: 'Moved or turned' },
  { value: 'congruence', label: 'Turned or mirrored' },
];

function StartButton(): ReactNode {
  const method = useExplore((state) => state.settings.method);
  const running = useExplore((state) => state.exploration?.state === 'running');
  const lacksObjective = !useGoals().goals.objectives.length && method === 'search';
  // One button for both, so that the keyboard's focus stays on it.
  return (
    <Button
      variant={running ? 'plain' : 'primary'}
      icon={running ? Square : Play}
      disabled={lacksObjective && !running}
      onClick={running ? stopExploring : METHODS[method].run}
    >
      {running ? 'Stop' : METHODS[method].verb}
    </Button>
  );
}

function WholeNumber(props: {
  label: string;
  hint: string;
  setting: 'count' | 'seed' | 'depth' | 'evaluations';
}): ReactNode {
  const { label, hint, setting } = props;
  const value = useExplore((state) => state.settings[setting]);
  return (
    <Labelled label={label} hint={hint}>
      <NumberField
        label={label}
        value={value}
        integer
        min={setting === 'seed' || setting === 'depth' ? 0 : 1}
        max={setting === 'seed' ? 2 ** 32 : GALLERY_LIMITS.designs}
        onCommit={(number) => changeSettings({ [setting]: number })}
      />
    </Labelled>
  );
}

function summaryOf({ kind, candidates, duplicates, state }: Exploration): string {
  const count = (number: number, noun: string): string =>
    `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
  const found = count(candidates.length, kind === 'search' ? 'evaluation' : 'design');
  const lead = { running: '', done: 'Done: ', stopped: 'Stopped: ' }[state];
  return `${lead}${found}${duplicates ? `, ${count(duplicates, 'duplicate')} left out` : ''}`;
}

function Levels({ candidates }: Exploration): ReactNode {
  const levels = new Map<number, number>();
  for (const { derivation } of candidates) levels.set(derivation.applied, (levels.get(derivation.applied) ?? 0) + 1);
  return (
    <table className="number-table small" aria-label="Designs by depth">
      <tbody>
        {[...levels].map(([applied, count]) => (
          <tr key={applied}>
            <th scope="row">
              After {applied} application{applied === 1 ? '' : 's'}
            </th>
            <td>{count.toLocaleString('en')}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function MethodSection(): ReactNode {
  const settings = useExplore((state) => state.settings);
  const { method, stages, measure } = settings;
  const exploration = useExplore((state) => state.exploration);
  const lacksObjective = !useGoals().goals.objectives.length;
  return (
    <Section title="Find designs">
      <Segmented
        label="Method"
        value={method}
        options={METHOD_CHOICES}
        onChange={(method) => changeSettings({ method })}
      />
      <p className="muted small">{METHODS[method].about}</p>
      {method === 'batch' && <WholeNumber label="Designs" hint="How many seeds to run" setting="count" />}
      {method === 'search' && (
        <WholeNumber label="Evaluations" hint="How many designs to measure" setting="evaluations" />
      )}
      {method === 'enumerate' ? (
        <>
          <Checkbox
            label="Follow the stages"
            hint="Lists all that a run can end in, in place of all that any enabled rules reach"
            checked={stages}
            onChange={(stages) => changeSettings({ stages })}
          />
          {!stages && <WholeNumber label="Depth" hint="The most applications" setting="depth" />}
        </>
      ) : (
        <WholeNumber label="Seed" hint="The same seed finds the same designs" setting="seed" />
      )}
      {method !== 'search' && (
        <Labelled label="Duplicates" hint="Which designs count as one">
          <Select
            label="Duplicates"
            value={distinctOf(settings)}
            options={DISTINCT_CHOICES}
            onChange={(distinct) => changeSettings({ distinct })}
          />
        </Labelled>
      )}
      <Checkbox
        label="Measure each part"
        hint="Mass, volume, heat and the like need Booleans, which take most of the time"
        checked={measure}
        onChange={(measure) => changeSettings({ measure })}
      />
      <StartButton />
      {method === 'search' && lacksObjective && (
        <p className="muted small">First add a goal to minimize or maximize.</p>
      )}
      {exploration?.state === 'running' ? (
        <Progress
          label={summaryOf(exploration)}
          fraction={exploration.total && (exploration.candidates.length + exploration.duplicates) / exploration.total}
        />
      ) : (
        exploration && (
          <p className="muted small numeric" role="status">
            {summaryOf(exploration)}
          </p>
        )
      )}
      {exploration?.kind === 'enumerate' && <Levels {...exploration} />}
    </Section>
  );
}
