import { type ReactNode, useEffect, useState } from 'react';
import { useStore } from 'zustand';
import type { Fault, Floor, Place, Rectangle } from '../../../compose/rooms/judge.ts';
import type { RoomPlan } from '../../../compose/rooms/plan-room.ts';
import { keyOf } from '../../../compose/rooms/search.ts';
import { rectangle } from '../../../geometry/polygon.ts';
import { counted } from '../../../grammar/limits.ts';
import { openDocument } from '../../model/files/open.ts';
import { Banner, JobStatus, Segmented } from '../../widgets/controls/index.ts';
import { OpenButtons } from './OpenButtons.tsx';
import { type Figure, PlanPicture } from './pictures.tsx';
import { RoomForm } from './RoomForm.tsx';
import { changeBrief, planning } from './room-planning.ts';

const TONES = { bed: 0, desk: 1, closet: 3, shelf: 4, sofa: 2, chair: 6, table: 5 };

const figure = ([left, front, right, back]: Rectangle, tone: string, caption?: string): Figure => ({
  corners: rectangle([left, front], [right, back]),
  tone,
  caption,
});

function LayoutPicture({ floor, layout, faults = [] }: { floor: Floor; layout: Place[]; faults?: Fault[] }): ReactNode {
  const wrong = faults[0]?.pieces ?? [];
  const figures = [
    figure(floor.room, 'tone-room'),
    figure(floor.swing, 'tone-door', 'door'),
    ...layout.map(({ access }) => figure(access, 'tone-access')),
    ...layout.map(({ space, kind }, piece) =>
      figure(space, wrong.includes(piece) ? 'tone-wrong' : `tone-${TONES[kind]}`, kind),
    ),
  ];
  return <PlanPicture figures={figures} width={200} height={150} />;
}

/** The pieces of a large room are too small for their captions. */
function Legend({ layout }: { layout: Place[] }): ReactNode {
  return [...new Set(layout.map(({ kind }) => kind))].map((kind) => (
    <span key={kind} className="row small legend-entry">
      <PlanPicture figures={[figure([0, 0, 1, 1], `tone-${TONES[kind]}`)]} width={18} height={18} />
      {kind}
    </span>
  ));
}

function Layouts({ plan }: { plan: RoomPlan }): ReactNode {
  const { grammar, floor, layouts, rejected, message } = plan;
  const [asked, setAsked] = useState<'good' | 'rejected'>('good');
  const showing = layouts.length ? asked : 'rejected';
  return (
    <>
      {layouts.length ? (
        <div className="row compose-head">
          <p className="grow" role="status">
            <strong>{message}</strong>
          </p>
          <OpenButtons
            main="gallery"
            grammar={() => grammar}
            moves={layouts[0].moves}
            explore="Show them in the gallery"
            gallery={{
              derivations: layouts.map(({ moves }) => moves),
              note: `${message} The room planner has those that it filtered out, with the reasons.`,
              measure: false,
            }}
          />
        </div>
      ) : (
        <Banner tone="warning">
          {message} Try a larger room, another place for the door, or fewer or smaller pieces.
        </Banner>
      )}
      <div className="row layout-tools">
        <Segmented
          label="Layouts to show"
          value={showing}
          options={[
            { value: 'good', label: 'Layouts', disabled: !layouts.length },
            { value: 'rejected', label: 'Filtered out', disabled: !rejected.length },
          ]}
          onChange={(value) => setAsked(value)}
        />
        <p className="muted small grow">
          {showing === 'good'
            ? 'Dashed floor stays free to use each piece. Click a layout to open it.'
            : 'A few layouts for each reason, with the pieces at fault in red.'}
        </p>
        <Legend layout={(layouts[0] ?? rejected[0])?.layout ?? []} />
      </div>
      <div className="compose-cards layout-cards">
        {showing === 'good'
          ? layouts.map(({ layout, moves }, index) => (
              <button
                key={keyOf(layout)}
                type="button"
                className="compose-card shape-tile"
                onClick={() => openDocument(grammar, moves)}
              >
                <LayoutPicture floor={floor} layout={layout} />
                <span className="muted small">Layout {index + 1}</span>
              </button>
            ))
          : rejected.map(({ layout, faults }) => (
              <figure
                key={keyOf(layout)}
                className="compose-card shape-tile"
                title={faults.map((fault) => fault.message).join('\n')}
              >
                <LayoutPicture floor={floor} layout={layout} faults={faults} />
                <figcaption className="small">
                  {faults[0].message}{' '}
                  {faults.length > 1 && <span className="muted">And {counted(faults.length - 1, 'other fault')}.</span>}
                </figcaption>
              </figure>
            ))}
      </div>
    </>
  );
}

export function RoomTab(): ReactNode {
  const plan = useStore(planning, (state) => state.result);
  useEffect(() => {
    if (!planning.getState().result) changeBrief(() => {});
  }, []);
  return (
    <>
      <RoomForm />
      <div className="compose-main">
        <JobStatus job={planning} />
        {plan && <Layouts plan={plan} />}
      </div>
    </>
  );
}
