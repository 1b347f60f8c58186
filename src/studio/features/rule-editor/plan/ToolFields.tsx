import { type ReactNode, type Ref, useEffect, useId, useState } from 'react';
import type { Vector } from '../../../../geometry/frame.ts';
import { currentChecked } from '../../../model/commands/editing.ts';
import { settings } from '../../../model/workspace/settings.ts';
import { messageOf } from '../../../services/workers/errors.ts';
import { NumberField } from '../../../widgets/controls/index.ts';
import { useChecked, useSettings } from '../../shared/hooks.ts';
import type { Drawing } from './drawing.ts';
import { endsAt, type Plan } from './plan.ts';
import { TOOLS, typedPlace } from './tools.ts';

function LabelField(): ReactNode {
  const { grammar } = useChecked();
  const label = useSettings((state) => state.pointLabel);
  const id = useId();
  const elements = [...grammar.design, ...grammar.rules.flatMap(({ lhs, rhs }) => [...lhs, ...rhs])];
  const known = new Set(elements.flatMap((element) => element.label ?? []));
  return (
    <>
      <input
        className="input plan-short"
        aria-label="Label to place"
        placeholder="label"
        list={id}
        value={label}
        onChange={({ target }) => settings.setState({ pointLabel: target.value })}
      />
      <datalist id={id}>
        {[...known].slice(0, 50).map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </>
  );
}

interface ToolFieldsProps {
  plan: Plan;
  drawing: Drawing;
  /** Where the pointer is, which gives a typed length its direction. */
  pointer: Vector | undefined;
  entry: Ref<HTMLInputElement>;
  /** Told of each typed corner, once it is drawn. */
  onTyped(at: Vector, finished: boolean): void;
}

/** The settings of a drawing tool, and the field through which all of it can be done by keyboard. */
export function ToolFields({ plan, drawing, pointer, entry, onTyped }: ToolFieldsProps): ReactNode {
  const { drawingTool: tool, polygonSides: sides } = useSettings();
  const [text, setText] = useState('');
  const [fault, setFault] = useState('');
  const [typed, setTyped] = useState<Vector | null>(null);
  const from = drawing.placed.at(-1)?.at;

  useEffect(() => {
    if (!typed) return;
    onTyped(typed, !from);
    setTyped(null);
  });

  function enter(): void {
    try {
      if (text.trim()) {
        const at = typedPlace(text.trim(), tool, from, pointer, currentChecked().grammar.units);
        drawing.place({ at, corner: endsAt(plan, at)[0] });
        setTyped(at);
      } else if (drawing.finish()) setTyped(from ?? null);
      setText('');
    } catch (error) {
      setFault(messageOf(error));
    }
  }

  return (
    <div className="viewport-bar plan-fields">
      {tool === 'label' && <LabelField />}
      {tool === 'polygon' && (
        <NumberField
          className="plan-short"
          label="Sides"
          note="sides"
          value={sides}
          min={3}
          max={96}
          integer
          onCommit={(count) => settings.setState({ polygonSides: count })}
        />
      )}
      <input
        ref={entry}
        className="input plan-entry"
        aria-label="Typed place or length"
        aria-invalid={Boolean(fault)}
        autoComplete="off"
        placeholder={from ? TOOLS[tool].typed : 'Click, or type x; y'}
        value={text}
        onChange={({ target }) => {
          setText(target.value);
          setFault('');
        }}
        onKeyDown={({ key }) => {
          if (key === 'Enter') enter();
          if (key === 'Escape') {
            setText('');
            setFault('');
          }
        }}
      />
      {fault && (
        <span className="plan-fault small" role="alert">
          {fault}
        </span>
      )}
    </div>
  );
}
