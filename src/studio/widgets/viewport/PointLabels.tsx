import { type ReactNode, useMemo } from 'react';
import { isSizeless } from '../../../geometry/element.ts';
import { originOf } from '../../../geometry/frame.ts';
import { elementAt } from '../../../geometry/packed.ts';
import { useProjection } from './context.ts';
import type { Layer } from './layer.ts';

/** More labels than this cannot be read; the dots' colours still tell them apart. */
const MOST_LABELS = 40;
const MOST_CANDIDATES = 2000;

function labelledIn({
  name,
  design,
  appearance,
}: Layer): { key: string; label: string; at: ReturnType<typeof originOf> }[] {
  const wanted = design.shapes.map(({ type, label }) => label && isSizeless(type));
  if (appearance === 'ghost' || !wanted.some(Boolean)) return [];
  const indexes = [...design.shapeIndexes.keys()].filter((index) => wanted[design.shapeIndexes[index]]);
  return (indexes.length > MOST_CANDIDATES ? [] : indexes).map((index) => {
    const { label, frame } = elementAt(design, index);
    return { key: `${name} ${index}`, label: label ?? '', at: originOf(frame) };
  });
}

export function PointLabels({ layers }: { layers: readonly Layer[] }): ReactNode {
  const projection = useProjection();
  const shown = useMemo(() => layers.flatMap(labelledIn), [layers]).filter(({ at }) => projection.shows(at));
  if (shown.length > MOST_LABELS) return null;
  const taken = new Set<string>();
  return shown.map(({ key, label, at }) => {
    const [left, top] = projection.project(at);
    const place = `${Math.round(left / 28)} ${Math.round(top / 14)}`;
    if (taken.has(place)) return null;
    taken.add(place);
    return (
      <span key={key} className="viewport-label truncate" style={{ left, top }} aria-hidden>
        {label}
      </span>
    );
  });
}
