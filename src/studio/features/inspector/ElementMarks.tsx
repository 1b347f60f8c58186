import { RotateCcw, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { isDrawn, isSolid, type Role } from '../../../geometry/element.ts';
import { ELEMENT_TYPES } from '../../../geometry/element-types.ts';
import type { WrittenElement } from '../../../grammar/document.ts';
import type { Grammar } from '../../../grammar/grammar.ts';
import { standalone } from '../../model/edits/elements.ts';
import { setKey } from '../../model/edits/keys-and-names.ts';
import {
  Checkbox,
  type Choice,
  IconButton,
  Labelled,
  Segmented,
  Select,
  TextField,
} from '../../widgets/controls/index.ts';
import { placeOf, useFault } from '../shared/problems.ts';
import { editMembers, freedomOf, type MembersProps, MIXED, shared } from './members.ts';
import { ValueRow } from './ValueRow.tsx';

const ROLES: Choice<Role>[] = [
  { value: 'add', label: 'Add', hint: 'Material' },
  { value: 'cut', label: 'Cut', hint: 'A hole' },
  { value: 'guide', label: 'Guide', hint: 'Seen and matched, but no material' },
];

export function labelsOf({ design, rules }: Grammar): string[] {
  const elements = [...design.slice(0, 2000), ...rules.flatMap((rule) => [...rule.lhs, ...rule.rhs])];
  return [...new Set(elements.flatMap(({ label }) => (label && label !== '*' ? label : [])))].sort();
}

/** A label or a colour. On a copy it has three states: copied, removed and its own. */
function MarkField({ mark, ...props }: MembersProps & { mark: 'label' | 'color' }): ReactNode {
  const { subject, members } = props;
  const [first] = members;
  const written = shared(members, (member) => member.written[mark]);
  const source = first.source;
  const matches = first.side === 'lhs' || first.side === 'unless';
  const copied = source && written === undefined;
  const set = (value: string | null | undefined, gesture?: string): void =>
    editMembers(
      props,
      (element) => setKey(element, mark, value === null && !element.like ? undefined : value),
      gesture,
    );
  const text = typeof written === 'string' ? written : '';
  const none = mark === 'color' ? 'automatic' : matches ? 'none (* for any)' : 'none';
  const inherited = source?.[mark] && source[mark] !== '*' ? `${source[mark]}, as ${source.id}` : `as ${source?.id}`;
  const name = mark === 'color' ? 'colour' : mark;
  return (
    <Labelled label={name} {...placeOf([...first.path, mark])}>
      {mark === 'color' && (
        <input
          type="color"
          className="color-well"
          aria-label="Pick a colour"
          data-automatic={!text}
          style={{ background: text || undefined }}
          value={/^#[\da-f]{6}$/i.test(text) ? text : '#8fa3bf'}
          onChange={(event) => set(event.target.value, 'colour')}
        />
      )}
      <TextField
        label={name}
        value={text}
        placeholder={written === MIXED ? 'mixed' : copied ? inherited : none}
        suggestions={mark === 'label' ? labelsOf(subject.grammar) : undefined}
        error={useFault([...first.path, mark])}
        onCommit={(typed) => set(typed.trim() || null)}
      />
      {source && !copied && (
        <IconButton icon={RotateCcw} label={`Take the ${name} of ${source.id} again`} onClick={() => set(undefined)} />
      )}
      {(copied || (text && !source)) && <IconButton icon={X} label={`Remove the ${name}`} onClick={() => set(null)} />}
    </Labelled>
  );
}

/** An element that becomes a copy takes its type and sizes from the source. One that stops keeps what it had. */
function setLike(props: MembersProps, like: string): void {
  editMembers(props, (element, member) => {
    if (!like) {
      const whole = standalone(props.subject, member);
      for (const key of Object.keys(element)) Reflect.deleteProperty(element, key);
      Object.assign(element, whole);
      return;
    }
    const { fields } = ELEMENT_TYPES[member.checked.type];
    if (!element.like) for (const key of ['type', ...Object.keys(fields)]) Reflect.deleteProperty(element, key);
    element.like = like;
  });
}

export function LikeField(props: MembersProps): ReactNode {
  const { subject, members } = props;
  const [first] = members;
  const like = shared(members, (member) => member.written.like ?? '');
  const fault = useFault([...first.path, 'like']);
  const ids = subject.checked('lhs').map(({ id }) => id);
  const value = like === MIXED ? ' mixed' : like;
  const others = ids.includes(value) || !value ? [] : [{ value, label: value, disabled: true }];
  return (
    <>
      <Labelled
        label="like"
        hint="Copies the matched element; what is typed below overrides it"
        {...placeOf([...first.path, 'like'])}
      >
        <Select
          label="like"
          value={value}
          options={[
            { value: '', label: 'nothing: a new element' },
            ...ids.map((id) => ({ value: id, label: id })),
            ...others,
          ]}
          onChange={(id) => setLike(props, id)}
        />
      </Labelled>
      {fault && <p className="field-error">{fault}</p>}
    </>
  );
}

export const LabelField = (props: MembersProps): ReactNode => <MarkField {...props} mark="label" />;

/** The rest of an element: repeat, colour, role and handedness. */
export function ElementMarks(props: MembersProps): ReactNode {
  const { subject, members, names } = props;
  const [first] = members;
  const { side, checked, path } = first;
  const adds = side === 'rhs' || side === 'design';
  const role = shared(members, (member) => member.checked.role ?? member.source?.role ?? 'add');
  const set = <Key extends keyof WrittenElement>(
    key: Key,
    value: WrittenElement[Key],
    byDefault?: WrittenElement[Key],
  ) => editMembers(props, (element) => setKey(element, key, value, element.like ? undefined : byDefault));
  const countNames = new Map([...names].filter(([name]) => name !== 'i'));
  return (
    <div className="value-group">
      {(adds || first.written.repeat !== undefined) && (
        <ValueRow
          label="repeat"
          path={[...path, 'repeat']}
          kind="plain"
          optional
          names={countNames}
          written={shared(members, (member) => member.written.repeat)}
          number={checked.repeat ? subject.reader()(checked.repeat) : 1}
          freedom={freedomOf(first, 'repeat')}
          onChange={(count) => set('repeat', typeof count === 'object' ? { step: 1, ...count } : count)}
        />
      )}
      {checked.repeat && <p className="muted small value-hint">i counts the copies, from 0</p>}
      <MarkField {...props} mark="color" />
      {members.every((member) => isSolid(member.checked.type)) && (
        <Labelled label="role" {...placeOf([...path, 'role'])}>
          <Segmented
            className="grow"
            label="role"
            value={role === MIXED ? null : role}
            options={ROLES}
            onChange={(to) => set('role', to, 'add')}
          />
        </Labelled>
      )}
      {members.every((member) => !isDrawn(member.checked.type)) && (
        <Labelled label="frame" {...placeOf([...path, 'mirrored'])}>
          <Checkbox
            label="mirrored"
            hint="Mirrors the element in its own y"
            checked={members.every((member) => member.checked.mirrored)}
            onChange={(on) =>
              editMembers(props, (element, member) => setKey(element, 'mirrored', on, member.source?.mirrored ?? false))
            }
          />
        </Labelled>
      )}
    </div>
  );
}
