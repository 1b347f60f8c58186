import { type DOMAttributes, type PointerEvent, useEffect, useRef } from 'react';
import type { Point2 } from '../../../geometry/polygon.ts';
import type { Hit, ViewportProps } from './layer.ts';

/** A press that moves further than this many pixels is a drag, and picks nothing. */
const CLICK_SLACK = 4;

export function pixelIn(element: Element, { clientX, clientY }: { clientX: number; clientY: number }): Point2 {
  const { left, top } = element.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

/** Turns pointer events into picks, and into hovers whenever the face under the pointer changes. */
export function usePicking(
  { onPick, onHover }: Pick<ViewportProps, 'onPick' | 'onHover'>,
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
      if (onHover && !event.buttons) frame.current = requestAnimationFrame(() => hover(hitOf(pixel, event)));
    },
    onPointerUp(event) {
      if (press.current) onPick?.(hitOf(pixelIn(event.currentTarget, event), event));
      press.current = null;
    },
    onPointerLeave() {
      cancelAnimationFrame(frame.current);
      hover(null);
    },
  };
}
