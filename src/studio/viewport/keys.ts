import { add, scaled } from '../../geometry/vector.ts';
import type { Shortcut } from '../state/shortcuts.ts';
import { axesOf, STANDARD_VIEWS } from './lens.ts';
import type { Rig } from './rig.ts';

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const TURN = 15;
const ZOOM = 1.25;

/** The keys that move a camera. Arrows have other uses, so they do so only in a view that was reached with Tab. */
export function cameraShortcuts(rig: Rig, isMeant: () => boolean, isTabbedTo: () => boolean): Shortcut[] {
  const arrow = ({ key }: KeyboardEvent): number[] => ARROWS[key as keyof typeof ARROWS];
  const when =
    (condition: () => boolean, act: (event: KeyboardEvent) => void) =>
    (event: KeyboardEvent): unknown =>
      condition() && act(event);

  function orbit(event: KeyboardEvent): void {
    const [across, upward] = arrow(event);
    const { azimuth, elevation } = rig.view;
    rig.move({ azimuth: azimuth - TURN * across, elevation: Math.max(-90, Math.min(90, elevation - TURN * upward)) });
  }

  function pan(event: KeyboardEvent): void {
    const [across, upward] = arrow(event);
    const { right, up } = axesOf(rig.view);
    const { target, span } = rig.view;
    rig.move({ target: add(target, scaled(add(scaled(right, across), scaled(up, upward)), -span / 10)) });
  }

  return [
    { keys: 'F', label: 'Fit', run: when(isMeant, () => rig.fit()) },
    { keys: 'O', label: 'Orthographic or perspective', run: when(isMeant, () => rig.toggleProjection()) },
    ...Object.entries(STANDARD_VIEWS).map(([name, bearing], place) => ({
      keys: String(place),
      label: `${name} view`,
      run: when(isMeant, () => rig.fit(bearing)),
    })),
    { keys: ['+', '='], label: 'Zoom in', run: when(isMeant, () => rig.move({ span: rig.view.span / ZOOM })) },
    { keys: '-', label: 'Zoom out', run: when(isMeant, () => rig.move({ span: rig.view.span * ZOOM })) },
    { keys: Object.keys(ARROWS), label: 'Orbit, after Tab to a view', run: when(isTabbedTo, orbit) },
    { keys: Object.keys(ARROWS).map((key) => `Shift+${key}`), label: 'Pan', run: when(isTabbedTo, pan) },
  ];
}
