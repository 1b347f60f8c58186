import { type ReactNode, useState } from 'react';
import { useStore } from 'zustand';
import type { Decompositions } from '../../../compose/drawings/decompose.ts';
import { type Decomposition, type Heuristic, ranked } from '../../../compose/drawings/ranking.ts';
import { isCurve } from '../../../geometry/element.ts';
import {
  anticlockwise,
  cornerAt,
  distance2,
  type Point2,
  type Polygon,
  perimeter,
  signedArea,
} from '../../../geometry/polygon.ts';
import { counted } from '../../../grammar/limits.ts';
import { Banner, Button, type Choice, JobStatus, Labelled, Section, Select } from '../../widgets/controls/index.ts';
import { useCompose } from './compose-store.ts';
import { decomposing, infer } from './inference.ts';
import { type Figure, PlanPicture } from './pictures.tsx';

const HEURISTICS: Choice<Heuristic>[] = [
  { value: 'similar', label: 'Most alike' },
  { value: 'apart', label: 'No overlaps' },
  { value: 'simple', label: 'Fewest kinds and edges' },
];
const TONES = 5;
const POLYGONS_AT_ONCE = 60;

/** Drawn a little inside its outline, so that polygons which share edges can be told apart. */
function inset(polygon: Polygon, share: number): Polygon {
  const corners = anticlockwise(polygon);
  const gap = (share * signedArea(corners)) / perimeter(corners);
  const inward = (a: Point2, b: Point2): Point2 => [(a[1] - b[1]) / distance2(a, b), (b[0] - a[0]) / distance2(a, b)];
  return corners.map((corner, k) => {
    const [u, v] = [inward(cornerAt(corners, k - 1), corner), inward(corner, cornerAt(corners, k + 1))];
    const reach = gap / Math.max(0.1, 1 + u[0] * v[0] + u[1] * v[1]);
    return [corner[0] + reach * (u[0] + v[0]), corner[1] + reach * (u[1] + v[1])];
  });
}

function DecompositionCard({ decomposition }: { decomposition: Decomposition }): ReactNode {
  const chosen = useCompose((state) => state.chosen);
  const { polygons, name, similar, overlapping, kinds } = decomposition;
  const figures = polygons.map(({ corners, kind }, index) => ({
    corners: inset(corners, overlapping ? 0.15 + 0.2 * (index % 3) : 0.25),
    tone: `tone-${(overlapping ? index : kind) % TONES}`,
  }));
  // Early results are sent again as copies, so the choice is known by its polygons.
  const checked = chosen?.name === name && JSON.stringify(chosen.polygons) === JSON.stringify(polygons);
  const alike = similar === 1 ? 'all alike' : counted(kinds, 'kind');
  return (
    <label className="compose-card shape-tile" title={name}>
      <input type="radio" name="decomposition" checked={checked} onChange={() => infer({ chosen: decomposition })} />
      <PlanPicture figures={figures} width={100} height={80} />
      <span>{name}</span> <span className="muted small truncate">{overlapping ? `${alike}, overlapping` : alike}</span>
    </label>
  );
}

function Polygons({ found }: { found: Decompositions }): ReactNode {
  const [shown, setShown] = useState(POLYGONS_AT_ONCE);
  const drawing = found.decompositions[0].polygons.map(({ corners }): Figure => ({ corners, tone: 'tone-faint' }));
  return (
    <>
      <div className="polygon-list">
        {found.polygons.slice(0, shown).map((corners) => (
          <PlanPicture key={`${corners}`} figures={[...drawing, { corners, tone: 'tone-0' }]} width={56} height={56} />
        ))}
      </div>
      {shown < found.polygons.length && (
        <Button onClick={() => setShown(shown + POLYGONS_AT_ONCE)}>Show more polygons</Button>
      )}
    </>
  );
}

export function DecompositionList(): ReactNode {
  const found = useStore(decomposing, (state) => state.result);
  const heuristic = useCompose((state) => state.heuristic);
  const loose = found?.rest.some(({ type }) => isCurve(type));
  return (
    <>
      {found && (
        <Section title="Polygons" summary={found.polygons.length.toLocaleString('en')} defaultOpen={false}>
          <Polygons found={found} />
        </Section>
      )}
      <Section title="Decompositions" summary={found?.decompositions.length}>
        <JobStatus job={decomposing} />
        {found && (
          <>
            <Labelled label="Best first by">
              <Select
                label="Best first by"
                value={heuristic}
                options={HEURISTICS}
                onChange={(value) => useCompose.setState({ heuristic: value })}
              />
            </Labelled>
            {loose && <Banner>Some lines belong to no polygon. They go into the initial design as they are.</Banner>}
            {found.limits.length > 0 && <p className="muted small">{found.limits.join(' ')}</p>}
            <div className="compose-tiles" role="radiogroup" aria-label="Decomposition">
              {ranked(found.decompositions, heuristic).map((each) => (
                <DecompositionCard key={found.decompositions.indexOf(each)} decomposition={each} />
              ))}
            </div>
          </>
        )}
      </Section>
    </>
  );
}
