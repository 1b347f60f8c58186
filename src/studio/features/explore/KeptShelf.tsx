import { PencilRuler, Star, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { KeptDesign } from '../../../grammar/archive.ts';
import { discardKept, renameKept } from '../../model/files/kept.ts';
import { EmptyState, IconButton, TextField } from '../../widgets/controls/index.ts';
import { useDocument } from '../shared/hooks.ts';
import { openInDesignView } from './design-actions.ts';

function KeptCard({ design, place }: { design: KeptDesign; place: number }): ReactNode {
  const { name, thumbnail } = design;
  const open = (): void => openInDesignView(design);
  return (
    <li className="design-card" aria-label={name}>
      <button type="button" className="design-card-face" aria-label={`Open ${name}`} onClick={open}>
        {thumbnail ? <img src={thumbnail} alt="" /> : <Star aria-hidden />}
      </button>
      <div className="design-card-actions">
        <TextField label="Name" value={name} onCommit={(typed) => typed.trim() && renameKept(place, typed.trim())} />
        <IconButton icon={PencilRuler} label="Open in Design" onClick={open} />
        <IconButton icon={Trash2} label="Discard" onClick={() => discardKept(place)} />
      </div>
    </li>
  );
}

export function KeptShelf(): ReactNode {
  const kept = useDocument((state) => state.project.kept);
  if (!kept.length)
    return (
      <EmptyState icon={Star} title="No design is kept yet">
        The star on a design keeps it, with its derivation, in this grammar's archive.
      </EmptyState>
    );
  return (
    <ul className="design-cards plain-list" aria-label="Kept designs">
      {kept.map((design, place) => (
        <KeptCard key={design.id} design={design} place={place} />
      ))}
    </ul>
  );
}
