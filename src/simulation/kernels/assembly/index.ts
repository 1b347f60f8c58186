/** The solver's hot loops, in AssemblyScript, and the sharing of their tasks among threads. */
import { eliminateGroup, factorSubtree, groupsOf, updateGroup } from './factor';
import { field, setField } from './memory';
import { sumMoments } from './moments';
import * as at from './records';
import { awaitCount } from './signals';

export { evaluate } from './evaluate';
export { substitute } from './substitute';

// The addresses of what the threads are to do. The caller allocates from 1024 on.
const KIND: usize = 64;
const JOB: usize = 68;
const TASKS: usize = 72;
const PAGES: usize = 76;
const UNCLAIMED: usize = 128;
const FINISHED: usize = 192;

const MOMENTS = 0;
const SUBTREE = 1;
const ELIMINATE = 2;
const UPDATE = 3;

/** Takes tasks in their order until none is left. */
function takeTasks(thread: i32): void {
  for (let left = atomic.load<i32>(UNCLAIMED); left > 0; left = atomic.load<i32>(UNCLAIMED)) {
    // A claim comes first: the job cannot change until every claimed task is finished.
    if (atomic.cmpxchg<i32>(UNCLAIMED, left, left - 1) !== left) continue;
    const tasks = atomic.load<i32>(TASKS);
    const job = atomic.load<u32>(JOB) as usize;
    const kind = atomic.load<i32>(KIND);
    // A thread learns that another has grown the memory only when it asks.
    if (thread && memory.size() < atomic.load<i32>(PAGES)) memory.grow(0);
    if (kind === MOMENTS) sumMoments(job, tasks - left, thread);
    else if (kind === SUBTREE) factorSubtree(job, tasks - left, thread);
    else if (kind === ELIMINATE) eliminateGroup(job, tasks - left, thread);
    else updateGroup(job, tasks - left, thread);
    if (atomic.add<i32>(FINISHED, 1) === tasks - 1) atomic.notify(FINISHED, -1);
  }
}

function runTasks(kind: i32, job: usize, tasks: i32): void {
  atomic.store<i32>(KIND, kind);
  atomic.store<u32>(JOB, job as u32);
  atomic.store<i32>(TASKS, tasks);
  atomic.store<i32>(PAGES, memory.size());
  atomic.store<i32>(FINISHED, 0);
  atomic.store<i32>(UNCLAIMED, tasks);
  atomic.notify(UNCLAIMED, -1);
  takeTasks(0);
  awaitCount(FINISHED, tasks);
}

/** The whole life of a helping thread. */
export function help(thread: i32): void {
  while (true) {
    awaitCount(UNCLAIMED, 1);
    takeTasks(thread);
  }
}

export function moments(job: usize, sums: i32): void {
  runTasks(MOMENTS, job, sums);
}

export function factorSubtrees(system: usize, subtrees: i32): void {
  runTasks(SUBTREE, system, subtrees);
}

/** For a front above the subtrees, whose children are done. */
export function factorFront(system: usize, index: i32): void {
  const front = at.frontAt(system, index);
  const border = at.borderStrips(system, front);
  setField(system, at.SHARED_FRONT, index);
  setField(system, at.GROUPS_DONE, 0);
  runTasks(ELIMINATE, system, groupsOf(at.pivotStrips(system, front) + border));
  runTasks(UPDATE, system, groupsOf(border));
}

export function hasFailed(system: usize): i32 {
  return field(system, at.FAILED);
}
