/** Chooses a label and its faces, by keyboard as well. */
import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { isSolid } from '../../../../geometry/element.ts';
import type { Region } from '../../../../grammar/studies.ts';
import { IconButton, Labelled, Menu, MenuItem, Select } from '../../../widgets/controls/index.ts';
import { useDerivation } from '../../shared/hooks.ts';
import { withFaceToggled } from '../state/edits.ts';
import { facesIn } from '../state/kinds.ts';
import { useSetup } from '../state/setup.ts';

const inOrder = (a: string, b: string): number => a.localeCompare(b, 'en', { numeric: true });

/** The labels of the design's solids, each with words for a list. */
export function useLabels(): { value: string; label: string }[] {
  const shapes = useDerivation((state) => state.design.shapes);
  const roles = new Map(shapes.flatMap(({ label, type, role }) => (label && isSolid(type) ? [[label, role]] : [])));
  return [...roles]
    .map(([value, role]) => ({ value, label: role === 'add' ? value : `${value} (${role})` }))
    .sort((a, b) => inOrder(a.value, b.value));
}

interface RegionFieldsProps {
  /** What the region is called. */
  title: string;
  region: Partial<Region>;
  /** What it means to have no label. Without this, one must be chosen. */
  none?: string;
  onChange(region: Partial<Region>): void;
  /** Beside the label. */
  children?: ReactNode;
}

export function RegionFields({ title, region, none, onChange, children }: RegionFieldsProps): ReactNode {
  const { on = '' } = region;
  const labels = useLabels();
  const chosen = facesIn(region);
  const shown = useSetup((state) => state.part?.surface.faces) ?? [];
  const offered = shown.flatMap(({ label, name }) => (label === on && !chosen.includes(name) ? name : []));
  const options = [
    ...(none || !on ? [{ value: '', label: none ?? 'Choose a label', disabled: !none }] : []),
    ...labels,
    ...(on && !labels.some(({ value }) => value === on) ? [{ value: on, label: `${on} (not in this design)` }] : []),
  ];
  const toggle = (name: string): void => onChange(withFaceToggled(region, on, name));
  return (
    <>
      <Labelled label={title}>
        <Select
          label={title}
          value={on}
          options={options}
          onChange={(to) => onChange({ on: to || undefined, face: undefined })}
        />
        {children}
      </Labelled>
      {on && (
        <Labelled label="Faces">
          <div className="chips">
            {chosen.map((name) => (
              <span key={name} className="chip">
                <span className="truncate">{name}</span>
                <button type="button" aria-label={`Remove the face ${name}`} onClick={() => toggle(name)}>
                  <X aria-hidden />
                </button>
              </span>
            ))}
            {!chosen.length && <span className="muted">all in or on it</span>}
            {offered.length > 0 && (
              <Menu trigger={<IconButton icon={Plus} label={chosen.length ? 'Add a face' : 'Only one face'} />}>
                {offered.sort(inOrder).map((name) => (
                  <MenuItem key={name} onSelect={() => toggle(name)}>
                    {name}
                  </MenuItem>
                ))}
              </Menu>
            )}
          </div>
        </Labelled>
      )}
    </>
  );
}
