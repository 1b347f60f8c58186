import { add, scaled } from '../../../geometry/vector.ts';
import type { Shortcut } from '../controls/shortcuts.ts';
import type { CameraController } from './camera-controller.ts';
import { axesOf, STANDARD_VIEWS } from './projection.ts';

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const TURN = 15;
const ZOOM = 1.25;

/** The keys that move a camera. Arrows have other uses, so they do so only in a view that was reached with Tab. */
export function cameraShortcuts(
  controller: CameraController,
  isMeant: () => boolean,
  isTabbedTo: () => boolean,
): Shortcut[] {
  const arrow = ({ key }: KeyboardEvent): number[] => ARROWS[key as keyof typeof ARROWS];
  const when =
    (condition: () => boolean, act: (event: KeyboardEvent) => void) =>
    (event: KeyboardEvent): unknown =>
      condition() && act(event);

  function orbit(event: KeyboardEvent): void {
    const [across, upward] = arrow(event);
    const { azimuth, elevation } = controller.view;
    controller.move({
      azimuth: azimuth - TURN * across,
      elevation: Math.max(-90, Math.min(90, elevation - TURN * upward)),
    });
  }

  function pan(event: KeyboardEvent): void {
    const [across, upward] = arrow(event);
    const { right, up } = axesOf(controller.view);
    const { target, span } = controller.view;
    controller.move({ target: add(target, scaled(add(scaled(right, across), scaled(up, upward)), -span / 10)) });
  }

  return [
    { keys: 'F', label: 'Fit', run: when(isMeant, () => controller.fit()) },
    { keys: 'O', label: 'Orthographic or perspective', run: when(isMeant, () => controller.toggleProjection()) },
    ...Object.entries(STANDARD_VIEWS).map(([name, viewDirection], place) => ({
      keys: String(place),
      label: `${name} view`,
      run: when(isMeant, () => controller.fit(viewDirection)),
    })),
    {
      keys: ['+', '='],
      label: 'Zoom in',
      run: when(isMeant, () => controller.move({ span: controller.view.span / ZOOM })),
    },
    { keys: '-', label: 'Zoom out', run: when(isMeant, () => controller.move({ span: controller.view.span * ZOOM })) },
    { keys: Object.keys(ARROWS), label: 'Orbit, after Tab to a view', run: when(isTabbedTo, orbit) },
    { keys: Object.keys(ARROWS).map((key) => `Shift+${key}`), label: 'Pan', run: when(isTabbedTo, pan) },
  ];
}
