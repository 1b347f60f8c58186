import { ChevronDown, Download, Ellipsis, Plus, Upload } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { countText } from '../../../grammar/limits.ts';
import { showRule } from '../../model/commands/editing.ts';
import { addBlankRule } from '../../model/commands/rules.ts';
import { Button, IconButton, Menu, MenuItem, Section } from '../../widgets/controls/index.ts';
import { useShortcuts } from '../../widgets/controls/shortcuts.ts';
import { useChecked, useEditor } from '../shared/hooks.ts';
import { DesignPicture, useRestingGrammar } from './pictures.tsx';
import { focusRow, RuleRow } from './RuleRow.tsx';
import { ExportRulesDialog, importRuleFile } from './rule-files.tsx';
import { OpenTemplate, type Template, TemplateItems } from './TemplateItems.tsx';
import './RuleList.css';

const ROWS_AT_ONCE = 100;

export function RuleList(): ReactNode {
  const { grammar, problems } = useChecked();
  const pictured = useRestingGrammar();
  const open = useEditor((state) => state.rule);
  const [exporting, setExporting] = useState(false);
  const [template, setTemplate] = useState<Template | null>(null);
  const [rows, setRows] = useState(ROWS_AT_ONCE);
  const { rules, design } = grammar;
  const shown = rules.slice(0, Math.max(rows, (open ?? 0) + 1));

  useEffect(() => {
    document.querySelector(`[data-rule="${open}"]`)?.scrollIntoView({ block: 'nearest' });
  }, [open]);

  useShortcuts('Rule list', [
    { keys: 'N', label: 'New rule', run: addBlankRule },
    { keys: ['ArrowUp', 'ArrowDown'], label: 'Previous or next rule' },
    { keys: ['Alt+ArrowUp', 'Alt+ArrowDown'], label: 'Move the rule' },
    { keys: 'F2', label: 'Rename the rule' },
  ]);

  const actions = (
    <Menu trigger={<IconButton icon={Ellipsis} label="Import or export rules" />}>
      <MenuItem icon={Upload} onSelect={importRuleFile}>
        Import rules…
      </MenuItem>
      <MenuItem icon={Download} disabled={!rules.length} onSelect={() => setExporting(true)}>
        Export rules…
      </MenuItem>
    </Menu>
  );

  return (
    <Section title="Rules" actions={actions}>
      <ul className="plain-list rule-list">
        <li className="rule-row rule-row-design" data-open={open === null}>
          <button
            type="button"
            className="rule-button"
            data-rule="null"
            aria-current={open === null}
            onClick={() => open === null || showRule(null)}
            onKeyDown={(event) => {
              if (event.key !== 'ArrowDown' || !rules.length) return;
              event.preventDefault();
              showRule(0);
              focusRow(0);
            }}
          >
            <DesignPicture grammar={pictured} />
            <span className="grow">
              <span className="rule-name">Initial design</span>{' '}
              <span className="rule-status">
                {design.length === 1 ? '1 element' : design.length ? `${countText(design.length)} elements` : 'empty'}
              </span>
            </span>
          </button>
        </li>
        {shown.map(({ name }, index) => (
          <RuleRow
            // biome-ignore lint/suspicious/noArrayIndexKey: names change, and may clash
            key={index}
            index={index}
            name={name}
            on={grammar.document.rules?.[index].enabled !== false}
            open={open === index}
            last={index === rules.length - 1}
            problems={problems.filter(({ path }) => path?.[0] === 'rules' && path[1] === index).length}
            pictured={pictured}
          />
        ))}
      </ul>
      {shown.length < rules.length && (
        <Button onClick={() => setRows(shown.length + ROWS_AT_ONCE)}>
          Show more of the {countText(rules.length)} rules
        </Button>
      )}
      <div className="row rule-list-foot">
        <Button variant="quiet" icon={Plus} className="list-add" onClick={addBlankRule}>
          New rule
        </Button>
        <Menu
          trigger={
            <Button variant="quiet" className="muted">
              Templates
              <ChevronDown className="menu-chevron" aria-hidden />
            </Button>
          }
        >
          <TemplateItems onChoose={setTemplate} />
          <MenuItem icon={Upload} onSelect={importRuleFile}>
            From a file…
          </MenuItem>
        </Menu>
      </div>
      <OpenTemplate template={template} onClose={() => setTemplate(null)} />
      {exporting && <ExportRulesDialog onClose={() => setExporting(false)} />}
    </Section>
  );
}
