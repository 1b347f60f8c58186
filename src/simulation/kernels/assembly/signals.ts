/** Counters by which threads wait for each other. A thread that works alone never has to wait. */

const SPINS = 2000;

export function awaitCount(counter: usize, wanted: i32): void {
  for (let spins = 0, seen = atomic.load<i32>(counter); seen < wanted; spins++, seen = atomic.load<i32>(counter)) {
    if (spins > SPINS) atomic.wait<i32>(counter, seen, -1);
  }
}

export function publishCount(counter: usize, count: i32): void {
  atomic.store<i32>(counter, count);
  atomic.notify(counter, -1);
}
