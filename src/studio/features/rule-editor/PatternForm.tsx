import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { Vector } from '../../../geometry/frame.ts';
import { beginTransaction } from '../../model/commands/elements.ts';
import { currentSubject } from '../../model/commands/subject.ts';
import { removePattern, setPattern } from '../../model/edits/pattern.ts';
import { patternFor } from '../../model/edits/pattern-reading.ts';
import type { Selection } from '../../model/edits/selection.ts';
import { currentWorkspace } from '../../model/workspace/studio.ts';
import { messageOf } from '../../services/workers/errors.ts';
import { Button, Labelled, NumberField, Segmented, TextField } from '../../widgets/controls/index.ts';

const KINDS = [
  { value: 'linear', label: 'Linear' },
  { value: 'circular', label: 'Circular' },
] as const;
const AXES = ['X', 'Y', 'Z'].map((label, axis) => ({ label, value: String(axis) }));
const MOST_COPIES = 10_000;

const close = (): void => currentWorkspace().editor.setState({ patterning: false });

interface CoordinatesProps {
  label: string;
  value: Vector;
  without?: number;
  onChange(value: Vector): void;
}

const Coordinates = ({ label, value, without, onChange }: CoordinatesProps): ReactNode => (
  <Labelled label={label}>
    {[...'xyz'].map(
      (name, axis) =>
        axis !== without && (
          <NumberField
            key={name}
            label={`${label} ${name}`}
            kind="length"
            note={name}
            value={value[axis]}
            onCommit={(number) => onChange(value.with(axis, number) as Vector)}
          />
        ),
    )}
  </Labelled>
);

/** The pattern shows in the rule while it is set up, and is one step to undo. */
export function PatternForm({ selection }: { selection: Selection }): ReactNode {
  const [start] = useState(() => ({ transaction: beginTransaction(), subject: currentSubject(), selection }));
  const [form, setForm] = useState(() => patternFor(start.subject, selection));
  const [fault, setFault] = useState('');
  const editing = useRef(false);
  const change = (part: Partial<typeof form>): void => setForm((now) => ({ ...now, ...part }));

  function tryOut(edit: Parameters<typeof start.transaction.edit>[0]): void {
    editing.current = true;
    try {
      start.transaction.edit(edit);
      setFault('');
    } catch (error) {
      start.transaction.cancel();
      setFault(messageOf(error));
    }
    editing.current = false;
  }

  function cancel(): void {
    start.transaction.cancel();
    close();
  }

  // biome-ignore lint/correctness/useExhaustiveDependencies: `start` never changes
  useEffect(() => tryOut((document, subject) => setPattern(document, subject, start.selection, form)), [form]);
  // Any other edit builds on the pattern as it stands.
  useEffect(() => currentWorkspace().document.subscribe(() => editing.current || close()), []);

  const isRepeated = start.selection.indexes.some(
    (index) => start.subject.at({ side: start.selection.side, index }).repeat,
  );
  return (
    <section className="pattern-form stack" aria-label="Pattern" onKeyDown={({ key }) => key === 'Escape' && cancel()}>
      <Segmented label="Kind of pattern" value={form.kind} options={KINDS} onChange={(kind) => change({ kind })} />
      <Labelled label="Count" hint="With a name, the count is a parameter, and has a slider">
        <NumberField
          label="Count"
          autoFocus
          integer
          min={1}
          max={MOST_COPIES}
          value={form.count}
          onCommit={(count) => change({ count })}
        />
        <TextField
          label="Parameter for the count"
          placeholder="slider name"
          value={form.parameter ?? ''}
          suggestions={[...start.subject.grammar.parameters.keys()]}
          onCommit={(text) => {
            const parameter = text.trim();
            change({ parameter, count: start.subject.grammar.parameters.get(parameter) ?? form.count });
          }}
        />
      </Labelled>
      {form.kind === 'linear' ? (
        <Coordinates label="Step" value={form.step} onChange={(step) => change({ step })} />
      ) : (
        <>
          <Labelled label="About">
            <Segmented
              label="Axis"
              value={String(form.axis)}
              options={AXES}
              onChange={(axis) => change({ axis: Number(axis) })}
            />
            <NumberField
              label="Angle to fill"
              kind="angle"
              min={-360}
              max={360}
              value={form.sweep}
              onCommit={(sweep) => change({ sweep })}
            />
          </Labelled>
          <Coordinates
            label="Centre"
            value={form.centre}
            without={form.axis}
            onChange={(centre) => change({ centre })}
          />
        </>
      )}
      {fault && (
        <p className="field-error" role="alert">
          {fault}
        </p>
      )}
      <div className="row">
        {isRepeated && (
          <Button
            variant="danger"
            onClick={() => {
              tryOut((document, subject) => removePattern(document, subject, start.selection));
              close();
            }}
          >
            Remove
          </Button>
        )}
        <span className="grow" />
        <Button onClick={cancel}>Cancel</Button>
        <Button variant="primary" disabled={Boolean(fault)} onClick={close}>
          Done
        </Button>
      </div>
    </section>
  );
}
