import { Download, Ellipsis, Trash2 } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { readProject } from '../../../grammar/archive.ts';
import { deleteGrammar, saving } from '../../model/files/autosave.ts';
import { openStored } from '../../model/files/open.ts';
import { downloadStored } from '../../model/files/save.ts';
import { showView } from '../../model/workspace/studio.ts';
import { type StoredGrammar, storedGrammars } from '../../services/storage/database.ts';
import { Button, Dialog, IconButton, Menu, MenuItem } from '../../widgets/controls/index.ts';
import { useSaving } from '../shared/hooks.ts';
import { type Derivable, GalleryCard } from './GalleryCard.tsx';

const SHOWN_AT_FIRST = 5;

async function derivableOf({ archive }: StoredGrammar): Promise<Derivable> {
  const { document, branches, branch } = readProject(archive);
  return { document, moves: branches[branch].moves };
}

/** The one that is open is not read again, and so keeps its undo history. */
function open(id: string): unknown {
  const { slot, otherTab } = saving.getState();
  return slot.id === id && !otherTab ? showView('design') : openStored(id);
}

function DeleteDialog({ grammar, onClose }: { grammar: StoredGrammar; onClose(): void }): ReactNode {
  const actions = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="danger" onClick={() => deleteGrammar(grammar.id).finally(onClose)}>
        Delete
      </Button>
    </>
  );
  const description = 'It is removed from this browser for good, with its kept designs. Saved files stay as they are.';
  return <Dialog title={`Delete “${grammar.name}”?`} description={description} actions={actions} onClose={onClose} />;
}

export function YourGrammars(): ReactNode {
  const changes = useSaving((state) => state.changes);
  const [grammars, setGrammars] = useState<StoredGrammar[]>([]);
  const [all, setAll] = useState(false);
  const [deleting, setDeleting] = useState<StoredGrammar | null>(null);

  // biome-ignore lint/correctness/useExhaustiveDependencies: each change is a reason to read the list again
  useEffect(() => void storedGrammars().then(setGrammars, () => setGrammars([])), [changes]);

  if (!grammars.length) return null;
  return (
    <section className="gallery-group" aria-label="Your grammars">
      <div className="row">
        <h2 className="grow">Your grammars</h2>
        {grammars.length > SHOWN_AT_FIRST && (
          <Button variant="quiet" onClick={() => setAll(!all)}>
            {all ? 'Show the latest' : `Show all ${grammars.length}`}
          </Button>
        )}
      </div>
      <ul className="plain-list gallery-cards">
        {grammars.slice(0, all ? undefined : SHOWN_AT_FIRST).map((grammar) => (
          <GalleryCard
            key={grammar.id}
            id={grammar.id}
            version={grammar.fingerprint}
            title={String(grammar.name)}
            text={new Date(grammar.modified).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}
            load={() => derivableOf(grammar)}
            onOpen={() => open(grammar.id)}
          >
            <Menu align="end" trigger={<IconButton icon={Ellipsis} label={`More for ${grammar.name}`} />}>
              <MenuItem icon={Download} onSelect={() => downloadStored(grammar)}>
                Download
              </MenuItem>
              <MenuItem icon={Trash2} onSelect={() => setDeleting(grammar)}>
                Delete…
              </MenuItem>
            </Menu>
          </GalleryCard>
        ))}
      </ul>
      {deleting && <DeleteDialog grammar={deleting} onClose={() => setDeleting(null)} />}
    </section>
  );
}
