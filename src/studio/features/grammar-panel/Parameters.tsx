import { Plus } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import { addParameter } from '../../model/commands/parameters.ts';
import { IconButton, Section, TextField } from '../../widgets/controls/index.ts';
import { useDocument } from '../shared/hooks.ts';
import { useRevealedIn } from '../shared/problems.ts';

import './GrammarPanel.css';

const ParameterSliders = lazy(() => import('./ParameterSliders.tsx'));

export function Parameters(): ReactNode {
  const count = useDocument((state) => Object.keys(state.project.document.parameters ?? {}).length);
  const [adding, setAdding] = useState(false);

  function add(name: string): void {
    if (name.trim()) addParameter(name.trim());
    setAdding(false);
  }

  return (
    <Section
      title="Parameters"
      openOn={useRevealedIn(['parameters'])}
      actions={<IconButton icon={Plus} label="New parameter" onClick={() => setAdding(true)} />}
    >
      <Suspense>{count > 0 && <ParameterSliders />}</Suspense>
      {adding && (
        <TextField
          label="Name of the new parameter"
          placeholder="Name, then Enter"
          value=""
          autoFocus
          onCommit={add}
          onDone={() => setAdding(false)}
        />
      )}
      {!count && !adding && <p className="muted small">A parameter is a slider that every expression can read.</p>}
    </Section>
  );
}
