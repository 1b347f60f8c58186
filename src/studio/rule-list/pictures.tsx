import { ArrowRight } from 'lucide-react';
import { memo, type ReactNode, useEffect, useMemo, useState } from 'react';
import { pack } from '../../geometry/packed.ts';
import { ELEMENT_TYPES } from '../../geometry/types/index.ts';
import type { Grammar } from '../../grammar/grammar.ts';
import { Subject } from '../rule-editor/edits/subject.ts';
import { useChecked } from '../state/checked.ts';
import type { Side } from '../state/editor-store.ts';
import type { Look } from '../viewport/layer.ts';
import { Thumbnail } from '../viewport/Thumbnail.tsx';

const REST_MS = 350;
const MOST_PICTURED = 2000;
const SIZE = 34;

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

interface PictureProps {
  subject: Subject;
  side: Side;
  lookOf?(index: number): Look;
}

function Picture({ subject, side, lookOf }: PictureProps): ReactNode {
  const { dimensions, tolerance } = subject.grammar;
  const written = subject.checked(side).slice(0, MOST_PICTURED);
  const shown = written
    .flatMap(({ repeat }, index) => {
      const length = Math.min(repeat ? subject.reader()(repeat) : 1, MOST_PICTURED / written.length);
      return Array.from({ length }, (_, copy) => ({ index, element: subject.elementOf({ side, index }, copy) }));
    })
    .filter(({ element }) => !ELEMENT_TYPES[element.type].fault(element.sizes, tolerance));
  const looks = shown.map(({ index }) => lookOf?.(index) ?? 'plain');
  // biome-ignore lint/correctness/useExhaustiveDependencies: drawn again only when it would look different
  const layers = useMemo(
    () => [{ name: 'side', design: pack(shown.map((each) => each.element)), looks: new Map(looks.entries()) }],
    [JSON.stringify([shown, looks])],
  );
  if (!shown.length) return <span className="rule-picture-empty" />;
  return <Thumbnail layers={layers} width={SIZE} height={SIZE} plan={dimensions === 2} />;
}

export const RulePicture = memo(function RulePicture({ grammar, index }: { grammar: Grammar; index: number }) {
  const rule = grammar.rules[index];
  const subject = new Subject(grammar, index);
  const kept = new Set(rule.rhs.filter((element) => element.keeps).map((element) => element.like));
  return (
    <span className="rule-picture" aria-hidden>
      <Picture subject={subject} side="lhs" lookOf={(place) => (kept.has(place) ? 'kept' : 'plain')} />
      <ArrowRight />
      <Picture subject={subject} side="rhs" lookOf={(place) => (rule.rhs[place].keeps ? 'kept' : 'added')} />
    </span>
  );
});

export const DesignPicture = memo(function DesignPicture({ grammar }: { grammar: Grammar }) {
  return (
    <span className="rule-picture" aria-hidden>
      <Picture subject={new Subject(grammar, null)} side="design" />
    </span>
  );
});
