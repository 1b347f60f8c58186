/** A drawing tool at work: the corners placed so far, and what placing the next one does. */
import { useState } from 'react';
import { distance } from '../../geometry/vector.ts';
import { attempt } from '../rule-editor/actions.ts';
import { addLines, addPoint } from './edits.ts';
import type { Plan } from './plan.ts';
import type { Spot } from './snap.ts';
import { outline, useTool } from './tools.ts';

export interface Drawing {
  placed: Spot[];
  place(spot: Spot): void;
  /** False if nothing was being drawn. */
  finish(): boolean;
}

export function useDrawing(plan: Plan): Drawing {
  const { tool, sides } = useTool();
  const task = `${tool} ${plan.rule} ${plan.side}`;
  const [state, setState] = useState<{ task: string; placed: Spot[] }>({ task, placed: [] });
  if (state.task !== task) setState({ task, placed: [] });
  const { placed } = state;
  const keep = (spots: Spot[]): void => setState({ task, placed: spots });
  const isAt = (a: Spot, b: Spot): boolean => distance(a.at, b.at) <= plan.tolerance;

  function place(spot: Spot): void {
    const last = placed.at(-1);
    if (tool === 'label')
      attempt((document, subject) => addPoint(document, subject, plan, spot, useTool.getState().label));
    else if (!last) keep([spot]);
    else if (isAt(spot, last)) keep([]);
    else {
      attempt((document, subject) => addLines(document, subject, plan, outline(tool, last, spot, sides)));
      keep(tool === 'polyline' && !isAt(spot, placed[0]) ? [...placed, spot] : []);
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
