import { Canvas } from '@react-three/fiber';
import { MonitorX } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Button, EmptyState } from '../ui/index.ts';
import { hasWebGL } from './webgl.ts';

/** A graphics driver that fails this often within the time would only fail again. */
const MOST_LOSSES = 3;
const LOSS_MEMORY_MS = 10_000;
const CONTEXT = { alpha: true, antialias: true, stencil: true, powerPreference: 'default' } as const;

/** The WebGL canvas. When its context is lost, a new canvas takes its place. */
export function Stage({ children }: { children: ReactNode }): ReactNode {
  const [attempt, setAttempt] = useState(0);
  const [failed, setFailed] = useState(false);
  const [canvas, setCanvas] = useState<HTMLCanvasElement | null>(null);
  const losses = useRef<number[]>([]);

  useEffect(() => {
    function recover(): void {
      const now = performance.now();
      losses.current = [...losses.current.filter((time) => now - time < LOSS_MEMORY_MS), now];
      setFailed(losses.current.length > MOST_LOSSES);
      setAttempt((count) => count + 1);
    }
    canvas?.addEventListener('webglcontextlost', recover);
    return () => canvas?.removeEventListener('webglcontextlost', recover);
  }, [canvas]);

  if (!hasWebGL()) {
    return (
      <EmptyState icon={MonitorX} title="No 3D view without WebGL">
        Turn on hardware acceleration, or try another browser. You can still edit, run and export.
      </EmptyState>
    );
  }
  if (failed) {
    const retry = <Button onClick={() => setFailed(false)}>Try again</Button>;
    return (
      <EmptyState icon={MonitorX} title="The graphics card keeps dropping this view" actions={retry}>
        Your work is unharmed. Closing other tabs may help.
      </EmptyState>
    );
  }
  return (
    <Canvas key={attempt} ref={setCanvas} frameloop="demand" flat gl={CONTEXT} resize={{ scroll: false }}>
      {children}
    </Canvas>
  );
}
