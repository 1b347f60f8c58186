import { PencilRuler, Sparkles } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import type { Candidate } from '../../../explore/candidate.ts';
import { labelOf } from '../../../explore/numbers.ts';
import { Banner, Button, Section, shortNumber } from '../../widgets/controls/index.ts';
import { Viewport } from '../../widgets/viewport/Viewport.tsx';
import { openInDesign } from './design-actions.ts';
import { moreLike } from './explorations.ts';
import { useExplore } from './explore-store.ts';
import { sceneOf, viewPicture } from './pictures.ts';
import { numberOf, type Results, type Row } from './results.ts';
import { amountOf, sentenceOf, titleOf } from './wording.ts';

export function CandidateView({ candidate, cameraLink }: { candidate: Candidate; cameraLink?: string }): ReactNode {
  const picture = useExplore(viewPicture);
  const scene = useMemo(() => sceneOf(candidate, picture), [candidate, picture]);
  return (
    <div className="candidate-view">
      <Viewport
        key={String(scene.plan)}
        label={`View of ${titleOf(candidate)}`}
        fitKey={candidate}
        cameraLink={cameraLink}
        {...scene}
      />
    </div>
  );
}

export function DesignDetails({ row, results }: { row: Row; results: Results }): ReactNode {
  const { candidate, numbers, fault } = row;
  const names = new Set([...results.headline, ...results.names].filter((name) => numbers.has(name)));
  return (
    <Section title={titleOf(candidate)}>
      <CandidateView candidate={candidate} />
      <div className="design-actions">
        <Button icon={Sparkles} onClick={() => moreLike(candidate)}>
          More like this
        </Button>
        <Button variant="primary" icon={PencilRuler} onClick={() => openInDesign(candidate)}>
          Open in Design
        </Button>
      </div>
      {fault && <Banner tone="warning">{sentenceOf(fault.reason)}</Banner>}
      <table className="number-table" aria-label="Measurements">
        <tbody>
          {[...names].map((name) => (
            <tr key={name}>
              <th scope="row" title={`In filters and goals: ${name} = ${shortNumber(numberOf(row, name))}`}>
                {labelOf(name)}
              </th>
              <td>{amountOf(name, numbers.get(name), results.units)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Section>
  );
}
