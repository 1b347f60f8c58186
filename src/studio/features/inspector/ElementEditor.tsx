import { ListPlus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { renameElement } from '../../../grammar/rename.ts';
import { addRuleFromSelection, deleteSelection } from '../../model/commands/elements.ts';
import { renameWithValues } from '../../model/commands/moves.ts';
import { drawnSides } from '../../model/edits/drawn.ts';
import type { Subject } from '../../model/edits/subject.ts';
import { IconButton, TextField } from '../../widgets/controls/index.ts';
import { placeOf, useFault } from '../shared/problems.ts';
import { ElementMarks, LabelField, LikeField } from './ElementMarks.tsx';
import { ElementValues } from './ElementValues.tsx';
import { type Member, type MembersProps, namesIn } from './members.ts';

function Heading({ subject, member }: { subject: Subject; member: Member }): ReactNode {
  const { side, index, path, checked } = member;
  const drawn = side === 'lhs' || side === 'rhs' ? drawnSides(subject)[side] : undefined;
  const fate = drawn?.fates[drawn.copies.findIndex((copy) => copy.index === index)];
  return (
    <>
      <div className="element-id" {...placeOf([...path, 'id'])}>
        <TextField
          label="id"
          placeholder="id"
          value={checked.id}
          error={useFault([...path, 'id'])}
          onCommit={(id) =>
            renameWithValues(subject.ruleIndex, checked.id, id.trim(), (document) =>
              renameElement(document, subject.ruleIndex, side, index, id.trim()),
            )
          }
        />
      </div>
      <span className="grow truncate muted">
        {checked.type}
        {side === 'lhs' && index === 0 && ', the reference'}
      </span>
      {fate && <span className={`badge fate-${fate}`}>{fate}</span>}
    </>
  );
}

/** The selected elements. With several, it shows what they have in common and changes them all. */
export function ElementEditor({ subject, members }: Omit<MembersProps, 'names'>): ReactNode {
  const [first] = members;
  const props = { subject, members, names: namesIn(subject, first) };
  return (
    <section className="element-editor" aria-label="Selected element">
      <div className="row element-heading">
        {members.length === 1 ? (
          <Heading subject={subject} member={first} />
        ) : (
          <b className="grow">{members.length} elements</b>
        )}
        {first.side === 'design' && (
          <IconButton
            icon={ListPlus}
            label="New rule that matches the selection"
            onClick={() => addRuleFromSelection(members.map((member) => subject.elementOf(member)))}
          />
        )}
        <IconButton icon={Trash2} label="Delete the selection" shortcut="Delete" onClick={deleteSelection} />
      </div>
      <div className="value-group">
        {(first.side === 'rhs' || first.written.like) && <LikeField {...props} />}
        <LabelField {...props} />
      </div>
      <ElementValues {...props} />
      <ElementMarks {...props} />
    </section>
  );
}
