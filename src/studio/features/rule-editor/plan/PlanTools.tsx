import { Shapes } from 'lucide-react';
import type { ReactNode } from 'react';
import { anyPolygon, anyRectangle, type Schema } from '../../../../lines/schemata.ts';
import { notifyWithUndo, select } from '../../../model/commands/editing.ts';
import { attempt } from '../../../model/commands/elements.ts';
import type { DrawingTool } from '../../../model/workspace/settings.ts';
import { IconButton, Menu, MenuItem, MenuLabel } from '../../../widgets/controls/index.ts';
import { useShortcuts } from '../../../widgets/controls/shortcuts.ts';
import { useEditor, useSettings } from '../../shared/hooks.ts';
import { planCamera, usualSize } from './camera.ts';
import { startFromSchema } from './edits.ts';
import { chooseTool, TOOLS } from './tools.ts';

const SCHEMATA: [name: string, make: (size: number) => Schema][] = [
  ['Any rectangle', anyRectangle],
  ['Any triangle', (size) => anyPolygon(3, size)],
  ['Any convex quadrilateral', (size) => anyPolygon(4, size)],
  ['Any convex pentagon', (size) => anyPolygon(5, size)],
];

function startFrom(make: (size: number) => Schema): void {
  const replaced = attempt((document, subject) => {
    startFromSchema(document, subject, make(usualSize(subject.grammar.units)));
    return subject.sides.some((side) => subject.checked(side).length);
  });
  select('lhs', []);
  planCamera().setState({ subject: null });
  if (replaced) notifyWithUndo('Both sides of the rule were replaced.');
}

export default function PlanTools(): ReactNode {
  const inRule = useEditor(({ rule }) => rule !== null);
  const chosen = useSettings((state) => state.drawingTool);
  useShortcuts('Plan editor', [
    ...Object.entries(TOOLS).map(([tool, { key, label }]) => ({
      keys: key,
      label,
      run: () => chooseTool(tool as DrawingTool),
    })),
    { keys: 'Escape', label: 'Stop drawing', run: () => chosen !== 'select' && chooseTool('select') },
  ]);
  return (
    <div className="editor-tools" role="toolbar" aria-label="Drawing tools">
      {Object.entries(TOOLS).map(([tool, { label, icon, key }]) => (
        <IconButton
          key={tool}
          icon={icon}
          label={label}
          shortcut={key}
          pressed={tool === chosen}
          onClick={() => chooseTool(tool as DrawingTool)}
        />
      ))}
      {inRule && (
        <Menu trigger={<IconButton icon={Shapes} label="Ready-made left sides" />}>
          <MenuLabel>Start the rule from</MenuLabel>
          {SCHEMATA.map(([name, make]) => (
            <MenuItem key={name} onSelect={() => startFrom(make)}>
              {name}
            </MenuItem>
          ))}
        </Menu>
      )}
      <hr />
    </div>
  );
}
