import { createRoot, type ReconcilerRoot } from '@react-three/fiber';
import { MonitorX } from 'lucide-react';
import { Component, type ReactNode, useCallback, useLayoutEffect, useRef, useState } from 'react';
import { Button, EmptyState } from '../controls/index.ts';
import { useViewport, ViewportContext } from './context.ts';
import { hasWebGL } from './webgl.ts';

/** A graphics driver that fails this often within the time would only fail again. */
const MOST_LOSSES = 3;
const LOSS_MEMORY_MS = 10_000;
const SETTINGS = {
  frameloop: 'demand',
  flat: true,
  gl: { alpha: true, antialias: true, stencil: true, powerPreference: 'default' },
} as const;

/** The scene is a React tree of its own, so its faults are handed to the page's error boundary. */
class ErrorRelay extends Component<{ onError(error: Error): void; children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };
  static getDerivedStateFromError = (): { failed: boolean } => ({ failed: true });

  override componentDidCatch(error: Error): void {
    this.props.onError(error);
  }

  override render(): ReactNode {
    return !this.state.failed && this.props.children;
  }
}

/** Fiber's own `Canvas` would put every class of three.js into the first load. */
function LeanCanvas({ onLost, children }: { onLost(): void; children: ReactNode }): ReactNode {
  const viewport = useViewport();
  const holder = useRef<HTMLDivElement>(null);
  const [root, setRoot] = useState<ReconcilerRoot<HTMLCanvasElement> | null>(null);
  const [fault, setFault] = useState<Error | null>(null);
  if (fault) throw fault;

  useLayoutEffect(() => {
    const canvas = document.createElement('canvas');
    const made = createRoot(canvas);
    holder.current?.append(canvas);
    canvas.addEventListener('webglcontextlost', onLost);
    setRoot(made);
    return () => {
      canvas.removeEventListener('webglcontextlost', onLost);
      canvas.remove();
      made.unmount();
    };
  }, [onLost]);

  useLayoutEffect(() => {
    const { width, height } = viewport;
    if (!root || !width || !height) return;
    root.configure({ ...SETTINGS, size: { width, height, top: 0, left: 0 } }).catch(onLost);
    if (root.ready.status !== 'fulfilled') return;
    root.render(
      <ViewportContext value={viewport}>
        <ErrorRelay onError={setFault}>{children}</ErrorRelay>
      </ViewportContext>,
    );
  });

  return <div ref={holder} className="viewport-stage" />;
}

/** The WebGL canvas. When its context is lost, a new canvas takes its place. */
export function WebGLCanvas({ children }: { children: ReactNode }): ReactNode {
  const [losses, setLosses] = useState<number[]>([]);
  const recover = useCallback((): void => {
    const now = performance.now();
    setLosses((earlier) => [...earlier.filter((time) => now - time < LOSS_MEMORY_MS), now]);
  }, []);

  if (!hasWebGL()) {
    return (
      <EmptyState icon={MonitorX} title="No 3D view without WebGL">
        Turn on hardware acceleration, or try another browser. You can still edit, run and export.
      </EmptyState>
    );
  }
  if (losses.length > MOST_LOSSES) {
    const retry = <Button onClick={() => setLosses([])}>Try again</Button>;
    return (
      <EmptyState icon={MonitorX} title="The graphics card keeps dropping this view" actions={retry}>
        Your work is unharmed. Closing other tabs may help.
      </EmptyState>
    );
  }
  return (
    <LeanCanvas key={losses.join()} onLost={recover}>
      {children}
    </LeanCanvas>
  );
}
