import { Popover } from 'radix-ui';
import {
  type KeyboardEvent,
  type ReactNode,
  useContext,
  useEffect,
  useId,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { messageOf } from '../../services/workers/errors.ts';
import { useDraft } from './draft.ts';
import {
  awaitsOperand,
  completionsAt,
  type Names,
  readExpression,
  type Span,
  shortNumber,
  writtenValueOf,
} from './expression-text.ts';
import type { Quantity } from './NumberField.tsx';
import { NAME_TYPE, nameTarget } from './name-transfer.ts';
import { UnitsContext } from './units.ts';
import './controls.css';
import './overlays.css';
import './ExpressionField.css';

export interface ExpressionFieldProps {
  /** Its accessible name. */
  label: string;
  value: number | string | undefined;
  /** Gets the text as typed, mistakes and all, so that nothing typed is lost. To refuse it, throw. */
  onCommit(value: number | string): void;
  /** Lets the field be emptied. */
  onClear?(): void;
  onLeave?(): void;
  names: Names;
  /** A `condition` shows its value as true or false. */
  kind?: Quantity | 'condition';
  /** The value that an empty field stands for. */
  fallback?: number;
  placeholder?: string;
  /** A fault of the present value that only the whole grammar shows, such as a cycle. */
  error?: string;
  /** When an element as a whole is dropped here, this key of it is meant. */
  ownKey?: string;
  /** Whenever this grows, the field takes the focus and offers every name. */
  prompts?: number;
  disabled?: boolean;
}

/** A number or a relation. It completes names, takes them by click or drag, and shows its value and its mistakes. */
export function ExpressionField(props: ExpressionFieldProps): ReactNode {
  const { label, value, names, kind = 'plain', placeholder, error, prompts = 0 } = props;
  const id = useId();
  const input = useRef<HTMLTextAreaElement>(null);
  const units = useContext(UnitsContext);
  /** The selected part of the text, while names are on offer for it. */
  const [caret, setCaret] = useState<Span | null>(null);
  const [chosen, setChosen] = useState<number | null>(null);
  const placedCaret = useRef<number | null>(null);

  const draft = useDraft(String(value ?? ''), (typed) => {
    try {
      if (typed.trim()) props.onCommit(writtenValueOf(typed));
      else props.onClear?.();
    } catch (refusal) {
      return messageOf(refusal);
    }
  });
  const { text } = draft;
  const reading = readExpression(text, names, kind === 'condition' ? 'plain' : kind, units);

  const word = caret && completionsAt(text.slice(0, caret.from) + text.slice(caret.to), caret.from, names);
  const options = word?.options ?? [];
  const typedWord = word ? text.slice(word.from, caret?.from) : '';
  const active = chosen ?? (typedWord && !options.includes(typedWord) ? 0 : -1);
  const message = draft.edited ? draft.refusal : (error ?? reading.fault?.message);
  const marked = options.length ? undefined : reading.fault;

  function offerAt(span: Span | null): void {
    setCaret(span);
    setChosen(null);
  }

  function splice({ from, to }: Span, name: string): string {
    const keyed = name.endsWith('.') && names.has(`${name}${props.ownKey}`) ? `${name}${props.ownKey}` : name;
    const spliced = text.slice(0, from) + keyed + text.slice(to);
    const end = from + keyed.length;
    draft.change(spliced);
    placedCaret.current = end;
    offerAt(/[.(]$/.test(keyed) ? { from: end, to: end } : null);
    return spliced;
  }

  function complete(name: string): void {
    if (word && caret) splice({ from: word.from, to: word.to + caret.to - caret.from }, name);
  }

  /** A dropped name replaces a plain number, and otherwise goes on the end. */
  function drop(name: string): void {
    const replaces = typeof writtenValueOf(text) === 'number';
    const end = { from: replaces ? 0 : text.length, to: text.length };
    const spliced = splice(end, replaces || awaitsOperand(text) ? name : ` + ${name}`);
    input.current?.focus();
    if (!spliced.endsWith('.')) draft.commit(spliced);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === ' ' && event.ctrlKey) offerAt(selectionOf(event.target as HTMLTextAreaElement));
    else if (options.length && move)
      setChosen((Math.max(active, move < 0 ? 0 : -1) + move + options.length) % options.length);
    else if (options[active] && (event.key === 'Enter' || event.key === 'Tab')) complete(options[active]);
    else if (options.length && event.key === 'Escape') offerAt(null);
    else {
      if (/^(Enter|Escape|Arrow|Home|End)/.test(event.key)) offerAt(null);
      draft.onKeyDown(event);
      return;
    }
    event.preventDefault();
  }

  useLayoutEffect(() => {
    if (placedCaret.current !== null) input.current?.setSelectionRange(placedCaret.current, placedCaret.current);
    placedCaret.current = null;
  });

  useEffect(() => {
    if (!options.length) return;
    nameTarget.take = complete;
    document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: 'nearest' });
    return () => {
      nameTarget.take = null;
    };
  });

  useEffect(() => {
    if (!prompts || !input.current) return;
    input.current.focus();
    setCaret({ from: 0, to: input.current.value.length });
  }, [prompts]);

  const result = text.trim() ? reading.value : (props.fallback ?? Number.NaN);
  const isPlain = text.trim() ? typeof writtenValueOf(text) === 'number' : placeholder === String(props.fallback);
  const unit = kind === 'length' ? units : kind === 'angle' ? '°' : '';
  const shown = kind === 'condition' ? String(result !== 0) : shortNumber(result);
  const note = isPlain ? unit : Number.isFinite(result) ? `= ${shown}` : '';

  return (
    <div className="field">
      <Popover.Root open={options.length > 0}>
        <Popover.Anchor className="expression">
          <textarea
            ref={input}
            className="input"
            rows={1}
            aria-label={label}
            aria-invalid={Boolean(message)}
            aria-describedby={`${id}-note ${id}-error`}
            aria-autocomplete="list"
            aria-controls={options.length ? id : undefined}
            aria-activedescendant={options[active] ? `${id}-${active}` : undefined}
            autoCapitalize="off"
            spellCheck={false}
            placeholder={placeholder}
            disabled={props.disabled}
            value={text}
            data-edited={draft.edited}
            onChange={({ target }) => {
              draft.change(target.value.replace(/\r?\n/g, ' '));
              offerAt(target.value ? selectionOf(target) : null);
            }}
            onFocus={({ target }) => typeof writtenValueOf(text) === 'number' && target.select()}
            onClick={() => offerAt(null)}
            onBlur={() => {
              offerAt(null);
              draft.commit();
              props.onLeave?.();
            }}
            onKeyDown={onKeyDown}
            onDrop={(event) => {
              const name = event.dataTransfer.getData(NAME_TYPE);
              if (!name) return;
              event.preventDefault();
              drop(name);
            }}
          />
          {/* The same text again, unseen: it gives the field its height, and carries the underline and the value. */}
          <div className="expression-echo">
            <span aria-hidden>
              {text ? text.slice(0, marked?.from) : (placeholder ?? ' ')}
              {marked && <mark>{text.slice(marked.from, marked.to)}</mark>}
              {marked && text.slice(marked.to)}
            </span>
            <span className="expression-note" id={`${id}-note`}>
              {note}
            </span>
          </div>
        </Popover.Anchor>
        <Popover.Portal>
          <Popover.Content
            id={id}
            role="listbox"
            aria-label="Names"
            className="menu completions"
            align="start"
            sideOffset={3}
            collisionPadding={8}
            onOpenAutoFocus={(event) => event.preventDefault()}
            onCloseAutoFocus={(event) => event.preventDefault()}
            onMouseDown={(event) => event.preventDefault()}
          >
            {options.map((name, index) => (
              <Completion
                key={name}
                id={`${id}-${index}`}
                name={name}
                value={names.get(name)}
                active={index === active}
                onChoose={complete}
              />
            ))}
          </Popover.Content>
        </Popover.Portal>
      </Popover.Root>
      {message && (
        <p className="field-error" id={`${id}-error`} role="alert">
          {message}
        </p>
      )}
    </div>
  );
}

const selectionOf = (input: HTMLTextAreaElement): Span => ({ from: input.selectionStart, to: input.selectionEnd });

interface CompletionProps {
  id: string;
  name: string;
  value: number | undefined;
  active: boolean;
  onChoose(name: string): void;
}

function Completion({ id, name, value = Number.NaN, active, onChoose }: CompletionProps): ReactNode {
  return (
    <div
      id={id}
      role="option"
      tabIndex={-1}
      aria-selected={active}
      className="menu-item"
      onMouseDown={() => onChoose(name)}
    >
      <span className="grow">{name.replace('(', '( )')}</span>{' '}
      {Number.isFinite(value) && <span className="muted numeric">{shortNumber(value)}</span>}
    </div>
  );
}
