import { ArrowRight } from 'lucide-react';
import { memo, type ReactNode, useEffect, useMemo, useState } from 'react';
import { pack } from '../../../geometry/packed.ts';
import type { Grammar } from '../../../grammar/grammar.ts';
import { type DrawnSide, drawnSides } from '../../model/edits/drawn.ts';
import { Subject } from '../../model/edits/subject.ts';
import type { Appearance } from '../../widgets/viewport/layer.ts';
import { Thumbnail } from '../../widgets/viewport/Thumbnail.tsx';
import { useChecked } from '../shared/hooks.ts';

const REST_MS = 350;
const MOST_PICTURED = 2000;
const SIZE = 36;

/** The grammar once edits have paused, so that pictures do not compete with a drag. */
export function useRestingGrammar(): Grammar {
  const { grammar } = useChecked();
  const [resting, setResting] = useState(grammar);
  useEffect(() => {
    const rest = setTimeout(() => setResting(grammar), REST_MS);
    return () => clearTimeout(rest);
  }, [grammar]);
  return resting.rules.length === grammar.rules.length ? resting : grammar;
}

function Picture({ drawn: { copies, fates, side }, plan }: { drawn: DrawnSide; plan: boolean }): ReactNode {
  const shows = ({ valid, element }: DrawnSide['copies'][number]): boolean =>
    valid && (side !== 'design' || element.role !== 'cut');
  const places = [...copies.keys()].filter((place) => shows(copies[place])).slice(0, MOST_PICTURED);
  const elements = places.map((place) => copies[place].element);
  // At this size only what is new needs to stand out.
  const appearances = places.map(
    (place): Appearance => (side === 'lhs' && fates[place] === 'removed' ? 'plain' : fates[place]),
  );
  // biome-ignore lint/correctness/useExhaustiveDependencies: drawn again only when it would look different
  const layers = useMemo(
    () => [{ name: side, design: pack(elements), appearances: new Map(appearances.entries()) }],
    [JSON.stringify([elements, appearances])],
  );
  if (!elements.length) return <span className="rule-picture-empty" />;
  return <Thumbnail layers={layers} width={side === 'design' ? 2 * SIZE : SIZE} height={SIZE} plan={plan} />;
}

export const RulePicture = memo(function RulePicture({ grammar, index }: { grammar: Grammar; index: number }) {
  const { lhs, rhs } = drawnSides(new Subject(grammar, index));
  return (
    <span className="rule-picture" aria-hidden>
      <Picture drawn={lhs} plan={grammar.dimensions === 2} />
      <ArrowRight />
      <Picture drawn={rhs} plan={grammar.dimensions === 2} />
    </span>
  );
});

export const DesignPicture = memo(function DesignPicture({ grammar }: { grammar: Grammar }) {
  const pictured = grammar.design.length > MOST_PICTURED ? { ...grammar, design: [] } : grammar;
  return (
    <span className="rule-picture" aria-hidden>
      <Picture drawn={drawnSides(new Subject(pictured, null)).design} plan={grammar.dimensions === 2} />
    </span>
  );
});
