import { TriangleAlert } from 'lucide-react';
import { Component, type ReactNode, Suspense } from 'react';
import { useDocument } from '../../model/workspace/document.ts';
import { messageOf } from '../../services/notices.ts';
import { Button } from './Button.tsx';
import { EmptyState } from './EmptyState.tsx';

interface ErrorBoundaryProps {
  /** Starts a sentence: "The inspector". */
  name: string;
  children?: ReactNode;
}

/** Keeps a fault, or a wait for lazy code, within one part of the page. It tries again after the next edit or undo. */
export class ErrorBoundary extends Component<ErrorBoundaryProps, { message: string | null }> {
  override state = { message: null };
  #unsubscribe?: () => void;

  static getDerivedStateFromError = (error: unknown): { message: string } => ({ message: messageOf(error) });

  #retry = (): void => {
    if (this.state.message !== null) this.setState({ message: null });
  };

  override componentDidMount(): void {
    this.#unsubscribe = useDocument.subscribe(this.#retry);
  }

  override componentWillUnmount(): void {
    this.#unsubscribe?.();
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
