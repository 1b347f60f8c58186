import { type DOMAttributes, type PointerEvent, useEffect, useRef } from 'react';
import type { Point2 } from '../../../geometry/polygon.ts';
import type { Hit, ViewportProps } from './layer.ts';
import type { Ray } from './projection.ts';

/** A press that moves further than this many pixels is a drag, and picks nothing. */
const CLICK_SLACK = 4;

export function pixelIn(element: Element, { clientX, clientY }: { clientX: number; clientY: number }): Point2 {
  const { left, top } = element.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

/** Turns pointer events into picks, and into hovers whenever the face under the pointer changes. */
export function usePicking(
  { onPick, onHover, onPointAt, onClickAt }: ViewportProps,
  rayAt: (pixel: Point2) => Ray,
  pick: (pixel: Point2) => Omit<Hit, 'additive'> | null,
): DOMAttributes<HTMLElement> {
  const press = useRef<Point2 | null>(null);
  const hovered = useRef('');
  const frame = useRef(0);
  useEffect(() => () => cancelAnimationFrame(frame.current), []);

  function hitOf(pixel: Point2, event: PointerEvent): Hit | null {
    const found = pick(pixel);
    return found && { ...found, additive: event.shiftKey || event.ctrlKey || event.metaKey };
  }

  function hover(hit: Hit | null): void {
    const key = hit ? `${hit.layer} ${hit.index} ${hit.normal.map((value) => value.toFixed(3))}` : '';
    if (key !== hovered.current) onHover?.(hit);
    hovered.current = key;
  }

  return {
    onPointerDown(event) {
      press.current = event.button === 0 ? pixelIn(event.currentTarget, event) : null;
    },
    onPointerMove(event) {
      const pixel = pixelIn(event.currentTarget, event);
      const from = press.current;
      if (from && Math.hypot(pixel[0] - from[0], pixel[1] - from[1]) > CLICK_SLACK) press.current = null;
      cancelAnimationFrame(frame.current);
      if (event.buttons) {
        if (!press.current) onPointAt?.(null);
        return;
      }
      frame.current = requestAnimationFrame(() => {
        if (onHover) hover(hitOf(pixel, event));
        onPointAt?.({ pixel, ray: rayAt(pixel) });
      });
    },
    onPointerUp(event) {
      const pixel = pixelIn(event.currentTarget, event);
      if (press.current) {
        onPick?.(hitOf(pixel, event));
        onClickAt?.({ pixel, ray: rayAt(pixel) });
      }
      press.current = null;
    },
    onPointerLeave() {
      cancelAnimationFrame(frame.current);
      hover(null);
      onPointAt?.(null);
    },
  };
}
