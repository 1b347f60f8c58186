import { createContext, useContext, useMemo } from 'react';
import { useStore } from 'zustand';
import type { CameraController } from './camera-controller.ts';
import { Projection } from './projection.ts';
import type { SectionPlane } from './section.ts';

export interface ViewportState {
  controller: CameraController;
  width: number;
  height: number;
  maximised: boolean;
  section?: SectionPlane;
}

export const ViewportContext = createContext<ViewportState | null>(null);

/** For a viewport's tools, overlay and children. */
export const useViewport = (): ViewportState => useContext(ViewportContext) as ViewportState;

/** Renders again whenever the camera moves. */
export function useProjection(): Projection {
  const { controller, width, height } = useViewport();
  const view = useStore(controller.store);
  return useMemo(() => new Projection(view, width, height), [view, width, height]);
}
