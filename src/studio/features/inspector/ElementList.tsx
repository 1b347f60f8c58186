import { FileInput, Plus } from 'lucide-react';
import { type KeyboardEvent, type MouseEvent, type ReactNode, useEffect, useId, useRef } from 'react';
import { isDrawn, TYPE_NAMES } from '../../../geometry/element.ts';
import { countText } from '../../../grammar/limits.ts';
import { select } from '../../model/commands/editing.ts';
import { addElement } from '../../model/commands/elements.ts';
import type { Side } from '../../model/edits/selection.ts';
import type { Subject } from '../../model/edits/subject.ts';
import { chooseAndImport } from '../../model/files/importing.ts';
import { IconButton, Menu, MenuItem } from '../../widgets/controls/index.ts';
import { nameSource } from '../../widgets/controls/name-transfer.ts';
import { useChecked, useEditor } from '../shared/hooks.ts';
import { placeOf, problemAt } from '../shared/problems.ts';
import { TYPE_ICONS } from '../shared/type-icons.ts';
import { sidePath } from './members.ts';

const SIDE_NAMES: Record<Side, [short: string, long: string]> = {
  design: ['Elements', 'the initial design'],
  lhs: ['Left', 'the left side'],
  rhs: ['Right', 'the right side'],
  unless: ['Unless', 'the unless side'],
};

/** A longer list shows only those around the selection. */
const MOST_SHOWN = 120;
const NONE: number[] = [];

export function AddElementMenu({ subject, side }: { subject: Subject; side: Side }): ReactNode {
  const [reference] = subject.checked('lhs');
  const matched = reference && (side === 'lhs' || side === 'unless');
  return (
    <Menu align="end" trigger={<IconButton icon={Plus} label={`New element in ${SIDE_NAMES[side][1]}`} />}>
      {TYPE_NAMES.filter((type) => !matched || isDrawn(type) === isDrawn(reference.type)).map((type) => (
        <MenuItem key={type} icon={TYPE_ICONS[type]} onSelect={() => addElement(side, type)}>
          {type[0].toUpperCase() + type.slice(1)}
        </MenuItem>
      ))}
      {side !== 'unless' && (
        <MenuItem icon={FileInput} onSelect={() => chooseAndImport({ rule: subject.ruleIndex, side })}>
          From a file…
        </MenuItem>
      )}
    </Menu>
  );
}

/** One side's elements, to select by pointer or by keyboard. */
export function ElementList({ subject, side }: { subject: Subject; side: Side }): ReactNode {
  const id = useId();
  const { problems } = useChecked();
  const selected = useEditor(({ selection }) => (selection?.side === side ? selection.indexes : NONE));
  const elements = subject.checked(side);
  const path = sidePath(subject, side);
  const active = selected.at(-1);
  const first = Math.max(0, Math.min((active ?? 0) - MOST_SHOWN / 2, elements.length - MOST_SHOWN));
  const list = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const chip = document.getElementById(`${id}-${active}`);
    if (chip && list.current) list.current.scrollTop = chip.offsetTop - chip.offsetHeight;
  }, [id, active]);

  function choose(index: number, { shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): void {
    const anchor = selected[0] ?? index;
    const run = Array.from({ length: Math.abs(index - anchor) + 1 }, (_, k) => anchor + k * Math.sign(index - anchor));
    const toggled = selected.includes(index) ? selected.filter((other) => other !== index) : [...selected, index];
    select(side, shiftKey ? run : ctrlKey || metaKey ? toggled : [index]);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const [before, after] = active === undefined ? [0, 0] : [active - 1, active + 1];
    const places = { ArrowLeft: before, ArrowUp: before, ArrowRight: after, ArrowDown: after, Home: 0, End: Infinity };
    const place = { ...places, ' ': active ?? 0, Enter: active ?? 0 }[event.key];
    if (place === undefined) return;
    event.preventDefault();
    choose(Math.max(0, Math.min(place, elements.length - 1)), event);
  }

  return (
    <div className="element-list" {...placeOf(path)}>
      <span className="labelled-name">{SIDE_NAMES[side][0]}</span>
      {elements.length ? (
        <div
          ref={list}
          className="chips"
          role="listbox"
          tabIndex={0}
          aria-label={`Elements of ${SIDE_NAMES[side][1]}`}
          aria-multiselectable
          aria-orientation="horizontal"
          aria-activedescendant={active === undefined ? undefined : `${id}-${active}`}
          onKeyDown={onKeyDown}
        >
          {elements.slice(first, first + MOST_SHOWN).map((element, place) => {
            const index = first + place;
            const Icon = TYPE_ICONS[element.type];
            return (
              // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the list has the focus and the keys
              <div
                key={index}
                id={`${id}-${index}`}
                className="chip element-chip"
                role="option"
                aria-selected={selected.includes(index)}
                data-faulty={Boolean(problemAt(problems, [...path, index]))}
                title={[element.type, element.label && `labelled ${element.label}`].filter(Boolean).join(', ')}
                onClick={(event) => choose(index, event)}
                {...(element.id ? nameSource(`${element.id}.`) : {})}
              >
                <Icon aria-hidden />
                <span className="truncate">{subject.nameOf({ side, index })}</span>
              </div>
            );
          })}
        </div>
      ) : (
        <span className="labelled-name element-none">{side === 'rhs' ? 'none: the match is deleted' : 'none yet'}</span>
      )}
      <AddElementMenu subject={subject} side={side} />
      {elements.length > MOST_SHOWN && (
        <p className="muted small">
          {countText(first + 1)} to {countText(first + MOST_SHOWN)} of {countText(elements.length)}
        </p>
      )}
    </div>
  );
}
