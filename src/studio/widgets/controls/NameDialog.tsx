import { type ReactNode, useId, useState } from 'react';
import { reportError } from '../../services/notices.ts';
import { Button } from './Button.tsx';
import { Dialog } from './Dialog.tsx';

interface NameDialogProps {
  title: string;
  /** The text of the main button. */
  action: string;
  name: string;
  onDone(name: string): void;
  onClose(): void;
  /** More controls, under the name. */
  children?: ReactNode;
}

/** Asks for a name that is not empty. */
export function NameDialog({ title, action, name, onDone, onClose, children }: NameDialogProps): ReactNode {
  const form = useId();
  const [text, setText] = useState(name);
  const actions = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" type="submit" form={form} disabled={!text.trim()}>
        {action}
      </Button>
    </>
  );
  return (
    <Dialog title={title} actions={actions} onClose={onClose}>
      <form
        id={form}
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          try {
            onDone(text.trim());
            onClose();
          } catch (error) {
            reportError(error);
          }
        }}
      >
        <input
          className="input"
          aria-label="Name"
          maxLength={120}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        {children}
      </form>
    </Dialog>
  );
}
