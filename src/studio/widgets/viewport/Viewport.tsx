import { type ReactNode, useEffect, useLayoutEffect, useMemo, useState } from 'react';
import { useShortcuts } from '../controls/shortcuts.ts';
import { useSize } from '../controls/use-size.ts';
import { type AttachedViewport, type CameraController, controllerFor } from './camera-controller.ts';
import { ViewportContext } from './context.ts';
import { boundsOfScene, outlineOf } from './extent.ts';
import { cameraShortcuts } from './keys.ts';
import type { ViewportProps } from './layer.ts';
import { Orbit } from './Orbit.tsx';
import { PointLabels } from './PointLabels.tsx';
import { pickAt } from './pick.ts';
import { usePicking } from './pointer.ts';
import { Projection, STANDARD_VIEWS } from './projection.ts';
import { Scene } from './Scene.tsx';
import { ViewCube } from './ViewCube.tsx';
import { type Cut, CutControls, GridScale, planeOf, ViewTools } from './ViewTools.tsx';
import { WebGLCanvas } from './WebGLCanvas.tsx';
import { hasWebGL } from './webgl.ts';
import './Viewport.css';

/** Tells the controller what this viewport shows, so that it can fit the camera to it. */
function useFitting(
  controller: CameraController,
  root: HTMLElement | null,
  props: ViewportProps,
  width: number,
  height: number,
): void {
  const { layers, part, fitKey, plan, steady } = props;
  const [attached] = useState<AttachedViewport>({ outline: () => [], isSteady: () => false, width, height });
  useLayoutEffect(() => {
    attached.outline = () => outlineOf(layers, part);
    // Nothing slides away from under the pointer.
    attached.isSteady = () => Boolean(steady || root?.matches(':hover'));
  });
  useEffect(() => {
    if (!width || !height) return;
    controller.viewports.add(Object.assign(attached, { width, height }));
    controller.resized();
    return () => void controller.viewports.delete(attached);
  }, [controller, attached, width, height]);
  useEffect(
    () => controller.refit({ ...STANDARD_VIEWS[plan ? 'Top' : 'Isometric'], orthographic: Boolean(plan) }),
    [controller, plan],
  );
  // biome-ignore lint/correctness/useExhaustiveDependencies: the key is there only to ask for this
  useEffect(() => controller.refit(), [controller, fitKey]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the controller reads them through `attached`
  useEffect(() => controller.follow(), [controller, layers, part]);
}

/** Keys go to the viewport under the pointer, or else to the one with the focus. */
function isMeant(root: HTMLElement | null): boolean {
  const meant = document.querySelector('.viewport:hover') ?? document.querySelector('.viewport:focus-within');
  return root === (meant ?? [...document.querySelectorAll('.viewport')].at(-1));
}

export function Viewport(props: ViewportProps): ReactNode {
  const { label, layers, part, partUnseen, cameraLink, plan, tools, overlay, unlabelled, onSection, children } = props;
  const [root, setRoot] = useState<HTMLElement | null>(null);
  const [maximised, setMaximised] = useState(false);
  const [cut, setCut] = useState<Cut | null>(null);
  const [tabbedTo, setTabbedTo] = useState(false);
  const { width, height } = useSize(root);
  const controller = useMemo(() => controllerFor(cameraLink), [cameraLink]);
  const bounds = useMemo(() => boundsOfScene(layers, part), [layers, part]);
  const section = useMemo(() => (cut ? planeOf(cut, bounds) : undefined), [cut, bounds]);
  const state = useMemo(
    () => ({ controller, width, height, maximised, section }),
    [controller, width, height, maximised, section],
  );
  const projection = (): Projection => new Projection(controller.view, width, height);
  const picking = usePicking(
    props,
    (pixel) => projection().ray(pixel),
    (pixel) => pickAt(layers, projection(), pixel, section),
  );

  useFitting(controller, root, props, width, height);
  useEffect(() => onSection?.(section), [onSection, section]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: another subject is shown whole
  useEffect(() => setCut(null), [props.fitKey]);
  useShortcuts('3D views', [
    { keys: 'Drag', label: 'Orbit (right button: pan; wheel: zoom)' },
    ...cameraShortcuts(
      controller,
      () => isMeant(root),
      () => tabbedTo,
    ),
    { keys: 'Escape', label: 'Restore a maximised view', run: () => maximised && setMaximised(false) },
  ]);

  return (
    <ViewportContext value={state}>
      <section
        ref={setRoot}
        className="view-frame viewport"
        aria-label={label}
        data-maximised={maximised}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys move its camera
        tabIndex={0}
        data-tabbed-to={tabbedTo}
        onFocus={({ target }) => setTabbedTo(target === root && target.matches(':focus-visible'))}
        onBlur={() => setTabbedTo(false)}
      >
        <div className="viewport-stage" {...picking}>
          <WebGLCanvas>
            <Orbit plan={plan} />
            <Scene label={label} layers={layers} part={part} partUnseen={partUnseen} section={section} />
            {children}
          </WebGLCanvas>
        </div>
        {hasWebGL() && width > 0 && (
          <div className="viewport-overlay">
            {!unlabelled && <PointLabels layers={layers} />}
            <GridScale />
            {overlay}
            <ViewCube />
            <ViewTools cut={cut} onCut={setCut} onMaximise={() => setMaximised(!maximised)} />
            {cut && <CutControls cut={cut} onCut={setCut} bounds={bounds} />}
          </div>
        )}
        {tools && <div className="viewport-tools">{tools}</div>}
      </section>
    </ViewportContext>
  );
}
