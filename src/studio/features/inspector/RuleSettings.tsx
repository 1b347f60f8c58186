import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { MatchOptions, WrittenRule, WrittenValue } from '../../../grammar/document.ts';
import { renameVariable } from '../../../grammar/rename.ts';
import { renameWithValues } from '../../model/commands/moves.ts';
import { editRule, renameRuleTo } from '../../model/commands/rules.ts';
import { firstFree, setKey, splitLabels } from '../../model/edits/keys-and-names.ts';
import type { Subject } from '../../model/edits/subject.ts';
import {
  Checkbox,
  ExpressionField,
  IconButton,
  Labelled,
  NumberField,
  Section,
  TextField,
} from '../../widgets/controls/index.ts';
import { placeOf, useFault } from '../shared/problems.ts';
import { ToleranceFields } from '../shared/ToleranceFields.tsx';
import { AddElementMenu } from './ElementList.tsx';
import { labelsOf } from './ElementMarks.tsx';
import { namesIn } from './members.ts';
import { ValueRow } from './ValueRow.tsx';

const MATCH_OPTIONS: [keyof MatchOptions, label: string, hint: string][] = [
  ['symmetry', 'symmetry', 'A solid matches in every frame that describes the same solid'],
  ['reflect', 'reflect', 'The match may be a mirror image'],
  ['scale', 'scale', 'The match may be larger or smaller, in proportion'],
];

interface RuleProps {
  subject: Subject;
  index: number;
  written: WrittenRule;
}

const setter =
  (index: number) =>
  <Key extends keyof WrittenRule>(key: Key, value: WrittenRule[Key], byDefault?: WrittenRule[Key]): void =>
    editRule(index, (rule) => setKey(rule, key, value, byDefault));

function Variables({ subject, index, written }: RuleProps): ReactNode {
  const variables = Object.entries(written.variables ?? {});
  const checked = subject.grammar.rules[index].variables;
  const names = namesIn(subject);
  const write = (entries: [string, WrittenValue][]): void => setter(index)('variables', Object.fromEntries(entries));
  const add = (): void => write([...variables, [firstFree((count) => `v${count}`, names.keys()), 1]]);
  return (
    <Section title="Variables" actions={<IconButton icon={Plus} label="New variable" onClick={add} />}>
      {variables.map(([name, value], place) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: the row keeps the focus while it is renamed
        <div className="variable" key={place}>
          <ValueRow
            label={name}
            path={['rules', index, 'variables', name]}
            kind="plain"
            freedom="draw"
            names={names}
            written={value}
            number={subject.reader()(checked.get(name) ?? { kind: 'fixed', value: 1 })}
            onChange={(to = 0) => write(variables.with(place, [name, to]))}
            head={
              <TextField
                label={`Name of ${name}`}
                value={name}
                onCommit={(to) =>
                  renameWithValues(index, name, to.trim(), (document) =>
                    renameVariable(document, index, name, to.trim()),
                  )
                }
              />
            }
          />
          <IconButton icon={Trash2} label={`Delete ${name}`} onClick={() => write(variables.toSpliced(place, 1))} />
        </div>
      ))}
      {!variables.length && <p className="muted small">Values that several elements share.</p>}
    </Section>
  );
}

function Matching({ subject, index, written }: RuleProps): ReactNode {
  const set = setter(index);
  const at = (key: keyof WrittenRule) => ['rules', index, key];
  const labels = labelsOf(subject.grammar);
  const matchFault = useFault(at('match'));
  const { unless = [] } = written;

  function allow(option: keyof MatchOptions, on: boolean): void {
    const match = { ...written.match };
    setKey(match, option, on, false);
    set('match', match);
  }

  return (
    <Section title="Matching">
      <Labelled label="allow" {...placeOf(at('match'))}>
        <div className="match-options">
          {MATCH_OPTIONS.map(([option, label, hint]) => (
            <Checkbox
              key={option}
              label={label}
              hint={hint}
              checked={written.match?.[option] ?? false}
              onChange={(on) => allow(option, on)}
            />
          ))}
        </div>
      </Labelled>
      {matchFault && <p className="field-error">scale {matchFault}</p>}
      <Labelled label="when" hint="A condition that must be true of the match" {...placeOf(at('when'))}>
        <ExpressionField
          label="when"
          kind="condition"
          placeholder="always"
          value={written.when}
          names={namesIn(subject)}
          error={useFault(at('when'))}
          onCommit={(condition) => set('when', String(condition))}
          onClear={() => set('when', undefined)}
        />
      </Labelled>
      <Labelled label="unless" hint="The match fails if one of these elements is in the design">
        <span className="grow muted truncate">
          {unless.length
            ? `${subject.grammar.rules[index].unless.map(({ id }) => id).join(' or ')} is there`
            : 'no element rules it out'}
        </span>
        <AddElementMenu subject={subject} side="unless" />
      </Labelled>
      <Labelled
        label="avoid"
        hint="Labels of solids that a new solid must not enter. Touching is allowed."
        {...placeOf(at('avoid'))}
      >
        <TextField
          label="avoid"
          placeholder="labels, or * for every solid"
          suggestions={['*', ...labels]}
          value={written.avoid?.join(', ') ?? ''}
          error={useFault(at('avoid'))}
          onCommit={(text) => set('avoid', splitLabels(text))}
        />
      </Labelled>
      <Labelled label="within" hint="Each new solid must lie inside a solid with this label" {...placeOf(at('within'))}>
        <TextField
          label="within"
          placeholder="anywhere"
          suggestions={labels}
          value={written.within ?? ''}
          error={useFault(at('within'))}
          onCommit={(text) => set('within', text.trim(), '')}
        />
      </Labelled>
      <ToleranceFields
        owner="Rule"
        path={at('tolerance')}
        written={written.tolerance}
        inherited={subject.grammar.tolerance}
        onChange={(tolerance) => set('tolerance', tolerance)}
      />
    </Section>
  );
}

export function RuleSettings(props: RuleProps): ReactNode {
  const { subject, index, written } = props;
  const set = setter(index);
  return (
    <>
      <Section title="Rule">
        <Labelled label="name" {...placeOf(['rules', index, 'name'])}>
          <TextField
            label="name"
            value={subject.grammar.rules[index].name}
            error={useFault(['rules', index, 'name'])}
            onCommit={(name) => renameRuleTo(index, name.trim())}
          />
        </Labelled>
        <Labelled label="about">
          <TextField
            label="Rule description"
            placeholder="what the rule is for"
            multiline
            value={written.description ?? ''}
            onCommit={(text) => set('description', text.trim(), '')}
          />
        </Labelled>
        <Labelled
          label="weight"
          hint="Its share of the steps in a stage that takes rules at random"
          {...placeOf(['rules', index, 'weight'])}
        >
          <NumberField
            label="weight"
            placeholder="1"
            min={0}
            value={written.weight}
            error={useFault(['rules', index, 'weight'])}
            onCommit={(weight) => set('weight', weight)}
            onClear={() => set('weight', undefined)}
          />
        </Labelled>
      </Section>
      <Variables {...props} />
      <Matching {...props} />
    </>
  );
}
