/** Supports and loads go on labels, so pointing may give a solid one where that leaves the derivation as it is. */
import { elementAt, idAt, type PackedDesign } from '../../../../geometry/packed.ts';
import type { GrammarDocument } from '../../../../grammar/document.ts';
import { firstFree, setKey } from '../../../model/edits/keys-and-names.ts';

export interface Labelling {
  label: string;
  apply(document: GrammarDocument): void;
}

/** How a solid with no label can be given one, or else what the user must do. */
export function labellingOf(document: GrammarDocument, design: PackedDesign, id: string): Labelling | string {
  const index = design.serials.findIndex((_, k) => idAt(design, k) === id);
  if (index < 0 || design.steps[index] > 0)
    return 'A rule made it. In Design, give it a label on the right side of that rule.';
  const { type, role } = elementAt(design, index);
  const sought = (document.rules ?? []).flatMap(({ lhs = [], unless = [] }) => [...lhs, ...unless]);
  if (sought.some((element) => element.type === type && !element.label))
    return `Rules look for a ${type} with no label. In Design, give it a label there and in the initial design.`;

  const written = document.design ?? [];
  const serial = design.serials[index];
  const alike = [...written.keys()].filter(
    (k) => written[k].type === type && !written[k].label && (written[k].role ?? 'add') === role,
  );
  const isInPlace = written.slice(0, serial).every(({ repeat }) => repeat === undefined);
  // A rule may have taken the label off another element.
  const isOnly = alike.length === 1 && !sought.some((element) => element.type === type);
  const place = alike.find((k) => written[k].id === id) ?? alike.find((k) => isOnly || (isInPlace && k === serial));
  if (place === undefined) return 'In Design, select it in the initial design and give it a label.';

  const name = written[place].id || type;
  const { rules = [], nonterminals = [] } = document;
  const taken = [
    ...[...written, ...sought, ...rules.flatMap(({ rhs = [] }) => rhs)].flatMap(({ label }) => label ?? []),
    ...rules.flatMap(({ avoid = [], within = [] }) => [avoid, within].flat()),
    ...nonterminals,
  ];
  const label = firstFree((count) => (count > 1 ? `${name} ${count}` : name), taken);
  return { label, apply: ({ design: elements = [] }) => setKey(elements[place], 'label', label) };
}
