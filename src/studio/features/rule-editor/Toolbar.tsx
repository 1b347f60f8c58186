import { Ellipsis, Eye, Magnet } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Selection } from '../../model/edits/selection.ts';
import { type Aids, settings } from '../../model/workspace/settings.ts';
import { Checkbox, IconButton, Menu, MenuItem, NumberField, Popover, Segmented } from '../../widgets/controls/index.ts';
import { useSettings } from '../shared/hooks.ts';
import { TOOLS, useCommands } from './commands.ts';

const TOOL_CHOICES = TOOLS.map((tool) => ({ ...tool, hint: `${tool.label} (${tool.key})` }));
const AIDS: [keyof Aids, string][] = [
  ['tags', 'Names, free values and relations'],
  ['ghost', 'The left side as a ghost in the right'],
  ['localAxes', 'Local axes'],
  ['linkedCameras', 'Linked cameras'],
];

function SnapSettings(): ReactNode {
  const { toGrid, gridStep, toAngle, angleStep, toElements } = useSettings();
  const set = settings.setState;
  return (
    <Popover label="Snapping" trigger={<IconButton icon={Magnet} label="Snapping" />}>
      <div className="snap-settings">
        <Checkbox label="Snap to the grid" checked={toGrid} onChange={(on) => set({ toGrid: on })} />
        <NumberField
          label="Grid step"
          kind="length"
          placeholder="by zoom"
          min={1e-6}
          value={gridStep}
          onCommit={(step) => set({ gridStep: step })}
          onClear={() => set({ gridStep: undefined })}
        />
        <Checkbox label="Snap to angles" checked={toAngle} onChange={(on) => set({ toAngle: on })} />
        <NumberField
          label="Angle step"
          kind="angle"
          min={0.01}
          max={180}
          value={angleStep}
          onCommit={(step) => set({ angleStep: step })}
        />
      </div>
      <Checkbox
        label="Snap to corners, midpoints and centres"
        checked={toElements}
        onChange={(on) => set({ toElements: on })}
      />
      <p className="muted small">Hold Alt while dragging to snap to nothing.</p>
    </Popover>
  );
}

export function Toolbar({ selection, inPlan }: { selection: Selection | null; inPlan: boolean }): ReactNode {
  const tools = useSettings();
  const [buttons, items] = useCommands(selection);
  return (
    <div className="editor-tools">
      {!inPlan && (
        <Segmented
          label="Gizmo"
          value={tools.tool}
          options={TOOL_CHOICES}
          onChange={(tool) => settings.setState({ tool })}
        />
      )}
      {buttons
        .filter(({ spatial }) => !(spatial && inPlan))
        .map(({ label, icon, keys, enabled, pressed, run }) => (
          <IconButton
            key={label}
            icon={icon}
            label={label}
            shortcut={keys?.[0]}
            disabled={!enabled}
            pressed={pressed}
            onClick={run}
          />
        ))}
      <Menu trigger={<IconButton icon={Ellipsis} label="More edits" />}>
        {items.map(({ label, icon, keys, enabled, run }) => (
          <MenuItem key={label} icon={icon} shortcut={keys?.[0]} disabled={!enabled} onSelect={run}>
            {label}
          </MenuItem>
        ))}
      </Menu>
      {!inPlan && (
        <>
          <hr />
          <SnapSettings />
          <Menu trigger={<IconButton icon={Eye} label="Show" />}>
            {AIDS.map(([aid, label]) => (
              <MenuItem key={aid} checked={tools[aid]} onSelect={() => settings.setState({ [aid]: !tools[aid] })}>
                {label}
              </MenuItem>
            ))}
          </Menu>
        </>
      )}
    </div>
  );
}
