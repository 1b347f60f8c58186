import { useEffect, useRef, useState } from 'react';
import type { Vector } from '../../../../geometry/frame.ts';
import type { SectionPlane } from '../../../widgets/viewport/section.ts';
import { solving } from '../state/solving.ts';
import type { Triangles } from '../workers/drawn-surface.ts';
import type { Solved } from '../workers/solver.worker.ts';

interface Cut {
  solved: Solved | null;
  section: SectionPlane;
  triangles: Triangles | null;
}

/** The solution on the section plane, once it is there. One question is under way at a time, so a drag piles up none. */
export function useCut(solved: Solved | null, section: SectionPlane | undefined): Triangles | null {
  const [cut, setCut] = useState<Cut | null>(null);
  const asking = useRef(false);
  const isCurrent = solved !== null && cut?.solved === solved && cut?.section === section;
  // biome-ignore lint/correctness/useExhaustiveDependencies: an answer that comes too late asks again
  useEffect(() => {
    if (!solved || !section || isCurrent || asking.current) return;
    const along = (size: number): Vector => [0, 0, 0].with(section.axis, size) as Vector;
    asking.current = true;
    void solving()
      .section({ point: along(section.offset), normal: along(-section.keeps) })
      .then((triangles) => {
        asking.current = false;
        // The worker ends the step under way before it answers, so the cut is of the newest solution.
        setCut({ solved: solving().getState().solved, section, triangles });
      });
  }, [solved, section, isCurrent, cut]);
  return isCurrent ? cut.triangles : null;
}
