/** Which workspace is open, and the little that outlasts it. */
import { type Project, projectOf } from '../../../grammar/archive.ts';
import { dismissOldNotices } from '../../services/notices.ts';
import { Store } from '../../services/state/store.ts';
import type { Clip } from '../edits/copies.ts';
import { emptyDocument } from './document.ts';
import { takeUnfinishedMove } from './unfinished-run.ts';
import { Workspace } from './workspace.ts';

export type View = 'gallery' | 'design' | 'simulate' | 'explore' | 'compose';

interface StudioState {
  workspace: Workspace;
  view: View;
  /** Whether the grammar's JSON stands in place of the rule editor. */
  showsText: boolean;
  clipboard: Clip | null;
}

export const studio = new Store<StudioState>({
  workspace: new Workspace(projectOf(emptyDocument())),
  view: 'design',
  showsText: false,
  clipboard: null,
});

export const currentWorkspace = (): Workspace => studio.getState().workspace;

export const showView = (view: View): void => studio.setState({ view });

/** Disposes of the open workspace, and puts a new one in its place. */
export function openWorkspace(project: Project): Workspace {
  currentWorkspace().dispose();
  dismissOldNotices();
  const workspace = new Workspace(project, takeUnfinishedMove(project));
  studio.setState({ workspace });
  return workspace;
}

/**
 * Gives each workspace something of a feature's own, which is made when it is first asked for.
 *
 *     const solving = perWorkspace(({ lifetime }) => new TrackedJob(solver, { lifetime }));
 *     solving().start('Solving', (api, onProgress) => api.solve(design, onProgress));
 */
export function perWorkspace<Value>(create: (workspace: Workspace) => Value): (workspace?: Workspace) => Value {
  const values = new WeakMap<Workspace, Value>();
  return (workspace = currentWorkspace()) => {
    if (!values.has(workspace)) values.set(workspace, create(workspace));
    return values.get(workspace) as Value;
  };
}
