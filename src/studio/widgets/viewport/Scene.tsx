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
import { Materials } from './materials.ts';
import { type CapturableView, capturableViews } from './picture.ts';
import { Projection } from './projection.ts';
import { capOf, clippingPlane, type SectionPlane } from './section.ts';

function Owned({ object }: { object: Object3D }): ReactNode {
  useEffect(() => () => disposeOf(object), [object]);
  return <primitive object={object} />;
}

function DrawnLayer({
  layer: { design, appearance, appearances, unseen },
  materials,
}: {
  layer: Layer;
  materials: Materials;
}): ReactNode {
  const invalidate = useThree((state) => state.invalidate);
  const drawing = useMemo(() => new LayerDrawing(design, appearance, materials), [design, appearance, materials]);
  useLayoutEffect(() => {
    if (drawing.show(appearances)) invalidate();
  }, [drawing, appearances, invalidate]);
  useLayoutEffect(() => {
    drawing.hideSolids(Boolean(unseen));
    invalidate();
  }, [drawing, unseen, invalidate]);
  return <Owned object={drawing} />;
}

export interface SceneProps extends Pick<ViewportProps, 'label' | 'layers' | 'part' | 'partUnseen'> {
  section?: SectionPlane;
}

/** Draws only when something that it shows has changed. */
export function Scene({ label, layers, part, partUnseen, section }: SceneProps): ReactNode {
  const { controller } = useViewport();
  const { gl, scene, invalidate, size } = useThree();
  const backdrop = useTheme();
  const materials = useMemo(() => new Materials(backdrop), [backdrop]);
  const grid = useMemo(() => new Grid(backdrop), [backdrop]);
  const drawnPart = useMemo(
    () => (part && !partUnseen ? drawPart(part, materials) : null),
    [part, partUnseen, materials],
  );

  function draw(): void {
    const projection = new Projection(controller.view, size.width, size.height);
    const bounds = boundsOfScene(layers, part);
    const cap = section && !isEmpty(bounds) ? capOf(scene, section, bounds, materials) : undefined;
    materials.resize(size.height, gl.getPixelRatio());
    grid.adapt(projection);
    hideFadedEdges(scene, projection, bounds);
    gl.clippingPlanes = section ? [clippingPlane(section)] : [];
    if (cap) scene.add(cap);
    gl.render(scene, cameraFor(projection, bounds));
    cap?.removeFromParent();
  }

  useFrame(draw, 1);
  useEffect(() => controller.store.subscribe(() => invalidate()), [controller, invalidate]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: these reach the picture only through `draw`
  useEffect(() => invalidate(), [invalidate, section, drawnPart, grid, layers.length, controller]);
  useEffect(
    () => () => {
      materials.dispose();
      grid.material.dispose();
    },
    [materials, grid],
  );
  useEffect(() => {
    const capturable: CapturableView = {
      label,
      canvas: gl.domElement,
      drawAt(pixelRatio, read) {
        const usual = gl.getPixelRatio();
        gl.setPixelRatio(pixelRatio);
        draw();
        read();
        gl.setPixelRatio(usual);
        draw();
      },
    };
    capturableViews.add(capturable);
    return () => void capturableViews.delete(capturable);
  });

  return (
    <>
      <Owned object={grid} />
      {drawnPart && <Owned object={drawnPart} />}
      {layers.map((layer) => (
        <DrawnLayer key={layer.name} layer={layer} materials={materials} />
      ))}
    </>
  );
}
