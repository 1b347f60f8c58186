import { type ComponentProps, type ReactNode, useId } from 'react';
import { messageOf } from '../../services/workers/errors.ts';
import { useDraft } from './draft.ts';
import './controls.css';

export interface TextFieldProps extends Pick<ComponentProps<'input'>, 'placeholder' | 'disabled' | 'autoFocus'> {
  /** Its accessible name. */
  label: string;
  value: string;
  /** Called on Enter or on leaving. To refuse the text, throw: the message is shown under the field. */
  onCommit(text: string): void;
  /** Called when typing ends, with the text taken or given up. */
  onDone?(): void;
  /** A fault of the present value. */
  error?: string;
  /** Quiet text at the right end, such as a unit. */
  note?: string;
  suggestions?: readonly string[];
  multiline?: boolean;
  className?: string;
}

export function TextField(props: TextFieldProps): ReactNode {
  const { label, value, onCommit, onDone, error, note, suggestions, multiline, className = '', ...rest } = props;
  const id = useId();
  const draft = useDraft(
    value,
    (text) => {
      try {
        onCommit(text);
      } catch (refusal) {
        return messageOf(refusal);
      }
    },
    onDone,
  );
  const fault = draft.edited ? draft.refusal : error;
  const Input = multiline ? 'textarea' : 'input';
  return (
    <div className={`field ${className}`}>
      <Input
        className="input"
        aria-label={label}
        aria-invalid={Boolean(fault)}
        aria-describedby={fault ? `${id}-error` : undefined}
        autoComplete="off"
        spellCheck={Boolean(multiline)}
        list={suggestions?.length ? id : undefined}
        style={note ? { paddingRight: `calc(${note.length}ch + 10px)` } : undefined}
        value={draft.text}
        data-edited={draft.edited}
        onChange={(event) => draft.change(event.target.value)}
        onFocus={(event) => multiline || event.target.select()}
        onBlur={() => draft.commit()}
        onKeyDown={draft.onKeyDown}
        {...rest}
      />
      {note && <span className="field-note">{note}</span>}
      {suggestions && (
        <datalist id={id}>
          {suggestions.map((suggestion) => (
            <option key={suggestion} value={suggestion} />
          ))}
        </datalist>
      )}
      {fault && (
        <p className="field-error" id={`${id}-error`} role="alert">
          {fault}
        </p>
      )}
    </div>
  );
}
