import { ChevronLeft, ChevronRight, Maximize2, Plus, Redo2, RotateCcw, Shapes, Trash2, Undo2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { ELEMENT_TYPES } from '../../../geometry/element-types.ts';
import { cosDegrees, sinDegrees } from '../../../geometry/frame.ts';
import { type Polygon, rectangle } from '../../../geometry/polygon.ts';
import { redo, undo } from '../../model/commands/editing.ts';
import { Button, Dialog, IconButton, Menu, MenuItem, type Names } from '../../widgets/controls/index.ts';
import { ProfileCanvas } from '../../widgets/editor-2d/ProfileCanvas.tsx';
import { placeOf, useFault } from '../shared/problems.ts';
import { freedomOf, type MembersProps } from './members.ts';
import { Profile } from './profile-edits.ts';
import { ValueRow } from './ValueRow.tsx';

const regular = (sides: number): Polygon =>
  Array.from({ length: sides }, (_, k) => [cosDegrees((360 * k) / sides), sinDegrees((360 * k) / sides)]);

/** Within a square from -1 to 1. */
const OUTLINES: Record<string, Polygon> = {
  Rectangle: rectangle([-1, -1], [1, 1]),
  Triangle: rectangle([-1, -1], [1, 1]).toSpliced(2, 1),
  Hexagon: regular(6),
  Octagon: regular(8),
};

/** The outline in the place of the profile. A regular one stays regular. */
function over(points: Polygon, outline: Polygon): Polygon {
  const spans = [0, 1]
    .map((axis) => points.map((point) => point[axis]))
    .map((all) => [Math.min(...all), Math.max(...all)]);
  const halves = spans.map(([low, high]) => (high - low) / 2 || 1);
  const [across, up] = outline.length > 4 ? [Math.min(...halves), Math.min(...halves)] : halves;
  return outline.map(([x, y]) => [spans[0][0] + halves[0] + x * across, spans[1][0] + halves[1] + y * up]);
}

function CornerRows({ profile, index, names }: { profile: Profile; index: number; names: Names }): ReactNode {
  const { member, corners, points } = profile;
  return [...profile.axes].map((letter, axis) => {
    const key = `${letter}${index}`;
    return (
      <ValueRow
        key={key}
        label={key}
        name={member.checked.id ? `${member.checked.id}.${key}` : undefined}
        path={[...member.path, 'profile', index, axis]}
        kind="length"
        names={names}
        written={corners[index][axis]}
        number={points[index][axis]}
        freedom={freedomOf(member, key)}
        onChange={(value) => profile.set(index, axis, value ?? 0)}
      />
    );
  });
}

/** The outline of the selected prism or revolve: corners to drag, and their coordinates to type, free or relate. */
export function ProfileEditor({ subject, members: [member], names }: MembersProps): ReactNode {
  const profile = new Profile(subject, member);
  const [chosen, select] = useState(0);
  const [large, setLarge] = useState(false);
  const path = [...member.path, 'profile'];
  // Where coordinates are relations, only their values as drawn show a fault.
  const drawn = subject.elementOf(member);
  const drawnFault = ELEMENT_TYPES[drawn.type].fault(drawn, subject.grammar.tolerance);
  const fault = useFault(path) ?? (drawnFault?.key === 'profile' ? drawnFault.message : undefined);
  const count = profile.points.length;
  if (!count) return null;
  const selected = Math.min(chosen, count - 1);
  const canvas = { profile, selected, onSelect: select, faulty: Boolean(fault) };
  const overrides = member.checked.like !== null && member.written.profile && !member.written.type;

  function add(): void {
    profile.insertAfter(selected);
    select(selected + 1);
  }

  const controls = (
    <>
      <div className="row profile-tools">
        <IconButton icon={ChevronLeft} label="Previous corner" onClick={() => select((selected + count - 1) % count)} />
        <span className="muted numeric">Corner {selected}</span>
        <IconButton icon={ChevronRight} label="Next corner" onClick={() => select((selected + 1) % count)} />
        <span className="grow" />
        <IconButton icon={Plus} label="Add a corner after this one" onClick={add} />
        <IconButton
          icon={Trash2}
          label="Remove this corner"
          disabled={count <= 3}
          onClick={() => profile.remove(selected)}
        />
        <Menu align="end" trigger={<IconButton icon={Shapes} label="Replace the profile" />}>
          {Object.entries(OUTLINES).map(([name, outline]) => (
            <MenuItem key={name} onSelect={() => profile.replace(over(profile.points, outline))}>
              {name}
            </MenuItem>
          ))}
          {overrides && (
            <MenuItem icon={RotateCcw} onSelect={() => profile.inherit()}>
              That of {member.written.like}
            </MenuItem>
          )}
        </Menu>
        {!large && (
          <IconButton icon={Maximize2} label="Edit the profile in a larger view" onClick={() => setLarge(true)} />
        )}
      </div>
      <CornerRows profile={profile} index={selected} names={names} />
      {fault && <p className="field-error">profile: {fault}</p>}
    </>
  );

  const close = (): void => setLarge(false);
  return (
    <div className="value-group" {...placeOf(path)}>
      <ProfileCanvas {...canvas} width={290} height={150} />
      {!large && controls}
      {large && (
        <Dialog
          title={`Profile of ${member.checked.id || `the ${member.checked.type}`}`}
          width={980}
          actions={
            <>
              <IconButton icon={Undo2} label="Undo" onClick={undo} />
              <IconButton icon={Redo2} label="Redo" onClick={redo} />
              <Button variant="primary" onClick={close}>
                Done
              </Button>
            </>
          }
          onClose={close}
        >
          <div className="profile-large">
            <ProfileCanvas {...canvas} width={620} height={460} zooms />
            <div className="value-group">
              {controls}
              <p className="profile-help muted small">
                Drag a corner, or the middle of an edge for a new one. Corners snap to the grid and to each other; hold
                Alt to move freely. A relation follows by a constant. Scroll to zoom, drag the grid to pan, double-click
                to fit.
              </p>
            </div>
          </div>
        </Dialog>
      )}
    </div>
  );
}
