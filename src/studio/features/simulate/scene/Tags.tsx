/** Words that are pinned to places in the view. */
import type { CSSProperties, ReactNode } from 'react';
import type { Vector } from '../../../../geometry/frame.ts';
import { useProjection } from '../../../widgets/viewport/context.ts';
import type { Ray } from '../../../widgets/viewport/projection.ts';

export interface Tag {
  key: string;
  /** It is pinned to the one that is nearest to the eye. */
  places: Vector[];
  text: string;
  /** A tag with no colour marks a result, with a ring. */
  color?: string;
}

const [TAG_WIDTH, TAG_HEIGHT] = [110, 24];

interface TagsProps {
  tags: Tag[];
  /** Whether the part hides the point from the ray that leads to it. */
  hides(point: Vector, ray: Ray): boolean;
}

export function Tags({ tags, hides }: TagsProps): ReactNode {
  const projection = useProjection();
  const taken: number[][] = [];
  return tags.map(({ key, places, text, color }) => {
    const inView = places.filter((place) => projection.shows(place, 0.97));
    const [at] = inView.sort((a, b) => projection.depthOf(a) - projection.depthOf(b));
    if (!at) return null;
    const [left, top] = projection.project(at);
    let lift = 0;
    while (taken.some(([x, y]) => Math.abs(x - left) < TAG_WIDTH && Math.abs(y - top + lift) < TAG_HEIGHT)) lift += 8;
    taken.push([left, top - lift]);
    const style = { left, top, '--kind': color, '--lift': `${lift + 16}px` } as CSSProperties;
    const isBehind = !color && hides(at, projection.ray([left, top]));
    return (
      <div
        key={key}
        className="pinned"
        data-result={!color}
        data-behind={isBehind}
        data-flipped={left > projection.width - 180}
        style={style}
      >
        <span className="numeric">
          {text}
          {isBehind && <span className="muted"> · hidden</span>}
        </span>
      </div>
    );
  });
}
