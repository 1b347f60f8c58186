import type { ReactNode } from 'react';
import { COMPOSE_LIMITS } from '../../../compose/limits.ts';
import {
  BRIEFS,
  FURNITURE_SIZES,
  type FurnitureRequest,
  itemOf,
  ROOM_SIZES,
  SPACINGS,
} from '../../../compose/rooms/brief.ts';
import { FURNITURE, type Kind } from '../../../compose/rooms/furniture.ts';
import { EDGES } from '../../../compose/templates.ts';
import { Labelled, Menu, MenuItem, NumberField, Section, Select } from '../../widgets/controls/index.ts';
import { useCompose } from './compose-store.ts';
import { changeBrief } from './room-planning.ts';

const NAMES: Record<Kind, string> = {
  bed: 'Beds',
  desk: 'Desks',
  closet: 'Closets',
  shelf: 'Shelves',
  sofa: 'Sofas',
  chair: 'Spare chairs',
  table: 'Dining tables',
};
const PLACES = [
  { value: 'automatic', label: 'Automatic' },
  ...SPACINGS.map((spacing) => ({
    value: `${spacing}`,
    label:
      spacing === 'rows'
        ? 'In rows across the floor'
        : spacing === 1
          ? 'Corners and middles'
          : `${spacing + 1} along each wall`,
  })),
];
const SIZES = ['width', 'depth', 'height'] as const;
const MILLIMETRES = { kind: 'length', units: 'mm' } as const;
const COUNT = { integer: true, min: 0, max: COMPOSE_LIMITS.furniture };

function FurnitureRow({ kind }: { kind: Kind }): ReactNode {
  const wanted = useCompose(({ brief }) => brief.furniture.find((each) => each.kind === kind)) ?? {
    kind,
    count: 0,
    chairs: kind === 'table' ? 4 : 0,
  };
  const usual = itemOf({ kind, count: 1, chairs: wanted.chairs });
  const change = (changes: Partial<FurnitureRequest>): void =>
    changeBrief((brief) => {
      brief.furniture = [...brief.furniture.filter((each) => each.kind !== kind), { ...wanted, ...changes }];
    });
  return (
    <>
      <span className="muted">{NAMES[kind]}</span>
      <NumberField
        label={NAMES[kind]}
        {...COUNT}
        value={wanted.count}
        onCommit={(count) => change({ count })}
        onClear={() => change({ count: 0 })}
      />
      {SIZES.map((size) => (
        <NumberField
          key={size}
          label={`${size} of a ${kind}`}
          {...MILLIMETRES}
          {...FURNITURE_SIZES}
          note={undefined}
          placeholder={`${usual[size]}`}
          disabled={!wanted.count}
          value={wanted[size]}
          onCommit={(value) => change({ [size]: value })}
          onClear={() => change({ [size]: undefined })}
        />
      ))}
      {kind === 'table' && (
        <>
          <span className="muted">Chairs at each</span>
          <NumberField
            label="Chairs at each table"
            {...COUNT}
            max={30}
            disabled={!wanted.count}
            value={wanted.chairs}
            onCommit={(chairs) => change({ chairs })}
          />
        </>
      )}
    </>
  );
}

export function RoomForm(): ReactNode {
  const brief = useCompose((state) => state.brief);
  const { door } = brief;
  const changeDoor = (changes: Partial<typeof door>): void =>
    changeBrief((draft) => Object.assign(draft.door, changes));
  const presets = (
    <Menu trigger="Start from" align="end">
      {Object.entries(BRIEFS).map(([name, preset]) => (
        <MenuItem
          key={name}
          onSelect={() => changeBrief((draft) => Object.assign(draft, preset, { spacing: undefined }))}
        >
          {name}
        </MenuItem>
      ))}
    </Menu>
  );
  return (
    <aside className="side-panel compose-side compose-side-wide room-form" aria-label="The room">
      <Section title="Room" actions={presets}>
        {(['length', 'width'] as const).map((size) => (
          <Labelled key={size} label={size === 'length' ? 'Length' : 'Width'}>
            <NumberField
              label={`Room ${size}`}
              {...MILLIMETRES}
              {...ROOM_SIZES}
              value={brief[size]}
              onCommit={(value) => changeBrief((draft) => Object.assign(draft, { [size]: value }))}
            />
          </Labelled>
        ))}
      </Section>
      <Section title="Door">
        <Labelled label="Wall">
          <Select
            label="Door wall"
            value={door.wall}
            options={EDGES.map((value) => ({ value, label: value }))}
            onChange={(wall) => changeDoor({ wall })}
          />
        </Labelled>
        <Labelled label={door.wall === 'front' || door.wall === 'back' ? 'From the left' : 'From the front'}>
          <NumberField
            label="Door position"
            {...MILLIMETRES}
            min={0}
            value={door.at}
            onCommit={(at) => changeDoor({ at })}
          />
        </Labelled>
        <Labelled label="Width">
          <NumberField
            label="Door width"
            {...MILLIMETRES}
            min={500}
            value={door.width}
            onCommit={(width) => changeDoor({ width })}
          />
        </Labelled>
      </Section>
      <Section title="Furniture">
        <div className="furniture-table">
          {['', 'Count', 'Width', 'Depth', 'Height'].map((title) => (
            <span key={title} className="muted small">
              {title}
            </span>
          ))}
          {(Object.keys(FURNITURE) as Kind[]).map((kind) => (
            <FurnitureRow key={kind} kind={kind} />
          ))}
        </div>
        <p className="muted small">Sizes are optional, and in millimetres. Each desk comes with its chair.</p>
        <Labelled label="Places" hint="Where furniture may stand. More places give more layouts.">
          <Select
            label="Places"
            value={`${brief.spacing ?? 'automatic'}`}
            options={PLACES}
            onChange={(value) =>
              changeBrief((draft) => Object.assign(draft, { spacing: SPACINGS.find((each) => `${each}` === value) }))
            }
          />
        </Labelled>
      </Section>
    </aside>
  );
}
