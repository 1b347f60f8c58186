/** What pointing may change in the initial design, where that leaves the derivation as it is. */
import type { Vector } from '../../../../geometry/frame.ts';
import { elementAt, idAt, type PackedDesign } from '../../../../geometry/packed.ts';
import type { GrammarDocument } from '../../../../grammar/document.ts';
import { currentMoves, editDocument } from '../../../model/commands/editing.ts';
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
  const place =
    alike.find((k) => written[k].id === id) ??
    (alike.length === 1 ? alike[0] : alike.find((k) => isInPlace && k === serial));
  if (place === undefined) return 'In Design, select it in the initial design and give it a label.';

  const name = written[place].id || type;
  const taken = JSON.stringify(document).match(/(?<="label":")[^"]*/g) ?? [];
  const label = firstFree((count) => (count > 1 ? `${name} ${count}` : name), taken);
  return { label, apply: ({ design: elements = [] }) => setKey(elements[place], 'label', label) };
}

/** A new element shifts the ids by which an application that was made by hand names its match. */
export const canAddProbe = (): boolean => currentMoves().every(({ kind }) => kind === 'run');

export function addProbe(point: Vector): void {
  const [x, y, z] = point.map((value) => Number(value.toPrecision(6)));
  editDocument((document) => {
    document.design ??= [];
    const id = firstFree(
      (count) => `probe${count}`,
      document.design.map((element) => element.id ?? ''),
    );
    document.design.push({ id, type: 'marker', label: 'probe', x, y, z });
  });
}

export const deleteProbe = (id: string): void =>
  editDocument((document) =>
    setKey(
      document,
      'design',
      document.design?.filter((element) => element.id !== id),
    ),
  );
