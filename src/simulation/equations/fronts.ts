/** The plan of a multifrontal factorisation: which unknowns each front eliminates, and what that will cost. */
import type { Unknowns } from '../cells/unknowns.ts';
import type { Branch, Dissection } from './dissection.ts';

export interface Front {
  /** Its place in `Plan.fronts`. Those from `firstBelow` up to it are its subtree. */
  index: number;
  firstBelow: number;
  children: Front[];
  pieces: Int32Array;
  firstPivot: number;
  pivots: number;
  /** The later unknowns that it touches, rising. */
  border: Int32Array;
  factorBytes: number;
  updateBytes: number;
  /** Multiplications, in all its subtree. */
  work: number;
}

export interface Plan {
  components: number;
  /** Children before their parent. */
  fronts: Front[];
  /** For each unknown, its place in the order of elimination. */
  ranks: Int32Array;
}

export const strips = (rows: number): number => Math.ceil(rows / 4);
export const triangleBytes = (rows: number): number => 64 * strips(rows) * (strips(rows) + 1);

export function planFronts(
  { pieces, root }: Dissection,
  { count, starts, numbers }: Unknowns,
  components: number,
): Plan {
  const firstUse = new Int32Array(count).fill(-1);
  const lastUse = new Int32Array(count);
  for (let k = 0; k < pieces.length; k++) {
    for (let at = starts[pieces[k]]; at < starts[pieces[k] + 1]; at++) {
      if (firstUse[numbers[at]] < 0) firstUse[numbers[at]] = k;
      lastUse[numbers[at]] = k;
    }
  }

  const ranks = new Int32Array(count);
  const seenIn = new Int32Array(count).fill(-1);
  const border = new Int32Array(count);
  const fronts: Front[] = [];
  let eliminated = 0;
  let bordering = 0;
  /** An unknown is eliminated in the first front that has all the pieces with it. */
  function sortOut(unknowns: Int32Array, start: number, end: number, { from, to }: Branch): void {
    for (let at = start; at < end; at++) {
      const unknown = unknowns[at];
      if (seenIn[unknown] === fronts.length) continue;
      seenIn[unknown] = fronts.length;
      if (from <= firstUse[unknown] && lastUse[unknown] < to) ranks[unknown] = eliminated++;
      else border[bordering++] = unknown;
    }
  }
  function plan(branch: Branch): Front {
    const firstBelow = fronts.length;
    const children = branch.halves.map(plan);
    const own = pieces.subarray(branch.from, children.length ? branch.from : branch.to);
    const index = fronts.length;
    const firstPivot = eliminated;
    bordering = 0;
    for (const child of children) sortOut(child.border, 0, child.border.length, branch);
    for (const piece of own) sortOut(numbers, starts[piece], starts[piece + 1], branch);
    const pivots = eliminated - firstPivot;
    const [p, b] = [pivots * components, bordering * components];
    fronts.push({
      index,
      firstBelow,
      children,
      pieces: own,
      firstPivot,
      pivots,
      border: border.slice(0, bordering),
      factorBytes: triangleBytes(p) + 128 * strips(p) * strips(b),
      updateBytes: triangleBytes(b),
      work: children.reduce((sum, child) => sum + child.work, ((p + b) ** 3 - b ** 3) / 6 + 10 * (p + b) ** 2),
    });
    return fronts[index];
  }
  plan(root);

  for (const { border: own } of fronts) {
    for (let k = 0; k < own.length; k++) own[k] = ranks[own[k]];
    own.sort();
  }
  return { components, fronts, ranks };
}

export interface Schedule {
  /** Each is the work of one thread. The largest comes first. */
  subtrees: Front[];
  /** The fronts above them, on which all threads work together. */
  shared: Front[];
  /** Where each front leaves its update: in its thread's room below a subtree's top, and in the common room from there. */
  updateAt: number[];
  threadBytes: number;
  commonBytes: number;
}

/** Updates wait on two stacks, by the depth of their fronts, so that a parent's never overlaps its children's. */
function stackUpdates(top: Front, belongs: (front: Front) => boolean, updateAt: number[], base: number): number {
  const placed: [Front, number, number][] = [];
  const peaks = [0, 0];
  const place = (front: Front, stack: number, heights: number[]): void => {
    const own = [...heights];
    for (const child of front.children.filter(belongs)) {
      place(child, 1 - stack, own);
      placed.push([child, stack, own[stack]]);
      own[stack] += child.updateBytes;
      peaks[stack] = Math.max(peaks[stack], own[stack]);
    }
  };
  place(top, 0, [0, 0]);
  for (const [front, stack, height] of placed) updateAt[front.index] = base + height + (stack ? peaks[0] : 0);
  return peaks[0] + peaks[1];
}

export function schedule({ fronts }: Plan, threads: number): Schedule {
  const root = fronts[fronts.length - 1];
  const isShared = (front: Front): boolean =>
    threads > 1 && front.children.length > 0 && front.work > root.work / (4 * threads);
  const shared = fronts.filter(isShared);
  const subtrees = shared.length
    ? shared.flatMap(({ children }) => children.filter((child) => !isShared(child)))
    : [root];
  const updateAt = fronts.map(() => 0);
  let commonBytes = stackUpdates(root, isShared, updateAt, 0);
  let threadBytes = 0;
  for (const top of subtrees) {
    updateAt[top.index] = commonBytes;
    commonBytes += top.updateBytes;
    threadBytes = Math.max(
      threadBytes,
      stackUpdates(top, () => true, updateAt, 0),
    );
  }
  return { subtrees: subtrees.sort((a, b) => b.work - a.work), shared, updateAt, threadBytes, commonBytes };
}
