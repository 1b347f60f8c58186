import { createContext, useContext, useMemo } from 'react';
import { useStore } from 'zustand';
import { Lens } from './lens.ts';
import type { Rig } from './rig.ts';

export interface ViewportState {
  rig: Rig;
  width: number;
  height: number;
  maximised: boolean;
}

export const ViewportContext = createContext<ViewportState | null>(null);

/** For a viewport's tools, overlay and children. */
export const useViewport = (): ViewportState => useContext(ViewportContext) as ViewportState;

/** Renders again whenever the camera moves. */
export function useLens(): Lens {
  const { rig, width, height } = useViewport();
  const view = useStore(rig.store);
  return useMemo(() => new Lens(view, width, height), [view, width, height]);
}
