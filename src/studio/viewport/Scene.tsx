import { useFrame, useThree } from '@react-three/fiber';
import { type ReactNode, useEffect, useLayoutEffect, useMemo } from 'react';
import type { Object3D } from 'three';
import { useTheme } from '../theme/theme.ts';
import { cameraFor } from './camera.ts';
import { useViewport } from './context.ts';
import { disposeOf, drawPart, hideFadedEdges, LayerDrawing } from './drawing.ts';
import { boundsOfScene, isEmpty } from './extent.ts';
import { Grid } from './grid.ts';
import type { Layer, ViewportProps } from './layer.ts';
import { Lens } from './lens.ts';
import { Paints } from './paints.ts';
import { type Sitter, sitters } from './picture.ts';
import { capOf, clippingPlane, type SectionPlane } from './section.ts';

function Owned({ object }: { object: Object3D }): ReactNode {
  useEffect(() => () => disposeOf(object), [object]);
  return <primitive object={object} />;
}

function DrawnLayer({ layer: { design, look, looks, unseen }, paints }: { layer: Layer; paints: Paints }): ReactNode {
  const invalidate = useThree((state) => state.invalidate);
  const drawing = useMemo(() => new LayerDrawing(design, look, paints), [design, look, paints]);
  useLayoutEffect(() => {
    if (drawing.show(looks)) invalidate();
  }, [drawing, looks, invalidate]);
  useLayoutEffect(() => {
    drawing.hideSolids(Boolean(unseen));
    invalidate();
  }, [drawing, unseen, invalidate]);
  return <Owned object={drawing} />;
}

export interface SceneProps extends Pick<ViewportProps, 'label' | 'layers' | 'part'> {
  section?: SectionPlane;
}

/** Draws only when something that it shows has changed. */
export function Scene({ label, layers, part, section }: SceneProps): ReactNode {
  const { rig } = useViewport();
  const { gl, scene, invalidate, size } = useThree();
  const backdrop = useTheme();
  const paints = useMemo(() => new Paints(backdrop), [backdrop]);
  const grid = useMemo(() => new Grid(backdrop), [backdrop]);
  const drawnPart = useMemo(() => part && drawPart(part, paints), [part, paints]);

  function draw(): void {
    const lens = new Lens(rig.view, size.width, size.height);
    const bounds = boundsOfScene(layers, part);
    const cap = section && !isEmpty(bounds) ? capOf(scene, section, bounds, paints) : undefined;
    paints.resize(size.height, gl.getPixelRatio());
    grid.adapt(lens);
    hideFadedEdges(scene, lens, bounds);
    gl.clippingPlanes = section ? [clippingPlane(section)] : [];
    if (cap) scene.add(cap);
    gl.render(scene, cameraFor(lens, bounds));
    cap?.removeFromParent();
  }

  useFrame(draw, 1);
  useEffect(() => rig.store.subscribe(() => invalidate()), [rig, invalidate]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: these reach the picture only through `draw`
  useEffect(() => invalidate(), [invalidate, section, drawnPart, grid, layers.length, rig]);
  useEffect(
    () => () => {
      paints.dispose();
      grid.material.dispose();
    },
    [paints, grid],
  );
  useEffect(() => {
    const sitter: Sitter = {
      label,
      canvas: gl.domElement,
      pose(pixelRatio, read) {
        const usual = gl.getPixelRatio();
        gl.setPixelRatio(pixelRatio);
        draw();
        read();
        gl.setPixelRatio(usual);
        draw();
      },
    };
    sitters.add(sitter);
    return () => void sitters.delete(sitter);
  });

  return (
    <>
      <Owned object={grid} />
      {drawnPart && <Owned object={drawnPart} />}
      {layers.map((layer) => (
        <DrawnLayer key={layer.name} layer={layer} paints={paints} />
      ))}
    </>
  );
}
