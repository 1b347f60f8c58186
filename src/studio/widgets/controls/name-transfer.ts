/** Carries a name from where it is shown to an expression field, by a drag or, as in a spreadsheet, by a click. */
import type { DOMAttributes } from 'react';

export const NAME_TYPE = 'application/x-shapewright-name';

/** The focused expression field's way to take a name, while its text is waiting for one. */
export const nameTarget: { take: ((name: string) => void) | null } = { take: null };

let pressWasTaken = false;

/** Props for whatever shows a name: `shrink`, `L0.height`, or `L0.` for an element as a whole. */
export function nameSource(name: string): DOMAttributes<HTMLElement> & { draggable: true } {
  return {
    draggable: true,
    onDragStart(event) {
      event.stopPropagation();
      event.dataTransfer.setData(NAME_TYPE, name);
      event.dataTransfer.setData('text/plain', name);
      event.dataTransfer.effectAllowed = 'copy';
    },
    onMouseDown(event) {
      pressWasTaken = nameTarget.take !== null;
      if (!nameTarget.take) return;
      event.preventDefault();
      nameTarget.take(name);
    },
    onClickCapture(event) {
      if (pressWasTaken) event.stopPropagation();
      pressWasTaken = false;
    },
  };
}
