/** If a run takes the tab down with it, the next visit must not start it again unasked. */
import type { Project } from '../../../grammar/archive.ts';
import { preferences } from '../../services/state/preferences.ts';
import { movesOf } from './document.ts';

let leftByLastVisit = preferences.getItem('unfinished');

/** Notes the place of the move that is being played, or that none is. */
export function noteRunningMove({ document }: Project, move: number | undefined): void {
  preferences.setItem('unfinished', move === undefined ? '' : `${move}:${document.name}`);
}

/** The move that the last visit left running, if this is its grammar and the first to be opened. */
export function takeUnfinishedMove(project: Project): number | null {
  if (!leftByLastVisit) return null;
  const [, move, name] = leftByLastVisit.match(/^(\d+):(.*)$/s) ?? [];
  leftByLastVisit = null;
  noteRunningMove(project, undefined);
  return name === `${project.document.name}` && Number(move) < movesOf(project).length ? Number(move) : null;
}
