import { type ReactNode, useMemo, useState } from 'react';
import { useStore } from 'zustand';
import type { Imported } from '../../../exchange/format.ts';
import { isDrawn } from '../../../geometry/element.ts';
import { pack } from '../../../geometry/packed.ts';
import { counted } from '../../../grammar/limits.ts';
import {
  addImported,
  closeImport,
  type Destination,
  INITIAL_DESIGN,
  importing,
  type PendingImport,
} from '../../model/files/importing.ts';
import { reportError } from '../../services/notices.ts';
import { Button, Checkbox, Dialog, Labelled, Progress, Select } from '../../widgets/controls/index.ts';
import { Thumbnail } from '../../widgets/viewport/Thumbnail.tsx';
import { useChecked, useWorkspace } from '../shared/hooks.ts';
import { CodePageDialog } from './CodePageDialog.tsx';
import './part.css';

const SIDES = [
  ['lhs', 'Left side'],
  ['rhs', 'Right side'],
] as const;

const keyOf = ({ rule, side }: Destination): string => `${rule} ${side}`;

function Review({
  fileName,
  destination,
  imported: { elements, notes },
}: PendingImport & { imported: Imported }): ReactNode {
  const { rules } = useChecked().grammar;
  const [chosen, setChosen] = useState(destination);
  const [replace, setReplace] = useState(false);
  const layers = useMemo(() => [{ name: 'imported', design: pack(elements) }], [elements]);
  const destinations = [
    { ...INITIAL_DESIGN, label: 'The initial design' },
    ...rules.flatMap(({ name }, rule) => SIDES.map(([side, words]) => ({ rule, side, label: `${words} of ${name}` }))),
  ];

  function add(): void {
    try {
      addImported(elements, chosen, replace);
      closeImport();
    } catch (error) {
      reportError(error);
    }
  }

  const actions = (
    <>
      <Button onClick={closeImport}>Cancel</Button>
      <Button variant="primary" onClick={add}>
        Import {counted(elements.length, 'element')}
      </Button>
    </>
  );
  return (
    <Dialog title="Import geometry" description={fileName} width={520} actions={actions} onClose={closeImport}>
      <div className="import-review">
        <div className="import-picture">
          <Thumbnail
            layers={layers}
            width={320}
            height={170}
            plan={elements.every(({ type }) => isDrawn(type))}
            label="What the file holds"
          />
        </div>
        {notes.length > 0 && (
          // biome-ignore lint/a11y/noNoninteractiveTabindex: a list that scrolls must be reachable by keyboard
          <ul className="import-notes" aria-label="Left out or changed" tabIndex={0}>
            {notes.map((note) => (
              <li key={note}>{note}</li>
            ))}
          </ul>
        )}
        <Labelled label="Into">
          <Select
            label="Import into"
            value={keyOf(chosen)}
            options={destinations.map((each) => ({ value: keyOf(each), label: each.label }))}
            onChange={(key) => setChosen(destinations.find((each) => keyOf(each) === key) ?? INITIAL_DESIGN)}
          />
        </Labelled>
        <Checkbox label="Replace the elements that are there" checked={replace} onChange={setReplace} />
      </div>
    </Dialog>
  );
}

export function ImportDialog(): ReactNode {
  const pendingImport = useStore(importing(useWorkspace()).pending);
  if (!pendingImport) return <CodePageDialog />;
  if (pendingImport.imported) return <Review {...pendingImport} imported={pendingImport.imported} />;
  return (
    <Dialog title="Import geometry" description={pendingImport.fileName} onClose={closeImport}>
      <Progress label="Reading the file…" onCancel={closeImport} />
    </Dialog>
  );
}
