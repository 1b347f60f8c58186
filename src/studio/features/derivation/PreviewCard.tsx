import type { ReactNode } from 'react';
import type { FreeValue, NearMiss } from '../../../engine/results.ts';
import { countText } from '../../../grammar/limits.ts';
import { showMatchAt, stopPreviewing } from '../../model/commands/applying.ts';
import type { Proposal } from '../../model/engine/proposal.ts';
import { currentWorkspace } from '../../model/workspace/studio.ts';
import { NumberField, Slider } from '../../widgets/controls/index.ts';
import { useChoice } from '../shared/hooks.ts';
import { Card } from './Card.tsx';
import { isIdle } from './layers.ts';
import { useAnswer } from './use-answer.ts';

function FreeValueRow({ free, value, onChange }: { free: FreeValue; value: number; onChange(value: number): void }) {
  const { name, min, max, step } = free;
  const onStep = (typed: number): number => (step ? min + step * Math.round((typed - min) / step) : typed);
  return (
    <div className="free-value">
      <span className="truncate" title={name}>
        {name}
      </span>
      <Slider label={`${name} in the preview`} value={value} min={min} max={max} step={step} onChange={onChange} />
      <NumberField
        label={`Exact ${name} in the preview`}
        value={value}
        min={min}
        max={max}
        onCommit={(typed) => onChange(onStep(typed))}
      />
    </div>
  );
}

function MissCard({ rule, miss }: { rule: string; miss: NearMiss }): ReactNode {
  const step = useAnswer('step', rule, (name) => (session) => session.stepWithMatch(name)) ?? null;
  return (
    <Card label="Why no match" onClose={stopPreviewing}>
      <p role="status">{miss.message}</p>
      <p className="miss-legend muted small">
        {miss.fitting.length > 0 && <span data-appearance="matched">fits</span>}
        {miss.offending.length > 0 && <span data-appearance="wrong">does not fit</span>}
        {miss.wanted.length > 0 && <span data-appearance="ghost">what the rule wants</span>}
      </p>
      {step !== null && (
        <p>
          It does match{' '}
          <button type="button" className="text-link" onClick={() => showMatchAt(step, rule)}>
            {step ? `after step ${countText(step)}` : 'the initial design'}
          </button>
          .
        </p>
      )}
    </Card>
  );
}

/** The free values of the previewed application and why it is refused, or why there is none. */
export function PreviewCard({ proposal, miss }: { proposal: Proposal; miss?: NearMiss | null }): ReactNode {
  const values = useChoice((state) => state.values);
  const { rule, application } = proposal;
  if (!application) return miss && <MissCard key={rule} rule={rule} miss={miss} />;

  const { match, free, outcome } = application;
  if (!free.length && !outcome.refusal) return null;
  const title = free.length ? 'Free values' : isIdle(outcome) ? 'Nothing to do here' : 'Refused';
  const current = new Map([...Object.entries(outcome.values), ...Object.entries(values)]);
  return (
    <Card label="Preview" title={title} onClose={stopPreviewing}>
      {free.map((each) => (
        <FreeValueRow
          key={each.name}
          free={each}
          value={Math.min(each.max, Math.max(each.min, current.get(each.name) ?? each.value))}
          onChange={(value) =>
            currentWorkspace().choice.setState({ rule, match: match.key, values: { ...values, [each.name]: value } })
          }
        />
      ))}
      {outcome.refusal && (
        <p role="status" className={isIdle(outcome) ? 'muted' : 'refusal'}>
          {outcome.refusal.message}
        </p>
      )}
    </Card>
  );
}
