import type { WorkingDesign } from './working-design.ts';

const FIRST_ESTIMATE = 256;
/** A run may end early, so room is made for at most this many times what it has done. */
const MOST_GROWTH = 32;

/** Makes room for the rest of a stretch of steps, at the rate of those so far. Fresh memory is slow to touch twice. */
export class Preallocator {
  private taken = 0;
  private next = FIRST_ESTIMATE;
  private readonly firstSlotCount: number;
  private readonly firstSize: number;

  constructor(
    private readonly working: WorkingDesign,
    private readonly steps: number,
  ) {
    this.firstSlotCount = working.design.slotCount;
    this.firstSize = working.design.size;
  }

  /** To be called after each step. */
  count(): void {
    const taken = ++this.taken;
    if (taken < this.next || taken >= this.steps) return;
    const { design, history, elementLimit } = this.working;
    this.next = Math.min(this.steps, MOST_GROWTH * taken);
    const ahead = this.next - taken;
    const room = Math.max(0, elementLimit - design.size);
    const more = (gained: number): number => Math.min(room, Math.ceil((Math.max(0, gained) / taken) * ahead));
    design.reserve(more(design.slotCount - this.firstSlotCount), more(design.size - this.firstSize));
    history.reserve(Math.min(room, ahead));
  }
}
