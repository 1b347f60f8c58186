import { useEffect, useState } from 'react';
import { useSetup } from '../state/setup.ts';
import { useSolving } from '../state/solving.ts';
import type { Solved } from '../workers/solver.worker.ts';

/** Drafts that follow each other more closely keep up with a slider. */
const PATIENCE_MS = 600;

/** The last solution; but null once the part has had another shape for a while, so that the new shape is seen. */
export function useShownSolution(): Solved | null {
  const { solved, stale } = useSolving();
  const inputKey = useSetup(({ input }) => input?.key);
  const isOfOldShape = stale && solved !== null && solved.inputKey !== inputKey;
  const [isOverdue, setOverdue] = useState(false);
  // biome-ignore lint/correctness/useExhaustiveDependencies: each draft starts the wait anew
  useEffect(() => {
    if (!isOfOldShape) return setOverdue(false);
    const timer = setTimeout(() => setOverdue(true), PATIENCE_MS);
    return () => clearTimeout(timer);
  }, [isOfOldShape, solved]);
  return isOfOldShape && isOverdue ? null : solved;
}
