import { ArrowDown, ArrowUp, Copy, Download, Ellipsis, Pencil, Trash2 } from 'lucide-react';
import { type KeyboardEvent, memo, type ReactNode, useState } from 'react';
import type { Grammar } from '../../../grammar/grammar.ts';
import { countText } from '../../../grammar/limits.ts';
import { showRule } from '../../model/commands/editing.ts';
import { deleteRule, duplicateRule, moveRule, renameRuleTo, switchRule } from '../../model/commands/rules.ts';
import type { History } from '../../model/engine/playback.ts';
import { Checkbox, IconButton, Menu, MenuItem, MenuSeparator, TextField } from '../../widgets/controls/index.ts';
import { useDerivation } from '../shared/hooks.ts';
import { RulePicture } from './pictures.tsx';
import { downloadRules } from './rule-files.tsx';

const RULE_TYPE = 'application/x-shapewright-rule';

interface RuleRowProps {
  index: number;
  name: string;
  on: boolean;
  open: boolean;
  last: boolean;
  problems: number;
  /** The grammar that the picture is of. */
  pictured: Grammar;
}

/** Moves the focus to a row, once the list has been rendered again. */
export function focusRow(index: number | null): void {
  setTimeout(() => document.querySelector<HTMLElement>(`[data-rule="${index}"]`)?.focus());
}

/** In a derived design most rules have no match left, so what they did says more. */
function unmatchedText(name: string, uses: History['uses']): string {
  const count = uses.get(name)?.count;
  if (!count) return uses.size ? 'not applied' : 'no match';
  return count === 1 ? 'applied once' : `applied ${countText(count)} times`;
}

function Status({ name, on, problems }: Pick<RuleRowProps, 'name' | 'on' | 'problems'>): ReactNode {
  const matches = useDerivation((state) => state.matchCounts.get(name));
  const { uses } = useDerivation((state) => state.history);
  if (problems)
    return <span className="rule-status rule-faulty">{problems === 1 ? '1 problem' : `${problems} problems`}</span>;
  if (!on || !matches) return <span className="rule-status">{on ? '…' : 'off'}</span>;
  const { count, more } = matches;
  if (!count) return <span className="rule-status">{unmatchedText(name, uses)}</span>;
  return (
    <span className="rule-status rule-matching">
      {countText(count)}
      {more && '+'} {count === 1 && !more ? 'match' : 'matches'}
    </span>
  );
}

export const RuleRow = memo(function RuleRow({ index, name, on, open, last, problems, pictured }: RuleRowProps) {
  const [renaming, setRenaming] = useState(false);
  const [dropsAt, setDropsAt] = useState<'before' | 'after'>();

  function move(by: number): void {
    if (by < 0 ? index === 0 : last) return;
    moveRule(index, index + by);
    focusRow(index + by);
  }

  function step(by: number): void {
    if (by > 0 && last) return;
    const next = index + by < 0 ? null : index + by;
    showRule(next);
    focusRow(next);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const by = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (by) (event.altKey ? move : step)(by);
    else if (event.key === 'F2') setRenaming(true);
    else if (event.key === 'Delete') {
      deleteRule(index);
      focusRow(last ? (index ? index - 1 : null) : index);
    } else return;
    event.preventDefault();
  }

  return (
    <li
      className="rule-row"
      data-open={open}
      data-on={on}
      data-drops-at={dropsAt}
      draggable={!renaming}
      onDragStart={({ dataTransfer }) => dataTransfer.setData(RULE_TYPE, String(index))}
      onDragOver={(event) => {
        if (!event.dataTransfer.types.includes(RULE_TYPE)) return;
        event.preventDefault();
        const { top, height } = event.currentTarget.getBoundingClientRect();
        setDropsAt(event.clientY < top + height / 2 ? 'before' : 'after');
      }}
      onDragLeave={() => setDropsAt(undefined)}
      onDrop={(event) => {
        if (!dropsAt) return;
        event.preventDefault();
        const from = Number(event.dataTransfer.getData(RULE_TYPE));
        const gap = dropsAt === 'after' ? index + 1 : index;
        moveRule(from, gap > from ? gap - 1 : gap);
        setDropsAt(undefined);
      }}
    >
      <Checkbox label={`Use ${name}`} hideLabel checked={on} onChange={(to) => switchRule(index, to)} />
      {renaming ? (
        <TextField
          label="Rule name"
          value={name}
          autoFocus
          onCommit={(text) => renameRuleTo(index, text.trim())}
          onDone={() => {
            setRenaming(false);
            if (document.activeElement?.closest('.rule-row .field')) focusRow(index);
          }}
        />
      ) : (
        <button
          type="button"
          className="rule-button"
          data-rule={index}
          aria-current={open}
          title={name}
          onClick={() => open || showRule(index)}
          onDoubleClick={() => setRenaming(true)}
          onKeyDown={onKeyDown}
        >
          <RulePicture grammar={pictured} index={index} />
          <span className="grow">
            <span className="rule-name truncate">{name}</span> <Status name={name} on={on} problems={problems} />
          </span>
        </button>
      )}
      <Menu trigger={<IconButton icon={Ellipsis} label={`Actions for ${name}`} className="rule-actions" />}>
        <MenuItem icon={Pencil} shortcut="F2" onSelect={() => setTimeout(setRenaming, 0, true)}>
          Rename
        </MenuItem>
        <MenuItem icon={Copy} onSelect={() => duplicateRule(index)}>
          Duplicate
        </MenuItem>
        <MenuItem icon={ArrowUp} shortcut="Alt+ArrowUp" disabled={index === 0} onSelect={() => move(-1)}>
          Move up
        </MenuItem>
        <MenuItem icon={ArrowDown} shortcut="Alt+ArrowDown" disabled={last} onSelect={() => move(1)}>
          Move down
        </MenuItem>
        <MenuItem icon={Download} onSelect={() => downloadRules([index])}>
          Export this rule
        </MenuItem>
        <MenuSeparator />
        <MenuItem icon={Trash2} shortcut="Delete" onSelect={() => deleteRule(index)}>
          Delete
        </MenuItem>
      </Menu>
    </li>
  );
});
