/** The document's `part`: what kind of part the grammar makes, and what its labels stand for. */
import type { ReactNode } from 'react';
import { isSolid } from '../../../geometry/element.ts';
import { guessedPart, type LabelList, type PartDescription } from '../../../grammar/part-description.ts';
import { editDocument } from '../../model/commands/editing.ts';
import { setKey, splitLabels } from '../../model/edits/keys-and-names.ts';
import { Labelled, Select, TextField } from '../../widgets/controls/index.ts';
import { useChecked } from '../shared/hooks.ts';
import { placeOf } from '../shared/problems.ts';

const KINDS = [
  { value: 'general', label: 'General' },
  { value: 'wheel', label: 'Wheel' },
  { value: 'finned', label: 'Finned' },
] as const;

const LISTS: [LabelList, label: string, hint: string][] = [
  ['spokes', 'Spokes', 'Labels of the solids whose least section is measured'],
  ['fins', 'Fins', 'Labels of the solids that carry heat to the air'],
  ['covered', 'Covered', 'Labels of the cuts in which another part sits, and no air flows'],
];

export function PartFields(): ReactNode {
  const { document } = useChecked().grammar;
  const elements = [...(document.design ?? []), ...(document.rules ?? []).flatMap(({ rhs = [] }) => rhs)];
  const labels = elements.flatMap(({ type, label }) => (label && (!type || isSolid(type)) ? label : []));
  const part: PartDescription = document.part ?? guessedPart(labels);

  /** The first change also writes down what was guessed until then. */
  function change(changed: PartDescription): void {
    const whole: PartDescription = { ...part, ...changed };
    for (const [list] of LISTS) setKey(whole, list, whole[list]);
    editDocument((edited) => setKey(edited, 'part', { kind: 'general', ...whole }));
  }

  return (
    <>
      <Labelled label="Part" hint="What kind of part the grammar makes" {...placeOf(['part'])}>
        <Select
          label="Kind of part"
          value={part.kind ?? 'general'}
          options={KINDS}
          onChange={(kind) => change({ kind })}
        />
      </Labelled>
      {LISTS.map(([list, label, hint]) => (
        <Labelled key={list} label={label} hint={hint} {...placeOf(['part', list])}>
          <TextField
            label={`${label} labels`}
            placeholder="labels"
            value={part[list]?.join(', ') ?? ''}
            onCommit={(text) => change({ [list]: splitLabels(text) })}
          />
        </Labelled>
      ))}
    </>
  );
}
