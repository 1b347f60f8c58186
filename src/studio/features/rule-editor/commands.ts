/** The rule editor's commands, for its toolbar and its keys alike. */
import {
  ArrowDownToLine,
  ArrowLeftRight,
  ClipboardPaste,
  Copy,
  CopyPlus,
  Crosshair,
  Grip,
  type LucideIcon,
  Move,
  RotateCw,
  Scaling,
  Scissors,
  SquareDashedMousePointer,
  Trash2,
} from 'lucide-react';
import * as actions from '../../model/commands/elements.ts';
import type { Selection } from '../../model/edits/selection.ts';
import type { Tool } from '../../model/workspace/settings.ts';
import { currentWorkspace } from '../../model/workspace/studio.ts';
import { useEditor, useStudio } from '../shared/hooks.ts';

export interface Command {
  label: string;
  icon: LucideIcon;
  keys?: string[];
  enabled: boolean;
  /** Whether it needs the 3D view. */
  spatial?: boolean;
  pressed?: boolean;
  run(): void;
}

export const TOOLS: { value: Tool; label: string; icon: LucideIcon; key: string }[] = [
  { value: 'move', label: 'Move', icon: Move, key: 'M' },
  { value: 'turn', label: 'Turn', icon: RotateCw, key: 'T' },
  { value: 'resize', label: 'Resize', icon: Scaling, key: 'S' },
];

/** The first list is on the toolbar; the second is in its menu. */
export function useCommands(selection: Selection | null): [Command[], Command[]] {
  const { placing, patterning } = useEditor();
  const pastable = useStudio((state) => state.clipboard !== null);
  const side = selection?.side;
  const enabled = selection !== null;
  const command = (
    label: string,
    icon: LucideIcon,
    keys: string[],
    run: () => void,
    more?: Partial<Command>,
  ): Command => ({
    label,
    icon,
    keys,
    enabled,
    run: () => run(),
    ...more,
  });
  return [
    [
      command(
        'Place on a face',
        ArrowDownToLine,
        ['P'],
        () => currentWorkspace().editor.setState({ placing: !placing }),
        {
          pressed: placing,
          spatial: true,
        },
      ),
      command('Pattern', Grip, [], () => currentWorkspace().editor.setState({ patterning: !patterning }), {
        pressed: patterning,
        enabled: side === 'rhs' || side === 'design',
      }),
      command('Copy to the other side', ArrowLeftRight, [], actions.copyToOtherSide, {
        enabled: enabled && side !== 'design',
      }),
      command(
        side === 'lhs' || !side ? 'Make the reference' : 'Move to the origin',
        Crosshair,
        [],
        actions.makeReference,
        {
          enabled: enabled && side !== 'unless',
        },
      ),
      command('Duplicate', CopyPlus, ['Mod+D'], actions.duplicateSelection),
      command('Delete', Trash2, ['Delete', 'Backspace'], actions.deleteSelection),
    ],
    [
      command('Cut', Scissors, ['Mod+X'], actions.cutSelection),
      command('Copy', Copy, ['Mod+C'], actions.copySelection),
      command('Paste', ClipboardPaste, ['Mod+V'], actions.pasteClipboard, { enabled: pastable }),
      command('Select all', SquareDashedMousePointer, ['Mod+A'], actions.selectAll, { enabled: true }),
    ],
  ];
}
