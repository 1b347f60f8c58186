import { Braces, Keyboard, Moon, Redo2, Sun, Undo2 } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { FileMenu } from '../features/files/FileMenu.tsx';
import { SaveStatus } from '../features/files/SaveStatus.tsx';
import { ExamplesMenu } from '../features/gallery/ExamplesMenu.tsx';
import { ExportMenu, ExportStatus } from '../features/part/ExportMenu.tsx';
import { ImportDialog } from '../features/part/ImportDialog.tsx';
import { useDocument, useStudio } from '../features/shared/hooks.ts';
import { reveal } from '../features/shared/problems.ts';
import { redo, undo } from '../model/commands/editing.ts';
import { showView, studio, type View } from '../model/workspace/studio.ts';
import { Button, type Choice, IconButton, Segmented, Tooltip } from '../widgets/controls/index.ts';
import { TEXT_INPUTS, useShortcuts } from '../widgets/controls/shortcuts.ts';
import { chooseTheme, useTheme } from '../widgets/theme/theme.ts';
import { ShortcutsDialog } from './ShortcutsDialog.tsx';
import { VIEWS } from './views.tsx';

const VIEW_CHOICES: Choice<View>[] = Object.entries(VIEWS).flatMap(([view, { tab }]) =>
  tab ? { value: view as View, ...tab } : [],
);

function editName(): void {
  studio.setState({ view: 'design', showsText: false });
  reveal(['name']);
}

export function TopBar(): ReactNode {
  const view = useStudio((state) => state.view);
  const name = useDocument((state) => state.project.document.name) || 'Untitled grammar';
  const canUndo = useDocument((state) => state.past.length > 0);
  const canRedo = useDocument((state) => state.future.length > 0);
  const showsText = useStudio((state) => state.showsText && state.view === 'design');
  const toggleText = (): void => studio.setState({ view: 'design', showsText: !showsText });
  const dark = useTheme() === 'dark';
  const [listingShortcuts, setListingShortcuts] = useState(false);

  useEffect(() => {
    document.title = view === 'gallery' ? 'Shapewright' : `${name} · Shapewright`;
  }, [name, view]);

  useShortcuts('General', [
    { keys: 'Mod+Z', label: 'Undo', run: unlessTyping(undo), whileTyping: true },
    { keys: ['Mod+Shift+Z', 'Mod+Y'], label: 'Redo', run: unlessTyping(redo), whileTyping: true },
    ...VIEW_CHOICES.map(({ value, label }, index) => ({
      keys: `Alt+${index + 1}`,
      label: `${label} view`,
      run: () => showView(value),
    })),
    { keys: 'Mod+E', label: 'Text view', run: toggleText, whileTyping: true },
    { keys: '?', label: 'List the shortcuts', run: () => setListingShortcuts(true) },
  ]);

  return (
    <header className="top-bar">
      <div className="top-bar-side">
        <h1>
          <Tooltip text="Examples and your grammars">
            <button type="button" className="brand" onClick={() => showView('gallery')}>
              <img src="./icon.svg" alt="" width={20} height={20} />
              Shapewright
            </button>
          </Tooltip>
        </h1>
        <FileMenu />
        <ExamplesMenu />
        <span className="top-bar-rule" />
        <IconButton icon={Undo2} label="Undo" shortcut="Mod+Z" disabled={!canUndo} onClick={undo} />
        <IconButton icon={Redo2} label="Redo" shortcut="Mod+Shift+Z" disabled={!canRedo} onClick={redo} />
        {view !== 'gallery' && (
          <Button variant="quiet" className="top-bar-name" title={`${name}: click to rename`} onClick={editName}>
            <span className="truncate">{name}</span>
          </Button>
        )}
      </div>
      <Segmented label="View" className="view-switch" value={view} options={VIEW_CHOICES} onChange={showView} />
      <div className="top-bar-side top-bar-end">
        <SaveStatus />
        <IconButton icon={Braces} label="Text view" shortcut="Mod+E" pressed={showsText} onClick={toggleText} />
        <IconButton
          icon={dark ? Sun : Moon}
          label={dark ? 'Light theme' : 'Dark theme'}
          onClick={() => chooseTheme(dark ? 'light' : 'dark')}
        />
        <IconButton icon={Keyboard} label="Shortcuts" shortcut="?" onClick={() => setListingShortcuts(true)} />
        {view === 'design' && <ExportMenu />}
        <ExportStatus />
        <ImportDialog />
      </div>
      {listingShortcuts && <ShortcutsDialog onClose={() => setListingShortcuts(false)} />}
    </header>
  );
}

/** In a field, undo belongs to the text until that has been entered, and to the grammar after. */
function unlessTyping(action: () => void): (event: KeyboardEvent) => unknown {
  return ({ target }) => {
    const field = target as Element;
    return field.matches(TEXT_INPUTS) && !field.matches('[data-edited=false]') ? false : action();
  };
}
