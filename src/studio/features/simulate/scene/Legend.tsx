import type { ReactNode } from 'react';
import { figure } from '../../../widgets/controls/amounts.ts';
import { stopsOf } from './colors.ts';
import { type Plotted, valueText } from './plotted.ts';

const STEPS = [1, 0.8, 0.6, 0.4, 0.2, 0];

function deflectionText({ motion, factor }: Plotted): string | null {
  if (!motion) return null;
  if (motion !== 'displacement') return 'Relative motion';
  if (!factor) return 'Drawn at rest';
  return factor === 1 ? 'Deflection × 1' : `Deflection × ${figure(factor)}`;
}

/** `state` says why the result is not the final one, if it is not. */
export function Legend({
  plotted,
  state,
  stale,
}: {
  plotted: Plotted;
  state: string | null;
  stale: boolean;
}): ReactNode {
  const { title, note, unit, low, high, isCapped, palette } = plotted;
  return (
    <figure className="legend" aria-label="Legend" data-stale={stale}>
      <figcaption>
        {title}
        <span className="muted">{[note, unit].filter(Boolean).join(', ')}</span>
      </figcaption>
      <div className="legend-scale">
        <div style={{ background: `linear-gradient(to top, ${stopsOf(palette).join()})` }} />
        <ol className="plain-list numeric">
          {STEPS.map((share) => (
            <li key={share}>
              {share === 1 && isCapped && '≥ '}
              {valueText(plotted, low + share * (high - low))}
            </li>
          ))}
        </ol>
      </div>
      <p className="muted small">{deflectionText(plotted)}</p>
      {state && <p className="state-badge">{state}</p>}
    </figure>
  );
}
