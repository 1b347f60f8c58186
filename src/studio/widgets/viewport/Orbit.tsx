import { OrbitControls } from '@react-three/drei/core/OrbitControls.js';
import { type ComponentRef, type ReactNode, useEffect, useRef } from 'react';
import { MOUSE, type PerspectiveCamera, TOUCH } from 'three';
import { atan2Degrees } from '../../../geometry/frame.ts';
import { useViewport } from './context.ts';
import { FIELD_OF_VIEW, Projection, SPAN_PER_DISTANCE } from './projection.ts';

/** Straight down, the controls could not tell which way round the view is. */
const STEEPEST = 89.999;

/** Mouse and touch. They move a stand-in camera, so that one controller serves several views and both projections. */
export function Orbit({ plan }: { plan?: boolean }): ReactNode {
  const { controller } = useViewport();
  const controls = useRef<ComponentRef<typeof OrbitControls>>(null);
  const orbiting = useRef(false);

  useEffect(() => {
    function updateControls(): void {
      if (!controls.current || orbiting.current) return;
      const { view } = controller;
      const camera = controls.current.object as PerspectiveCamera;
      const elevation = Math.max(-STEEPEST, Math.min(STEEPEST, view.elevation));
      controls.current.target.set(...view.target);
      camera.up.set(0, 0, 1);
      camera.position.set(...new Projection({ ...view, elevation }, 1, 1).eye);
      camera.lookAt(controls.current.target);
      camera.updateMatrixWorld();
      Object.assign(camera, { fov: FIELD_OF_VIEW, near: view.span / 100, far: view.span * 100 });
      camera.updateProjectionMatrix();
    }
    updateControls();
    return controller.store.subscribe(updateControls);
  }, [controller]);

  function readControls(): void {
    if (!controls.current || !orbiting.current) return;
    const { object, target } = controls.current;
    const offset = object.position.clone().sub(target);
    const elevation = atan2Degrees(offset.z, Math.hypot(offset.x, offset.y));
    controller.move({
      target: target.toArray(),
      span: offset.length() * SPAN_PER_DISTANCE,
      azimuth: atan2Degrees(offset.y, offset.x),
      elevation: Math.abs(elevation) > STEEPEST - 0.01 ? Math.sign(elevation) * 90 : elevation,
    });
  }

  return (
    <OrbitControls
      ref={controls}
      enableDamping={false}
      zoomToCursor
      zoomSpeed={2}
      rotateSpeed={0.6}
      minDistance={1e-3}
      maxDistance={1e12}
      minPolarAngle={1e-5}
      maxPolarAngle={Math.PI - 1e-5}
      mouseButtons={{
        LEFT: plan ? MOUSE.PAN : MOUSE.ROTATE,
        MIDDLE: MOUSE.PAN,
        RIGHT: plan ? MOUSE.ROTATE : MOUSE.PAN,
      }}
      touches={{ ONE: plan ? TOUCH.PAN : TOUCH.ROTATE, TWO: TOUCH.DOLLY_PAN }}
      onStart={() => {
        orbiting.current = true;
      }}
      onChange={readControls}
      onEnd={() => {
        orbiting.current = false;
      }}
    />
  );
}
