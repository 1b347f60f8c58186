/** What the view adds to the viewport's 3D scene. */
import { useFrame, useThree } from '@react-three/fiber';
import { Fragment, type ReactNode, useLayoutEffect, useMemo, useState } from 'react';
import { useViewport } from '../../../widgets/viewport/context.ts';
import { isAt, type Place } from '../state/kinds.ts';
import type { DrawnSurface } from '../workers/drawn-surface.ts';
import type { Mark } from './marks.ts';
import type { Painted, Plotted } from './plotted.ts';
import { Shaded, subsetOf } from './Shaded.tsx';

const SWING_MS = 1400;
const LIT = '#ffb13d';

interface SceneProps {
  surface: DrawnSurface;
  painted: Painted;
  /** Null while the set-up is shown. */
  plotted: Plotted | null;
  cut: Painted | null;
  stale: boolean;
  swinging: boolean;
  marks: Mark[];
  open: Place | null;
  /** The place in `surface.faces` of the face that is pointed at. */
  lit: number | null;
}

/** The factor of the deflection, which swings to and fro while a mode plays. */
function useFactor(full: number, swinging: boolean): { value: number } {
  const [factor] = useState({ value: full });
  const invalidate = useThree((state) => state.invalidate);
  useLayoutEffect(() => {
    if (!swinging) factor.value = full;
    invalidate();
  }, [factor, full, swinging, invalidate]);
  useFrame(() => {
    if (!swinging) return;
    factor.value = full * Math.sin((2 * Math.PI * performance.now()) / SWING_MS);
    invalidate();
  });
  return factor;
}

function cornersOfFace({ faceIndexes }: DrawnSurface, face: number): number[] {
  const corners: number[] = [];
  faceIndexes.forEach((own, triangle) => {
    if (own === face) corners.push(3 * triangle, 3 * triangle + 1, 3 * triangle + 2);
  });
  return corners;
}

export function Scene({ surface, painted, plotted, cut, stale, swinging, marks, open, lit }: SceneProps): ReactNode {
  const { section } = useViewport();
  const factor = useFactor(plotted?.factor ?? 0, swinging);
  const isPlot = plotted !== null;
  const edges = useMemo(() => isPlot && subsetOf(painted, surface.edges), [isPlot, painted, surface]);
  const face = useMemo(() => lit !== null && subsetOf(painted, cornersOfFace(surface, lit)), [painted, surface, lit]);
  const moved = { factor, section };
  return (
    <>
      {plotted && <Shaded look="body" painted={painted} color={plotted} faded={stale} {...moved} />}
      {plotted && cut && <Shaded look="body" painted={cut} color={plotted} faded={stale} factor={factor} />}
      {edges && <Shaded look="edges" painted={edges} color="#0b1020" opacity={0.55} {...moved} />}
      {marks.map(({ key, color, region, symbols, ...place }) => (
        <Fragment key={key}>
          {region && !plotted && (
            <>
              <Shaded
                look="tint"
                painted={region}
                color={color}
                opacity={isAt(open, place) ? 0.75 : 0.5}
                section={section}
              />
              <Shaded look="hidden" painted={region} color={color} opacity={0.14} section={section} />
            </>
          )}
          {symbols && <Shaded look="symbol" painted={symbols} color={color} factor={factor} />}
          {symbols && !plotted && <Shaded look="hidden" painted={symbols} color={color} opacity={0.25} />}
        </Fragment>
      ))}
      {face && (
        <Shaded
          look="tint"
          painted={face}
          color={plotted ? '#ffffff' : LIT}
          opacity={plotted ? 0.14 : 0.7}
          {...moved}
        />
      )}
    </>
  );
}
