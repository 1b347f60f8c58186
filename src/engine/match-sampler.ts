import { FRAME_LENGTH } from '../geometry/frame.ts';
import type { Random } from '../geometry/random.ts';
import type { Design } from './design.ts';
import { type MatchPool, RECORD_SLOTS } from './match-pool.ts';

const LARGE_POOL = 8192;
const BATCH = 32;

/**
 * Draws places in a pool, all equally likely. In a large design most of a step is spent waiting for memory, so numbers
 * are drawn ahead and what they lead to is read together: the processor then waits once for all of them.
 */
export class MatchSampler {
  /** Keeps the compiler from dropping the reads ahead. */
  readonly sink = new Float64Array(1);
  private readonly numbers = new Int32Array(BATCH);
  private readonly references = new Int32Array(BATCH);
  private used = BATCH;

  constructor(
    private readonly pool: MatchPool,
    private readonly design: Design,
  ) {}

  draw(random: Random): number {
    const { count } = this.pool;
    if (count < LARGE_POOL) return random.below(count);
    // A number's low bits name the same place however the pool grows meanwhile; those past its end are passed over.
    const mask = -1 >>> Math.clz32(count);
    for (;;) {
      if (this.used === BATCH) this.drawAhead(random, mask);
      const place = this.numbers[this.used++] & mask;
      if (place < count) return place;
    }
  }

  private drawAhead(random: Random, mask: number): void {
    const { numbers, references } = this;
    const { count, width, records } = this.pool;
    const { frames } = this.design;
    for (let n = 0; n < BATCH; n++) numbers[n] = random.below(2 ** 30);
    for (let n = 0; n < BATCH; n++)
      references[n] = records.data[Math.min(numbers[n] & mask, count - 1) * width + RECORD_SLOTS];
    let sum = 0;
    for (let n = 0; n < BATCH; n++)
      sum += frames[references[n] * FRAME_LENGTH] + frames[(references[n] + 1) * FRAME_LENGTH - 1];
    this.sink[0] = sum;
    this.used = 0;
  }
}
