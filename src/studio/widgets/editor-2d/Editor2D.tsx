import {
  type ComponentProps,
  type PointerEvent,
  type ReactNode,
  type Ref,
  useEffect,
  useEffectEvent,
  useImperativeHandle,
  useRef,
} from 'react';
import type { Vector } from '../../../geometry/frame.ts';
import { distance } from '../../../geometry/vector.ts';
import { type Camera, toPlane, type View2D, zoomed } from './camera.ts';
import { type Axes, Grid } from './Grid.tsx';
import './Editor2D.css';

/** What a press begins. Its points are in the plane as that lay on the screen at the press. */
export interface Gesture {
  /** Whether dragging moves the view. */
  pans?: boolean;
  drag?(pointer: Vector, event: PointerEvent): void;
  /** The pointer is let go after a drag. */
  drop?(pointer: Vector, event: PointerEvent): void;
  /** The pointer is let go without having moved. */
  click?(): void;
  cancel?(): void;
}

export interface Editor2DHandle {
  /** False if no gesture was under way. */
  cancelGesture(): boolean;
}

interface Editor2DProps extends Omit<ComponentProps<'svg'>, 'ref'> {
  view: View2D;
  onCamera(camera: Camera): void;
  gridStep: number;
  axes?: Axes;
  /** Whether the wheel zooms. In a panel it is left to scroll. */
  zooms?: boolean;
  /** Null passes over the press. */
  onPress(pointer: Vector, event: PointerEvent): Gesture | null;
  /** Told of every move of the pointer, pressed or not. */
  onTrack?(pointer: Vector, event: PointerEvent): void;
  onRelease?(): void;
  ref?: Ref<Editor2DHandle>;
}

/** A press that moves fewer pixels than this is a click. */
const CLICK_PIXELS = 4;

/** A plane with a grid, to pan, zoom and drag things in. Its children draw on it, in screen coordinates. */
export function Editor2D(props: Editor2DProps): ReactNode {
  const { view, onCamera, gridStep, axes = 'xy', zooms, onPress, onTrack, onRelease, ref, ...drawing } = props;
  const { className = '', children, ...attributes } = drawing;
  const svg = useRef<SVGSVGElement>(null);
  const press = useRef<{ gesture: Gesture; view: View2D; from: Vector; moved: boolean } | null>(null);

  function pointerOf({ clientX, clientY }: { clientX: number; clientY: number }, through = view): Vector {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(svg.current?.getScreenCTM()?.inverse());
    return toPlane(through, x, y);
  }

  function onPointerDown(event: PointerEvent): void {
    const from = pointerOf(event);
    const gesture = onPress(from, event);
    if (!gesture) return;
    press.current = { gesture, view, from, moved: false };
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  function onPointerMove(event: PointerEvent): void {
    onTrack?.(pointerOf(event), event);
    if (!press.current) return;
    const { gesture, from, view: pressed } = press.current;
    const { x, y, pixel } = pressed;
    const pointer = pointerOf(event, pressed);
    press.current.moved ||= distance(pointer, from) > CLICK_PIXELS * pixel;
    if (!press.current.moved) return;
    if (gesture.pans) onCamera({ x: x + from[0] - pointer[0], y: y + from[1] - pointer[1], pixel });
    gesture.drag?.(pointer, event);
  }

  function onPointerUp(event: PointerEvent): void {
    const { current } = press;
    if (current?.moved) current.gesture.drop?.(pointerOf(event, current.view), event);
    else current?.gesture.click?.();
    release();
  }

  function release(): void {
    press.current = null;
    onRelease?.();
  }

  useImperativeHandle(ref, () => ({
    cancelGesture() {
      if (!press.current) return false;
      press.current.gesture.cancel?.();
      release();
      return true;
    },
  }));

  // Several turns of the wheel can come before the next rendering.
  const wheeled = useRef<{ from: View2D; to: View2D } | null>(null);
  const onWheel = useEffectEvent((event: WheelEvent): void => {
    event.preventDefault();
    const now = wheeled.current?.from === view ? wheeled.current.to : view;
    const speed = event.deltaMode ? 0.05 : event.ctrlKey ? 0.01 : 0.0015;
    const camera = zoomed(now, Math.exp(-event.deltaY * speed), pointerOf(event, now));
    wheeled.current = { from: view, to: { ...view, ...camera } };
    onCamera(camera);
  });

  // React's own listener is passive, and so could not keep the page from scrolling.
  useEffect(() => {
    const listening = new AbortController();
    if (zooms) svg.current?.addEventListener('wheel', onWheel, { passive: false, signal: listening.signal });
    return () => listening.abort();
  }, [zooms]);

  return (
    // biome-ignore lint/a11y/noSvgWithoutTitle: its role and name come with the attributes
    <svg
      ref={svg}
      className={`editor-2d ${className}`}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onPointerUp={onPointerUp}
      onPointerCancel={release}
      {...attributes}
    >
      <Grid view={view} step={gridStep} axes={axes} />
      {children}
    </svg>
  );
}
