import { openNew } from '../../model/files/open.ts';
import { settings } from '../../model/workspace/settings.ts';
import { currentWorkspace } from '../../model/workspace/studio.ts';
import { preferences } from '../../services/state/preferences.ts';

export function startGuide(): void {
  openNew();
  currentWorkspace().editor.setState({ guided: true });
}

export function endGuide(): void {
  preferences.setItem('guide', 'ended');
  settings.setState({ offersGuide: false });
  currentWorkspace().editor.setState({ guided: false });
}
