import { PencilRuler } from 'lucide-react';
import type { ReactNode } from 'react';
import { nearlyEqual } from '../../../explore/noise.ts';
import { labelOf } from '../../../explore/numbers.ts';
import { Button, Dialog } from '../../widgets/controls/index.ts';
import { CandidateView } from './DesignDetails.tsx';
import { openInDesign } from './design-actions.ts';
import { exploreStore } from './explore-store.ts';
import { numberOf, type Results, type Row } from './results.ts';
import { amountOf, titleOf } from './wording.ts';

const PERCENT = new Intl.NumberFormat('en', { style: 'percent', signDisplay: 'always', maximumSignificantDigits: 3 });

export function Comparison({ rows, results }: { rows: Row[]; results: Results }): ReactNode {
  const close = (): void => exploreStore().setState({ compared: [] });
  const changeIn = (name: string): number =>
    (numberOf(rows[1], name) - numberOf(rows[0], name)) / Math.abs(numberOf(rows[0], name));
  const names = [...new Set([...results.headline, ...results.names])].filter((name) =>
    rows.some(({ numbers }) => numbers.has(name)),
  );
  const differs = (name: string): boolean => !nearlyEqual(numberOf(rows[0], name), numberOf(rows[1], name));
  return (
    <Dialog title="Compare" width={900} onClose={close}>
      <div className="comparison-views">
        {rows.map(({ candidate }) => (
          <div className="stack" key={candidate.name}>
            <div className="row">
              <h3 className="design-card-title grow">{titleOf(candidate)}</h3>
              <Button
                icon={PencilRuler}
                onClick={() => {
                  close();
                  openInDesign(candidate);
                }}
              >
                Open in Design
              </Button>
            </div>
            <CandidateView candidate={candidate} cameraLink="comparison" />
          </div>
        ))}
      </div>
      <table className="number-table comparison-table" aria-label="Differences">
        <thead>
          <tr>
            {['Measurement', ...rows.map(({ candidate }) => titleOf(candidate)), 'Change'].map((heading) => (
              <th scope="col" key={heading}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...names.filter(differs), ...names.filter((name) => !differs(name))].map((name) => (
            <tr key={name}>
              <th scope="row">{labelOf(name)}</th>
              {rows.map(({ candidate, numbers }) => (
                <td key={candidate.name}>{amountOf(name, numbers.get(name), results.units)}</td>
              ))}
              <td>
                {!differs(name) ? 'same' : Number.isFinite(changeIn(name)) ? PERCENT.format(changeIn(name)) : '–'}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Dialog>
  );
}
