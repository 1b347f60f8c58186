/** A drawing tool at work: the corners placed so far, and what placing the next one does. */
import { useState } from 'react';
import { distance } from '../../../../geometry/vector.ts';
import { attempt } from '../../../model/commands/elements.ts';
import { settings } from '../../../model/workspace/settings.ts';
import { useSettings } from '../../shared/hooks.ts';
import { addLines, addPoint } from './edits.ts';
import type { Plan } from './plan.ts';
import type { SnapPoint } from './snap.ts';
import { outline } from './tools.ts';

export interface Drawing {
  placed: SnapPoint[];
  place(snapped: SnapPoint): void;
  /** False if nothing was being drawn. */
  finish(): boolean;
}

export function useDrawing(plan: Plan): Drawing {
  const { drawingTool: tool, polygonSides: sides } = useSettings();
  const task = `${tool} ${plan.rule} ${plan.side}`;
  const [state, setState] = useState<{ task: string; placed: SnapPoint[] }>({ task, placed: [] });
  if (state.task !== task) setState({ task, placed: [] });
  const { placed } = state;
  const keep = (points: SnapPoint[]): void => setState({ task, placed: points });
  const isAt = (a: SnapPoint, b: SnapPoint): boolean => distance(a.at, b.at) <= plan.tolerance;

  function place(snapped: SnapPoint): void {
    const last = placed.at(-1);
    if (tool === 'label')
      attempt((document, subject) => addPoint(document, subject, plan, snapped, settings.getState().pointLabel));
    else if (!last) keep([snapped]);
    else if (isAt(snapped, last)) keep([]);
    else {
      attempt((document, subject) => addLines(document, subject, plan, outline(tool, last, snapped, sides)));
      keep(tool === 'polyline' && !isAt(snapped, placed[0]) ? [...placed, snapped] : []);
    }
  }

  return {
    placed,
    place,
    finish() {
      keep([]);
      return placed.length > 0;
    },
  };
}
