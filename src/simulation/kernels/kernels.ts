/** The WebAssembly kernels, their memory and their threads. */
import { SHARED, UNSHARED } from './binaries.js';
import { type Evaluate, Evaluator } from './evaluator.ts';
import { canShareMemory, coreCount, startHelper } from './threads.ts';

interface Exports {
  evaluate: Evaluate;
  moments(job: number, sums: number): void;
  factorSubtrees(system: number, subtrees: number): void;
  factorFront(system: number, front: number): void;
  hasFailed(system: number): number;
  substitute(system: number, values: number, work: number): void;
}

const PAGE = 65536;
const MOST_PAGES = 65535;
const FIRST_FREE = 1024;

/** Memory is handed out like a stack, and is used again from one solve to the next. */
export class Kernels {
  #top = FIRST_FREE;
  #reals: Float64Array;
  #integers: Uint32Array;

  constructor(
    readonly run: Exports,
    private readonly memory: WebAssembly.Memory,
    readonly threads: number,
    readonly evaluator: Evaluator,
  ) {
    this.#reals = new Float64Array(memory.buffer);
    this.#integers = new Uint32Array(memory.buffer);
  }

  /** All of the memory. A view is good until the next allocation. */
  get reals(): Float64Array {
    return this.#reals;
  }

  get integers(): Uint32Array {
    return this.#integers;
  }

  /** Gives an address. The memory there is not cleared. */
  allocate(bytes: number): number {
    const start = this.#top;
    this.#top += 64 * Math.ceil(bytes / 64);
    const missing = Math.ceil((this.#top - this.#reals.byteLength) / PAGE);
    if (missing > 0) {
      this.memory.grow(Math.max(missing, Math.min(256, MOST_PAGES - this.#reals.byteLength / PAGE)));
      this.#reals = new Float64Array(this.memory.buffer);
      this.#integers = new Uint32Array(this.memory.buffer);
    }
    return start;
  }

  putReals(values: ArrayLike<number>): number {
    const address = this.allocate(8 * values.length);
    this.#reals.set(values, address / 8);
    return address;
  }

  putIntegers(values: ArrayLike<number>): number {
    const address = this.allocate(4 * values.length);
    this.#integers.set(values, address / 4);
    return address;
  }

  /** Does the work, and then frees all that it allocated. */
  borrowing<Result>(work: () => Result): Result {
    const top = this.#top;
    try {
      return work();
    } finally {
      this.#top = top;
    }
  }
}

async function start(threads: number): Promise<Kernels> {
  const shared = threads > 1;
  const module = await WebAssembly.compile(Uint8Array.from(atob(shared ? SHARED : UNSHARED), (c) => c.charCodeAt(0)));
  const memory = new WebAssembly.Memory({ initial: 1, maximum: MOST_PAGES, shared });
  for (let thread = 1; thread < threads; thread++) startHelper(module, memory, thread);
  const small = new WebAssembly.Memory({ initial: 1, maximum: 1, shared });
  const [run, { evaluate }] = await Promise.all(
    [memory, small].map(
      async (own) => (await WebAssembly.instantiate(module, { env: { memory: own } })).exports as unknown as Exports,
    ),
  );
  return new Kernels(run, memory, threads, new Evaluator(evaluate, small));
}

const started = new Map<number, Promise<Kernels>>();

/** On every core unless told otherwise, and on one where threads cannot share memory. */
export function loadKernels(wanted: number = coreCount()): Promise<Kernels> {
  const threads = canShareMemory() ? wanted : 1;
  const kernels = started.get(threads) ?? start(threads);
  started.set(threads, kernels);
  return kernels;
}
