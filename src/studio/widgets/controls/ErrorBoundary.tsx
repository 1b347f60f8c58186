import { TriangleAlert } from 'lucide-react';
import { Component, createContext, type ReactNode, Suspense, useContext } from 'react';
import { messageOf } from '../../services/workers/errors.ts';
import { Button } from './Button.tsx';
import { EmptyState } from './EmptyState.tsx';

interface ErrorBoundaryProps {
  /** Starts a sentence: "The inspector". */
  name: string;
  children?: ReactNode;
}

/** A part of the page that has failed is tried again whenever this changes. */
export const RetryContext = createContext<unknown>(null);

/** Keeps a fault, or a wait for lazy code, within one part of the page. */
export function ErrorBoundary(props: ErrorBoundaryProps): ReactNode {
  return <Boundary {...props} retryOn={useContext(RetryContext)} />;
}

type BoundaryProps = ErrorBoundaryProps & { retryOn: unknown };

class Boundary extends Component<BoundaryProps, { message: string | null }> {
  override state = { message: null };

  static getDerivedStateFromError = (error: unknown): { message: string } => ({ message: messageOf(error) });

  #retry = (): void => {
    if (this.state.message !== null) this.setState({ message: null });
  };

  override componentDidUpdate(before: BoundaryProps): void {
    if (before.retryOn !== this.props.retryOn) this.#retry();
  }

  override render(): ReactNode {
    const { name, children } = this.props;
    if (this.state.message === null)
      return <Suspense fallback={<div className="empty-state muted">Loading…</div>}>{children}</Suspense>;
    return (
      <EmptyState
        icon={TriangleAlert}
        title={`${name} could not be shown`}
        actions={<Button onClick={this.#retry}>Try again</Button>}
      >
        <p data-crash>{this.state.message}</p>
        <p>Your grammar is unharmed.</p>
      </EmptyState>
    );
  }
}
