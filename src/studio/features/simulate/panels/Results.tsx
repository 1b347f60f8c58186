/** The numbers of a solution, how far to trust them, and what it warns of. */
import { Download, X } from 'lucide-react';
import { type ReactNode, useContext } from 'react';
import { norm } from '../../../../geometry/vector.ts';
import type { StudyResults } from '../../../../simulation/results/results.ts';
import { currentChecked } from '../../../model/commands/editing.ts';
import { download } from '../../../services/files.ts';
import { notify } from '../../../services/notices.ts';
import { figure } from '../../../widgets/controls/amounts.ts';
import { IconButton, Section, UnitsContext } from '../../../widgets/controls/index.ts';
import { useChecked } from '../../shared/hooks.ts';
import { canAddProbe, deleteProbe } from '../state/probes.ts';
import { solving, useSolving, useStale } from '../state/solving.ts';
import { useStudy, useView, view } from '../state/view.ts';
import { degrees, percent, rough, within, withinKelvin } from '../state/wording.ts';

type Reading = [name: string, value: string, error?: string];

const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
const LOADED_BY_SERVICE_WORKER = navigation?.workerStart > 0;

function readingsOf(results: Exclude<StudyResults, { type: 'modes' }>, units: string): Reading[] {
  if (results.type === 'heat') {
    const { maxTemperature, minTemperature, heat, error } = results;
    const off = withinKelvin(error.temperature);
    return [
      ['Hottest', degrees(maxTemperature), off],
      ['Coolest', degrees(minTemperature), off],
      ['Heat to the air', `${rough(heat)} W`, within(error.heat)],
    ];
  }
  const { maxStress, maxDisplacement, strainEnergy, reaction, error } = results;
  return [
    ['Peak stress', `${rough(maxStress)} MPa`, within(error.maxStress)],
    ['Displacement', `${rough(maxDisplacement)} ${units}`, within(error.maxDisplacement)],
    ['Strain energy', `${rough(strainEnergy)} J`, within(error.strainEnergy)],
    ['Reaction force', `${figure(Math.round(100 * norm(reaction)) / 100)} N`],
  ];
}

function trustText(results: StudyResults): string {
  const cells = `${figure(results.cells)} cells, ${figure(results.unknowns)} unknowns.`;
  if (results.type === 'modes')
    return `A frequency may be too high by ${percent(results.error.frequencies)}, by estimate. ${cells}`;
  const balance = results.type === 'heat' ? 'Heat in and heat out' : 'Loads and reactions';
  return `± is the estimated error. ${balance} differ by ${percent(results.imbalance)}. ${cells}`;
}

/** The service worker gives a page what threads need, but only a page that it has loaded. */
function coresText(): string | null {
  if (crossOriginIsolated || navigator.hardwareConcurrency < 2) return null;
  const isMended = navigator.serviceWorker?.controller && !LOADED_BY_SERVICE_WORKER;
  return `Solved on one core. ${isMended ? 'Reload the page to use them all.' : 'This host or browser allows no more.'}`;
}

function Frequencies({ frequencies }: { frequencies: number[] }): ReactNode {
  const shown = useView((state) => state.mode);
  return (
    <ol className="plain-list study-list">
      {frequencies.map((hertz, mode) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a mode is known by its place
        <li key={mode} className="study-row" data-open={mode === shown}>
          <button
            type="button"
            aria-current={mode === shown}
            onClick={() => view().setState({ mode, showing: 'results' })}
          >
            <span className="grow">Mode {mode + 1}</span>
            <span className="numeric">{rough(hertz)} Hz</span>
          </button>
        </li>
      ))}
    </ol>
  );
}

function Readings({ results }: { results: Exclude<StudyResults, { type: 'modes' }> }): ReactNode {
  const units = useContext(UnitsContext);
  const { design = [] } = useChecked().grammar.document;
  const probes =
    results.type === 'heat'
      ? Object.entries(results.probes).map(([id, { temperature }]) => [id, degrees(temperature)])
      : Object.entries(results.probes).map(([id, at]) => [
          id,
          `${rough(at.stress)} MPa, ${rough(at.displacement)} ${units}`,
        ]);
  return (
    <dl className="results numeric">
      {readingsOf(results, units).map(([name, value, error]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
          <dd className="muted small">{error}</dd>
        </div>
      ))}
      {probes.map(([id, value]) => (
        <div key={id} className="probe-reading">
          <dt className="truncate">{id}</dt>
          <dd>{value}</dd>
          {canAddProbe() && design.some((element) => element.id === id) && (
            <dd>
              <IconButton icon={X} label={`Delete ${id}`} onClick={() => deleteProbe(id)} />
            </dd>
          )}
        </div>
      ))}
    </dl>
  );
}

async function exportFields(study: string): Promise<void> {
  const name = `${currentChecked().grammar.document.name || 'Design'} - ${study}.vtu`;
  const bytes = await solving().vtu();
  if (bytes) download(name, bytes, 'application/xml');
  else
    notify('The solution is no longer at hand.', { action: { label: 'Solve again', run: () => solving().restart() } });
}

export function Results(): ReactNode {
  const { solved, status } = useSolving();
  const stale = useStale();
  const study = useStudy();
  if (!solved || !study) return null;
  const { results } = solved;
  const exporting = (
    <IconButton
      icon={Download}
      label="Export the fields as VTU, for ParaView"
      disabled={status !== 'done'}
      onClick={() => exportFields(study.name)}
    />
  );
  return (
    <Section title="Results" summary={stale ? 'out of date' : status !== 'done' && 'draft'} actions={exporting}>
      <div className="stack result-body" aria-busy={status === 'solving'} data-stale={stale}>
        {results.type === 'modes' ? <Frequencies frequencies={results.frequencies} /> : <Readings results={results} />}
        <p className="muted small">{trustText(results)}</p>
        {results.notices.map((notice) => (
          <p key={notice} className="result-notice small">
            {notice}
          </p>
        ))}
        <p className="muted small">{coresText()}</p>
      </div>
    </Section>
  );
}
