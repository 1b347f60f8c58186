/** One line over the view: the answer, or what stands in its way, and how far the solve has come. */
import { MousePointerClick } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Path } from '../../../../grammar/problem.ts';
import { ACCURACIES } from '../../../../simulation/solving/accuracy.ts';
import { showView, studio } from '../../../model/workspace/studio.ts';
import { amountText } from '../../../widgets/controls/amounts.ts';
import { Banner, Button, Progress, Segmented } from '../../../widgets/controls/index.ts';
import { reveal } from '../../shared/problems.ts';
import { conditionsOf, type Place } from '../state/kinds.ts';
import { type Fault, solving, useSolving, useStale } from '../state/solving.ts';
import { chooseAccuracy, openCondition, useStudy, useView } from '../state/view.ts';
import { sentence, withFieldNames } from '../state/wording.ts';
import { answerOf } from './answer.ts';

const ACCURACY_CHOICES = ACCURACIES.map((value) => ({ value, label: sentence(value).slice(0, -1) }));

function Line(): ReactNode {
  const { solved, obstacle, status } = useSolving();
  const stale = useStale();
  const isHeld = conditionsOf(useStudy()).some(({ list }) => list === 'supports');
  if (obstacle && 'step' in obstacle) {
    return (
      <>
        <MousePointerClick aria-hidden />
        <span className="truncate">{obstacle.step}</span>
      </>
    );
  }
  if (!solved) return <span className="muted">{status === 'solving' ? 'Making a first draft…' : 'No result'}</span>;
  const isFinal = !stale && status === 'done';
  const { tone, icon: Icon, headline, detail } = answerOf(solved.results, { isFinal, isHeld });
  const { mass } = solved.results;
  return (
    <span className="row numeric" data-tone={tone}>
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
      {sentence(withFieldNames(fault))}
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
