/** The supports and the loads of the study on show, each a row that opens into its form. */
import { CircleAlert, MousePointerClick, Plus, Trash2 } from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';
import type { WrittenStudy } from '../../../../grammar/document.ts';
import { DEFAULT_MODE_COUNT } from '../../../../grammar/studies.ts';
import { IconButton, Menu, MenuItem, MenuLabel, Section, SubMenu } from '../../../widgets/controls/index.ts';
import { useChecked } from '../../shared/hooks.ts';
import { useFault } from '../../shared/problems.ts';
import { addCondition, changeCondition, deleteCondition, setInStudy } from '../state/edits.ts';
import {
  type Condition,
  conditionsOf,
  type Field,
  isAt,
  KINDS,
  type KindName,
  kindsFor,
  type ListName,
  listOf,
} from '../state/kinds.ts';
import { regionKey, useSetup } from '../state/setup.ts';
import { openCondition, useStudy, useView, view } from '../state/view.ts';
import { amountOf, regionText, sentence } from '../state/wording.ts';
import { RegionFields, useLabels } from './RegionFields.tsx';
import { ValueField } from './ValueField.tsx';

const EVERYWHERE_ELSE = 'every other surface';

function ConditionForm({ condition, kind }: { condition: Condition; kind: KindName }): ReactNode {
  const { list, index, written } = condition;
  const { region, fields, hint } = KINDS[kind];
  const { picking, study } = useView();
  return (
    <div className="condition-form stack">
      <p className="muted small">{hint}.</p>
      {region !== 'none' && (
        <RegionFields
          title="On"
          region={written}
          none={region === 'optional' ? EVERYWHERE_ELSE : undefined}
          onChange={(to) => changeCondition(condition, to)}
        >
          <IconButton
            icon={MousePointerClick}
            label="Pick faces"
            pressed={picking}
            onClick={() => view().setState({ picking: !picking })}
          />
        </RegionFields>
      )}
      {fields.map((field) => (
        <ValueField
          key={field.key}
          field={field}
          path={['studies', study, list, index]}
          value={written[field.key]}
          onChange={(value) => changeCondition(condition, { [field.key]: value })}
        />
      ))}
    </div>
  );
}

function ConditionRow({ condition }: { condition: Condition }): ReactNode {
  const { list, index, kind, written } = condition;
  const { grammar } = useChecked();
  const { open, study } = useView();
  const isOpen = isAt(open, condition);
  const mistake = useFault(['studies', study, list, index]);
  const answer = useSetup(({ regions }) => regions.get(regionKey(written)));
  const { title, icon: Icon, color } = kind ? KINDS[kind] : { title: 'Unknown load', icon: CircleAlert, color: 'gray' };
  const whole = kind && KINDS[kind].region === 'optional' ? EVERYWHERE_ELSE : 'the whole part';
  const fault = typeof answer === 'string' ? answer : !(isOpen && kind) && mistake;
  return (
    <li className="condition" data-open={isOpen} style={{ '--kind': color } as CSSProperties}>
      <div className="study-row">
        <button type="button" aria-expanded={isOpen} onClick={() => openCondition(isOpen ? null : { list, index })}>
          <span className="condition-icon">
            <Icon aria-hidden />
          </span>
          <span className="grow">
            <span className="condition-title truncate">
              {title} <span className="numeric">{amountOf(condition, grammar)}</span>
            </span>
            <span className="condition-title muted small truncate">{regionText(written) || whole}</span>
          </span>
        </button>
        <IconButton
          icon={Trash2}
          label={`Delete ${list.slice(0, -1)} ${index + 1}`}
          onClick={() => deleteCondition(condition)}
        />
      </div>
      {fault && <p className="field-error">{sentence(fault)}</p>}
      {isOpen && kind && <ConditionForm condition={condition} kind={kind} />}
    </li>
  );
}

function AddItem({ kind }: { kind: KindName }): ReactNode {
  const { title, icon, region } = KINDS[kind];
  const labels = useLabels();
  if (region !== 'needed') {
    return (
      <MenuItem icon={icon} onSelect={() => addCondition(kind, {})}>
        {title}
      </MenuItem>
    );
  }
  return (
    <SubMenu label={title} icon={icon}>
      <MenuLabel>{labels.length ? 'On the label' : 'No solid has a label yet: click a face'}</MenuLabel>
      {labels.map(({ value, label }) => (
        <MenuItem key={value} onSelect={() => addCondition(kind, { on: value })}>
          {label}
        </MenuItem>
      ))}
    </SubMenu>
  );
}

function List({ study, list, empty }: { study: WrittenStudy; list: ListName; empty: string }): ReactNode {
  const conditions = conditionsOf(study).filter((condition) => condition.list === list);
  const open = useView((state) => (state.open?.list === list ? state.open : null));
  const adding = (
    <Menu trigger={<IconButton icon={Plus} label={`New ${list.slice(0, -1)}`} />}>
      {kindsFor(study.type).map((kind) => listOf(kind) === list && <AddItem key={kind} kind={kind} />)}
    </Menu>
  );
  return (
    <Section title={list === 'supports' ? 'Supports' : 'Loads'} actions={adding} openOn={open}>
      {conditions.length > 0 ? (
        <ul className="plain-list study-list">
          {conditions.map((condition) => (
            <ConditionRow key={condition.index} condition={condition} />
          ))}
        </ul>
      ) : (
        <p className="muted small">{empty}</p>
      )}
    </Section>
  );
}

const COUNT: Field = { key: 'count', label: 'Modes', unit: '', fallback: DEFAULT_MODE_COUNT };
const AVERAGE: Field = { key: 'averageOver', label: 'Average over', unit: '', kind: 'length', placeholder: 'a wall' };

export function Conditions(): ReactNode {
  const study = useStudy();
  const index = useView((state) => state.study);
  if (!study) return null;
  const field = (own: Field, value: unknown): ReactNode => (
    <ValueField field={own} path={['studies', index]} value={value} onChange={(to) => setInStudy(own.key, to)} />
  );
  const unheld =
    study.type === 'modes'
      ? 'None: the part is free. Click a face to hold it.'
      : 'Click a face to hold the part there.';
  return (
    <div key={index}>
      {study.type !== 'heat' && <List study={study} list="supports" empty={unheld} />}
      {study.type !== 'modes' && <List study={study} list="loads" empty="Click a face to load it." />}
      {study.type === 'modes' && <Section title="Modes">{field(COUNT, study.count)}</Section>}
      {study.type === 'stress' && (
        <Section title="Sharp corners" defaultOpen={false}>
          {field(AVERAGE, study.averageOver)}
          <p className="muted small">
            The stress at a sharp inner corner has no finite value. It is averaged over this length, by default the mean
            thickness of the walls.
          </p>
        </Section>
      )}
    </div>
  );
}
