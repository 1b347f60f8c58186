import { Bookmark, Copy, Download, FileInput, FilePlus2, FolderOpen, Library, Link, Save } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { showStrip } from '../../model/commands/applying.ts';
import { currentProject } from '../../model/commands/editing.ts';
import { nameOf, openProject } from '../../model/files/autosave.ts';
import { chooseAndImport } from '../../model/files/importing.ts';
import { chooseAndOpen, openNew } from '../../model/files/open.ts';
import { type SaveChoice, saveChoice, saveFile, saveFileAs } from '../../model/files/save.ts';
import { showView } from '../../model/workspace/studio.ts';
import { notify } from '../../services/notices.ts';
import { fragmentOf } from '../../services/storage/address.ts';
import { writeShare } from '../../services/storage/share.ts';
import { Button, Dialog, Menu, MenuItem, MenuSeparator, Segmented } from '../../widgets/controls/index.ts';
import { NameDialog } from '../../widgets/controls/NameDialog.tsx';
import { useShortcuts } from '../../widgets/controls/shortcuts.ts';

const FORMS = [
  { value: 'archive', label: 'Archive (.zip)' },
  { value: 'json', label: 'Grammar only (.json)' },
] as const;

function duplicate(): void {
  const project = currentProject();
  openProject({ ...project, document: { ...project.document, name: `${nameOf(project)} (copy)` } });
  showView('design');
}

function showKept(): void {
  showView('design');
  showStrip('kept');
}

function SaveAsDialog({ onClose }: { onClose(): void }): ReactNode {
  const [form, setForm] = useState(saveChoice().form);
  return (
    <NameDialog
      title="Save as"
      action="Save"
      name={saveChoice().name}
      onDone={(name) => saveFileAs({ name, form })}
      onClose={onClose}
    >
      <Segmented<SaveChoice['form']> label="File type" value={form} options={FORMS} onChange={setForm} />
      <p className="muted">
        {form === 'archive'
          ? 'The grammar, its derivations, and the kept designs with their pictures.'
          : 'Plain text, without derivations or kept designs.'}
      </p>
    </NameDialog>
  );
}

function ShareDialog({ link, onClose }: { link: string; onClose(): void }): ReactNode {
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      notify('The link is copied.');
      onClose();
    } catch {
      notify('The browser does not allow copying. Select the link and copy it yourself.');
    }
  }
  const actions = (
    <Button variant="primary" icon={Copy} onClick={copy}>
      Copy link
    </Button>
  );
  const description = 'The link itself holds the grammar and this derivation. Nothing is uploaded.';
  return (
    <Dialog title="Share link" description={description} actions={actions} onClose={onClose}>
      <input className="input" aria-label="Link" readOnly value={link} onFocus={(event) => event.target.select()} />
    </Dialog>
  );
}

export function FileMenu(): ReactNode {
  const [savingAs, setSavingAs] = useState(false);
  const [link, setLink] = useState<string | null>(null);

  function share(): void {
    const value = writeShare(currentProject());
    setLink(new URL(fragmentOf({ kind: 'share', value }), location.href).href);
  }

  useShortcuts('General', [
    { keys: 'Mod+O', label: 'Open a file', run: chooseAndOpen, whileTyping: true },
    { keys: 'Mod+S', label: 'Save', run: saveFile, whileTyping: true },
    { keys: 'Mod+Shift+S', label: 'Save as', run: () => setSavingAs(true), whileTyping: true },
  ]);

  return (
    <>
      <Menu trigger="File">
        <MenuItem icon={FilePlus2} onSelect={openNew}>
          New grammar
        </MenuItem>
        <MenuItem icon={FolderOpen} shortcut="Mod+O" onSelect={chooseAndOpen}>
          Open…
        </MenuItem>
        <MenuItem icon={FileInput} hint="FreeCAD, SVG or DXF" onSelect={() => chooseAndImport()}>
          Import geometry…
        </MenuItem>
        <MenuItem icon={Library} onSelect={() => showView('gallery')}>
          Your grammars
        </MenuItem>
        <MenuSeparator />
        <MenuItem icon={Save} shortcut="Mod+S" onSelect={saveFile}>
          Save
        </MenuItem>
        <MenuItem icon={Download} shortcut="Mod+Shift+S" onSelect={() => setSavingAs(true)}>
          Save as…
        </MenuItem>
        <MenuItem icon={Copy} onSelect={duplicate}>
          Make a copy
        </MenuItem>
        <MenuItem icon={Link} onSelect={share}>
          Share link…
        </MenuItem>
        <MenuSeparator />
        <MenuItem icon={Bookmark} onSelect={showKept}>
          Kept designs
        </MenuItem>
      </Menu>
      {savingAs && <SaveAsDialog onClose={() => setSavingAs(false)} />}
      {link && <ShareDialog link={link} onClose={() => setLink(null)} />}
    </>
  );
}
