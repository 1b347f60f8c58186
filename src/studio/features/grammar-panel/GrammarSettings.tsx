import type { ReactNode } from 'react';
import { UNIT_NAMES } from '../../../expressions/units.ts';
import { DEFAULT_TOLERANCE } from '../../../geometry/tolerance.ts';
import type { GrammarDocument } from '../../../grammar/document.ts';
import { editDocument } from '../../model/commands/editing.ts';
import { setKey, splitLabels } from '../../model/edits/keys-and-names.ts';
import { Labelled, Section, Segmented, TextField } from '../../widgets/controls/index.ts';
import { useChecked } from '../shared/hooks.ts';
import { placeOf, useRevealedIn } from '../shared/problems.ts';
import { ToleranceFields } from '../shared/ToleranceFields.tsx';
import { PartFields } from './PartFields.tsx';

const UNITS = UNIT_NAMES.map((value) => ({ value, label: value }));
const DIMENSIONS = [
  { value: '3', label: '3D', hint: 'Rules turn about every axis' },
  { value: '2', label: '2D', hint: 'Rules turn only about z, and mirror in the plan' },
];
const PATHS = ['name', 'description', 'units', 'dimensions', 'tolerance', 'nonterminals', 'part'].map((key) => [key]);

function set<Key extends keyof GrammarDocument>(
  key: Key,
  value: GrammarDocument[Key],
  byDefault?: GrammarDocument[Key],
): void {
  editDocument((document) => setKey(document, key, value, byDefault));
}

export function GrammarSettings(): ReactNode {
  const { document } = useChecked().grammar;
  const { name = '', description = '', units = 'mm', dimensions = 3, nonterminals = [] } = document;
  return (
    <Section title="Grammar" summary={`${units}, ${dimensions}D`} defaultOpen={false} openOn={useRevealedIn(...PATHS)}>
      <Labelled label="Name" {...placeOf(['name'])}>
        <TextField
          label="Grammar name"
          placeholder="Untitled grammar"
          value={name}
          onCommit={(text) => set('name', text.trim(), '')}
        />
      </Labelled>
      <TextField
        label="Grammar description"
        placeholder="Description"
        multiline
        value={description}
        onCommit={(text) => set('description', text.trim(), '')}
      />
      <Labelled label="Units" hint="What the grammar's numbers mean. They are not converted." {...placeOf(['units'])}>
        <Segmented
          className="grow"
          label="Units"
          value={units}
          options={UNITS}
          onChange={(to) => set('units', to, 'mm')}
        />
      </Labelled>
      <Labelled label="Dimensions" {...placeOf(['dimensions'])}>
        <Segmented
          className="grow"
          label="Dimensions"
          value={String(dimensions)}
          options={DIMENSIONS}
          onChange={(to) => set('dimensions', to === '2' ? 2 : undefined)}
        />
      </Labelled>
      <ToleranceFields
        owner="Grammar"
        path={['tolerance']}
        written={document.tolerance}
        inherited={DEFAULT_TOLERANCE}
        onChange={(tolerance) => set('tolerance', tolerance)}
      />
      <Labelled
        label="Unfinished"
        hint="Non-terminal labels: a design that still has one is unfinished"
        {...placeOf(['nonterminals'])}
      >
        <TextField
          label="Non-terminal labels"
          placeholder="non-terminal labels"
          value={nonterminals.join(', ')}
          onCommit={(text) => set('nonterminals', splitLabels(text))}
        />
      </Labelled>
      <PartFields />
    </Section>
  );
}
