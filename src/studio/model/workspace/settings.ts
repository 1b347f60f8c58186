/** How the rule editor is set: its tool, its snapping and its aids. */
import { create } from 'zustand';
import type { Side } from './editor.ts';

export type Tool = 'move' | 'turn' | 'resize';

export interface Snapping {
  toGrid: boolean;
  /** Undefined for a step that suits the zoom. */
  gridStep?: number;
  toAngle: boolean;
  angleStep: number;
  toElements: boolean;
}

export interface Aids {
  ghost: boolean;
  localAxes: boolean;
  tags: boolean;
  linkedCameras: boolean;
}

interface ToolState extends Snapping, Aids {
  tool: Tool;
  /** Whether the next click on a face places the selection there. */
  placing: boolean;
  patterning: boolean;
  pastable: boolean;
  /** The side last worked on, where a paste goes. */
  side: Side;
}

export const useTools = create<ToolState>(() => ({
  tool: 'move',
  placing: false,
  patterning: false,
  pastable: false,
  side: 'rhs',
  toGrid: true,
  toAngle: true,
  angleStep: 5,
  toElements: true,
  ghost: true,
  localAxes: false,
  tags: true,
  linkedCameras: true,
}));
