import { type ReactNode, useMemo } from 'react';
import { isPolygonal } from '../../../compose/relations/vocabulary-shape.ts';
import { type Element, endsOf, isCurve, isSolid, profileOf } from '../../../geometry/element.ts';
import { transformPoint } from '../../../geometry/frame.ts';
import { pack } from '../../../geometry/packed.ts';
import type { Point2, Polygon } from '../../../geometry/polygon.ts';
import type { Layer } from '../../widgets/viewport/layer.ts';
import { Thumbnail } from '../../widgets/viewport/Thumbnail.tsx';

export interface Figure {
  corners: Polygon;
  /** A class of compose.css. */
  tone: string;
  caption?: string;
}

interface Size {
  width: number;
  height: number;
}

const MARGIN = 4;
/** More would stall the page, and show as a blot. */
const MOST_FIGURES = 5000;

const spanOf = (corners: Polygon, axis: number): Point2 =>
  corners.reduce(
    ([low, high], corner) => [Math.min(low, corner[axis]), Math.max(high, corner[axis])],
    [Infinity, -Infinity],
  );

const LETTER_WIDTH = 4.6;
const LETTER_HEIGHT = 7;

/** Along the figure, if it fits there. */
function Caption({ text, corners }: { text: string; corners: Polygon }): ReactNode {
  const [[left, right], [top, bottom]] = [spanOf(corners, 0), spanOf(corners, 1)];
  const [x, y, wide, high] = [(left + right) / 2, (top + bottom) / 2, right - left, bottom - top];
  const length = LETTER_WIDTH * text.length;
  if (Math.max(wide, high) < length || Math.min(wide, high) < LETTER_HEIGHT) return null;
  return (
    <text x={x} y={y} transform={wide < length || high > 1.3 * wide ? `rotate(-90 ${x} ${y})` : undefined}>
      {text}
    </text>
  );
}

/** Polygons and lines in plan, fitted to the picture. */
export function PlanPicture({ figures, width, height }: Size & { figures: readonly Figure[] }): ReactNode {
  const all = figures.flatMap(({ corners }) => corners);
  const [[left, right], [bottom, top]] = [spanOf(all, 0), spanOf(all, 1)];
  const scale = Math.min((width - 2 * MARGIN) / (right - left), (height - 2 * MARGIN) / (top - bottom));
  const onPage = (x: number, y: number): [number, number] => [
    width / 2 + scale * (x - (left + right) / 2),
    height / 2 - scale * (y - (bottom + top) / 2),
  ];
  return (
    <svg className="plan-picture" viewBox={`0 0 ${width} ${height}`} width={width} height={height} aria-hidden>
      {figures.slice(0, MOST_FIGURES).map(({ corners, tone, caption }, index) => {
        const drawn = corners.map((corner) => onPage(...corner));
        return (
          // biome-ignore lint/suspicious/noArrayIndexKey: figures have no identity but their place
          <g key={index}>
            <polygon className={tone} points={drawn.join(' ')} />
            {caption && <Caption text={caption} corners={drawn} />}
          </g>
        );
      })}
    </svg>
  );
}

interface DesignPictureProps extends Size {
  design: readonly Element[];
  /** Whether the design is only upright prisms and lines. */
  flat: boolean;
  /** So many of the last solids are shown as added. */
  added?: number;
  /** What the design will become, drawn faintly behind it. */
  ghost?: readonly Element[];
}

function figuresOf(design: readonly Element[], firstAdded: number): Figure[] {
  const prisms = design.filter(isPolygonal);
  const cornersOf = (prism: Element): Polygon =>
    profileOf(prism).map((corner) => {
      const [x, y] = transformPoint(prism.frame, [...corner, 0]);
      return [x, y];
    });
  return [
    ...prisms.map((prism, index) => ({
      corners: cornersOf(prism),
      tone: index < firstAdded ? 'tone-0' : 'tone-added',
    })),
    ...design
      .filter(({ type }) => isCurve(type))
      .map((line): Figure => ({ corners: endsOf(line).map(([x, y]) => [x, y]), tone: 'tone-line' })),
  ];
}

export function DesignPicture({ design, flat, added = 0, ghost, width, height }: DesignPictureProps): ReactNode {
  const drawn = useMemo(() => {
    const solids = design.filter(({ type }) => isSolid(type));
    const firstAdded = solids.length - added;
    const faint = (figure: Figure): Figure => ({ ...figure, tone: 'tone-faint' });
    if (flat) return { figures: [...figuresOf(ghost ?? [], 0).map(faint), ...figuresOf(design, firstAdded)] };
    const appearances = new Map(solids.slice(firstAdded).map((solid) => [design.indexOf(solid), 'added' as const]));
    const layers: Layer[] = [{ name: 'design', design: pack(design), appearances }];
    if (ghost) layers.push({ name: 'ghost', design: pack(ghost.slice(design.length)), appearance: 'ghost' });
    return { layers };
  }, [design, flat, added, ghost]);
  if (drawn.figures) return <PlanPicture figures={drawn.figures} width={width} height={height} />;
  return <Thumbnail layers={drawn.layers} width={width} height={height} />;
}

export const isFlat = (design: readonly Element[]): boolean =>
  design.every((element) => (isPolygonal(element) ? element.frame[10] > 1 - 1e-9 : !isSolid(element.type)));
