import { Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { plateOf } from '../../../compose/relations/vocabulary-shape.ts';
import type { Shape } from '../../../geometry/element.ts';
import { cornerAt, type Polygon } from '../../../geometry/polygon.ts';
import { profileFault } from '../../../geometry/profile.ts';
import { DEFAULT_TOLERANCE } from '../../../geometry/tolerance.ts';
import { Button, Dialog, IconButton, NumberField } from '../../widgets/controls/index.ts';
import { type EditableProfile, ProfileCanvas } from '../../widgets/editor-2d/ProfileCanvas.tsx';

const FIRST_OUTLINE: Polygon = [
  [0, 0],
  [60, 0],
  [45, 25],
];

export function DrawPolygonDialog({ onAdd, onClose }: { onAdd(shape: Shape): void; onClose(): void }): ReactNode {
  const [points, setPoints] = useState(FIRST_OUTLINE);
  const [chosen, select] = useState(2);
  const selected = Math.min(chosen, points.length - 1);
  const fault = profileFault(points, DEFAULT_TOLERANCE);
  const profile: EditableProfile = {
    points,
    axes: 'xy',
    units: 'mm',
    move: (index, to) => setPoints((old) => old.with(index, to)),
    insertAfter(index) {
      const [a, b] = [points[index], cornerAt(points, index + 1)];
      setPoints(points.toSpliced(index + 1, 0, [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]));
      select(index + 1);
    },
    remove: (index) => points.length > 3 && setPoints(points.toSpliced(index, 1)),
  };

  function add(): void {
    onAdd(plateOf(points));
    onClose();
  }

  const actions = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" disabled={Boolean(fault)} onClick={add}>
        Use this polygon
      </Button>
    </>
  );
  const [x, y] = points[selected];
  return (
    <Dialog
      title="Draw a polygon"
      description="Drag a corner, or the middle of an edge for a new one."
      width={560}
      actions={actions}
      onClose={onClose}
    >
      <div className="stack">
        <ProfileCanvas
          profile={profile}
          selected={selected}
          onSelect={select}
          faulty={Boolean(fault)}
          width={520}
          height={320}
          zooms
        />
        <div className="row">
          <span className="muted numeric">Corner&nbsp;{selected}</span>
          <NumberField
            label="x of the corner"
            note="x"
            value={x}
            onCommit={(value) => profile.move(selected, [value, y])}
          />
          <NumberField
            label="y of the corner"
            note="y"
            value={y}
            onCommit={(value) => profile.move(selected, [x, value])}
          />
          <IconButton icon={Plus} label="Add a corner after this one" onClick={() => profile.insertAfter(selected)} />
          <IconButton
            icon={Trash2}
            label="Remove this corner"
            disabled={points.length <= 3}
            onClick={() => profile.remove(selected)}
          />
        </div>
        {fault && <p className="field-error">The polygon {fault.message}.</p>}
      </div>
    </Dialog>
  );
}
