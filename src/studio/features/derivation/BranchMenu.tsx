import { GitBranch, GitBranchPlus, Pencil, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { addBranch, deleteBranch, movesOnShow, renameBranch, switchBranch } from '../../model/commands/moves.ts';
import { Button, Menu, MenuItem, MenuSeparator } from '../../widgets/controls/index.ts';
import { NameDialog } from '../../widgets/controls/NameDialog.tsx';
import { useDocument } from '../shared/hooks.ts';

export function BranchMenu(): ReactNode {
  const branches = useDocument((state) => state.project.branches);
  const branch = useDocument((state) => state.project.branch);
  const [renaming, setRenaming] = useState(false);
  const { name } = branches[branch];
  const trigger = (
    <Button variant="quiet" icon={GitBranch} className="branch-button" aria-label={`Branches: ${name}`}>
      <span className="truncate">{name}</span>
    </Button>
  );
  return (
    <>
      <Menu trigger={trigger} align="end">
        {branches.map((each, place) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: two branches may have one name
          <MenuItem key={place} checked={place === branch} onSelect={() => switchBranch(place)}>
            {each.name}
          </MenuItem>
        ))}
        <MenuSeparator />
        <MenuItem icon={GitBranchPlus} onSelect={() => addBranch(null, movesOnShow())}>
          Branch from this step
        </MenuItem>
        <MenuItem icon={Pencil} onSelect={() => setRenaming(true)}>
          Rename branch…
        </MenuItem>
        <MenuItem icon={Trash2} disabled={branches.length < 2} onSelect={deleteBranch}>
          Delete branch
        </MenuItem>
      </Menu>
      {renaming && (
        <NameDialog
          title="Rename branch"
          action="Rename"
          name={name}
          onDone={renameBranch}
          onClose={() => setRenaming(false)}
        />
      )}
    </>
  );
}
