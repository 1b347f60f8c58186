import { type RefObject, useEffect, useLayoutEffect, useMemo, useState } from 'react';
import { useDocument } from '../state/document-store.ts';
import { fitted, type Lens, moveCamera, type Size, toPlan, useCamera, usualSize, zoomed } from './camera.ts';
import type { Plan } from './plan.ts';

/** The camera as this pane sees through it. It fits the plan when another is opened, and the wheel zooms it. */
export function useLens(pane: RefObject<SVGSVGElement | null>, plan: Plan): { lens: Lens; refit(): void } {
  const { camera, subject: fittedTo } = useCamera();
  const [size, setSize] = useState<Size>({ width: 0, height: 0 });
  const units = useDocument((state) => state.project.document.units ?? 'mm');
  const subject = `${useDocument((state) => state.opened)} ${plan.rule} ${units}`;
  const refit = (): void => useCamera.setState({ camera: fitted(plan.bounds, size, usualSize(units)), subject });

  useLayoutEffect(() => {
    if (size.width && fittedTo !== subject) refit();
  });

  useEffect(() => {
    const element = pane.current;
    if (!element) return;
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setSize({ width: contentRect.width, height: contentRect.height }),
    );
    const zoom = (event: WheelEvent): void => {
      event.preventDefault();
      const { left, top, width, height } = element.getBoundingClientRect();
      const now = useCamera.getState().camera;
      const about = toPlan({ ...now, width, height }, event.clientX - left, event.clientY - top);
      moveCamera(
        zoomed(now, Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : event.ctrlKey ? 0.01 : 0.0015)), about),
      );
    };
    observer.observe(element);
    element.addEventListener('wheel', zoom, { passive: false });
    return () => {
      observer.disconnect();
      element.removeEventListener('wheel', zoom);
    };
  }, [pane]);

  return { lens: useMemo(() => ({ ...camera, ...size }), [camera, size]), refit };
}
