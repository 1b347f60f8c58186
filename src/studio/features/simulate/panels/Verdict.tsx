/** One line over the view: the answer, or what stands in its way, and how far the solve has come. */
import {
  Activity,
  CircleAlert,
  CircleCheck,
  type LucideIcon,
  MousePointerClick,
  Thermometer,
  TriangleAlert,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { Path } from '../../../../grammar/problem.ts';
import type { StudyResults } from '../../../../simulation/results/results.ts';
import { ACCURACIES } from '../../../../simulation/solving/accuracy.ts';
import { showView, studio } from '../../../model/workspace/studio.ts';
import { amountText } from '../../../widgets/controls/amounts.ts';
import { Banner, Button, Progress, Segmented } from '../../../widgets/controls/index.ts';
import { reveal } from '../../shared/problems.ts';
import type { Place } from '../state/kinds.ts';
import { type Fault, solving, useSolving, useStale } from '../state/solving.ts';
import { chooseAccuracy, openCondition, useStudy, useView } from '../state/view.ts';
import { degrees, rough, sentence, within, withinKelvin } from '../state/wording.ts';

const ACCURACY_CHOICES = ACCURACIES.map((value) => ({ value, label: sentence(value).slice(0, -1) }));

interface Answer {
  tone: 'success' | 'warning' | 'danger' | 'plain';
  icon: LucideIcon;
  headline: string;
  detail?: string;
}

/** Below this a part is near enough to yielding that its margin should be looked at. */
const SLIM_MARGIN = 1.5;

function answerOf(results: StudyResults): Answer {
  if (results.type === 'modes')
    return { tone: 'plain', icon: Activity, headline: `First frequency ${rough(results.frequencies[0])} Hz` };
  if (results.type === 'heat') {
    const headline = `Hottest point ${degrees(results.maxTemperature)}`;
    return {
      tone: 'plain',
      icon: Thermometer,
      headline,
      detail: `${withinKelvin(results.error.temperature)} · sheds ${rough(results.heat)} W`,
    };
  }
  const { safetyFactor, error } = results;
  const words = { headline: `Safety factor ${rough(safetyFactor)}`, detail: within(error.maxStress) };
  if (safetyFactor < 1) return { ...words, tone: 'danger', icon: CircleAlert, detail: `${words.detail} · it yields` };
  const isSlim = safetyFactor < Math.max(SLIM_MARGIN, 1 + error.maxStress);
  return isSlim ? { ...words, tone: 'warning', icon: TriangleAlert } : { ...words, tone: 'success', icon: CircleCheck };
}

function Line(): ReactNode {
  const { solved, obstacle, status } = useSolving();
  const stale = useStale();
  if (obstacle && 'step' in obstacle) {
    return (
      <>
        <MousePointerClick aria-hidden />
        <span className="truncate">{obstacle.step}</span>
      </>
    );
  }
  if (!solved) return <span className="muted">{status === 'solving' ? 'Making a first draft…' : 'No result'}</span>;
  const { tone, icon: Icon, headline, detail } = answerOf(solved.results);
  const { mass } = solved.results;
  const isFinal = !stale && status === 'done';
  return (
    <span className="row numeric" data-tone={isFinal ? tone : 'unsettled'}>
      <Icon aria-hidden />
      <strong>{headline}</strong>
      <span className="muted truncate">{[detail, mass && amountText([mass], 'kg')].filter(Boolean).join(' · ')}</span>
      {!isFinal && <span className="state-badge">{stale ? 'Out of date' : 'Draft'}</span>}
    </span>
  );
}

/** The solver's messages start with the support or the load that they are about. */
function placeIn(message: string): Place | null {
  const [, named, count] = message.match(/^(support|load) (\d+)/) ?? [];
  return named ? { list: named === 'load' ? 'loads' : 'supports', index: Number(count) - 1 } : null;
}

function FaultBanner({ fault, path, isAccident }: Fault): ReactNode {
  const place = placeIn(fault);
  const isLoose = fault.includes(' is loose');

  function showText(at: Path): void {
    studio.setState({ view: 'design', showsText: true });
    reveal(at);
  }

  const actions = (
    <>
      {place && <Button onClick={() => openCondition(place)}>Show it</Button>}
      {path && !place && <Button onClick={() => showText(path)}>Show the text</Button>}
      {isLoose && <Button onClick={() => showView('design')}>Open Design</Button>}
      {isAccident && <Button onClick={() => solving().restart()}>Try again</Button>}
    </>
  );
  return (
    <Banner tone="danger" actions={actions}>
      {sentence(fault)}
      {isLoose && ' Make the solids overlap, or let them share a face.'}
    </Banner>
  );
}

export function Verdict(): ReactNode {
  const { solved, status, obstacle, stale } = useSolving();
  const accuracy = useView((state) => state.accuracy);
  const study = useStudy();
  const isRefining = solved !== null && !stale;
  return (
    <div className="verdict-area">
      <div className="verdict-bar">
        <div className="verdict row grow" role="status" aria-label="Verdict" aria-busy={status === 'solving'}>
          <Line />
        </div>
        {status === 'solving' && (
          <Progress
            label={isRefining ? 'Refining' : 'Solving'}
            fraction={isRefining ? solved.progress : undefined}
            onCancel={() => solving().cancel()}
          />
        )}
        {status === 'cancelled' && <Button onClick={() => solving().restart()}>Solve again</Button>}
        {study && <Segmented label="Accuracy" value={accuracy} options={ACCURACY_CHOICES} onChange={chooseAccuracy} />}
      </div>
      {obstacle && 'fault' in obstacle && <FaultBanner {...obstacle} />}
    </div>
  );
}
