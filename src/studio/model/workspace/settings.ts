/** How the user likes to work. It holds for every grammar that is opened. */
import { LIMITS } from '../../../grammar/limits.ts';
import { preferences } from '../../services/state/preferences.ts';
import { Store } from '../../services/state/store.ts';
import type { ChosenBy } from '../engine/proposal.ts';

export type Tool = 'move' | 'turn' | 'resize';
export type DrawingTool = 'select' | 'line' | 'polyline' | 'rectangle' | 'polygon' | 'label';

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

interface SettingsState extends Snapping, Aids {
  tool: Tool;
  drawingTool: DrawingTool;
  polygonSides: number;
  pointLabel: string;
  elementLimit: number;
  ruleBy: ChosenBy;
  matchBy: ChosenBy;
  valuesBy: ChosenBy;
  offersGuide: boolean;
}

export const settings = new Store<SettingsState>({
  tool: 'move',
  toGrid: true,
  toAngle: true,
  angleStep: 5,
  toElements: true,
  ghost: true,
  localAxes: false,
  tags: true,
  linkedCameras: true,
  drawingTool: 'select',
  polygonSides: 3,
  pointLabel: 'a',
  elementLimit: Number(preferences.getItem('elementLimit')) || LIMITS.elements,
  ruleBy: 'user',
  matchBy: 'user',
  valuesBy: 'user',
  offersGuide: !preferences.getItem('guide'),
});

export function setElementLimit(elementLimit: number): void {
  preferences.setItem('elementLimit', String(elementLimit));
  settings.setState({ elementLimit });
}
