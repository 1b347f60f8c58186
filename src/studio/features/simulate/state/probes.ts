/** Probes are markers in the initial design. */
import type { Vector } from '../../../../geometry/frame.ts';
import { currentMoves, editDocument } from '../../../model/commands/editing.ts';
import { firstFree, setKey } from '../../../model/edits/keys-and-names.ts';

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
