import { type ReactNode, useRef } from 'react';
import { isCurve, isDrawn, specsOf } from '../../../geometry/element.ts';
import { ELEMENT_TYPES } from '../../../geometry/element-types.ts';
import type { WrittenElement, WrittenValue } from '../../../grammar/document.ts';
import type { Path } from '../../../grammar/problem.ts';
import { valuesOf } from '../../model/edits/subject.ts';
import { putValue, writtenAt } from '../../model/edits/written.ts';
import { useShortcuts } from '../../widgets/controls/shortcuts.ts';
import { useFault } from '../shared/problems.ts';
import { editMembers, freedomOf, type Member, type MembersProps, MIXED, shared } from './members.ts';
import { ProfileEditor } from './ProfileEditor.tsx';
import { ValueRow } from './ValueRow.tsx';

interface Row {
  key: string;
  kind: 'length' | 'angle';
  /** Within the element. */
  path: Path;
  optional?: boolean;
}

/** A profile has an editor of its own. */
const sizeRows = ({ checked }: Member): Row[] =>
  specsOf(checked)
    .filter(({ path }) => path[0] !== 'profile')
    .map((spec) => ({ ...spec, path: [...spec.path], optional: spec.optional || isCurve(checked.type) }));

const poseRows = ({ checked: { type } }: Member): Row[] =>
  ELEMENT_TYPES[type].poseKeys.map((key, k) => ({
    key,
    kind: k < 3 ? 'length' : 'angle',
    path: [key],
    optional: true,
  }));

const inheritedName = ({ source }: Member, key: string): string | undefined =>
  source && valuesOf(source).has(key) ? `${source.id}.${key}` : undefined;

function write(element: WrittenElement, member: Member, { key, path }: Row, value: WrittenValue | undefined): void {
  if (value === undefined && path.length === 1) Reflect.deleteProperty(element, key);
  else putValue(element, member.checked, key, value ?? inheritedName(member, key) ?? 0);
  // A line's end is written as a whole, until all of it is copied again.
  const end = path[0] === 'start' || path[0] === 'end' ? path[0] : undefined;
  if (end && element[end]?.every((each, k) => each === inheritedName(member, end + 'XYZ'[k]))) delete element[end];
}

function ElementValueRow({ row, ...props }: MembersProps & { row: Row }): ReactNode {
  const { subject, members, names } = props;
  const [first] = members;
  const { key, kind, path, optional } = row;
  const inherits = shared(members, (member) => inheritedName(member, key));
  const freedoms = members.map((member) => freedomOf(member, key));
  const read = subject.reader();
  const drawn = (member: Member): number => read(valuesOf(member.checked).get(key) ?? { kind: 'fixed', value: 0 });
  const written = shared(members, (member) => writtenAt(member.written, member.checked, key));
  return (
    <ValueRow
      label={key}
      name={members.length === 1 && first.checked.id ? `${first.checked.id}.${key}` : undefined}
      path={[...first.path, ...path]}
      kind={kind}
      names={names}
      optional={optional}
      written={inherits === MIXED && written === undefined ? MIXED : written}
      number={drawn(first)}
      inherits={inherits === MIXED ? undefined : inherits}
      freedom={freedoms.find((freedom) => typeof freedom === 'object') ?? freedoms[0]}
      onChange={(value) => editMembers(props, (element, member) => write(element, member, row, value))}
      onSwitch={(from) => editMembers(props, (element, member) => write(element, member, row, from(drawn(member))))}
    />
  );
}

const firstFieldOf = (group: HTMLElement | null): HTMLElement | null =>
  group?.querySelector<HTMLElement>('.input:enabled') ?? null;

/** The sizes and the pose that all the selected elements have. */
export function ElementValues(props: MembersProps): ReactNode {
  const { members, subject } = props;
  const [first] = members;
  const lineFault = useFault([...first.path, 'end'], true);
  const sizes = useRef<HTMLDivElement>(null);
  const pose = useRef<HTMLDivElement>(null);
  // From a view, the fields are some forty presses of Tab away.
  useShortcuts('Fields', [
    {
      keys: 'V',
      label: 'Type the values of the selection',
      run: () => (firstFieldOf(sizes.current) ?? firstFieldOf(pose.current))?.focus(),
    },
  ]);
  // A drawing in the plan has no use for z, unless it has one already.
  const flat = subject.grammar.dimensions === 2 && isDrawn(first.checked.type);
  const isShown = ({ key }: Row): boolean =>
    !flat || !/z$/i.test(key) || members.some(({ written, checked }) => writtenAt(written, checked, key));
  const common = (rowsOf: (member: Member) => Row[]): ReactNode[] =>
    rowsOf(first)
      .filter((row) => isShown(row) && members.every((member) => rowsOf(member).some(({ key }) => key === row.key)))
      .map((row) => <ElementValueRow key={row.key} {...props} row={row} />);
  const hasProfile = members.length === 1 && 'profile' in ELEMENT_TYPES[first.checked.type].fields;
  return (
    <>
      <div className="value-group" ref={sizes}>
        {common(sizeRows)}
        {lineFault && <p className="field-error">end {lineFault}</p>}
      </div>
      {hasProfile && <ProfileEditor key={first.path.join()} {...props} />}
      <div className="value-group" ref={pose}>
        {common(poseRows)}
      </div>
    </>
  );
}
