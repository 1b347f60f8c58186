/** Runs a deck through CalculiX, and reads the values at the nodes from its .frd file. */
import { InputError } from '../../../grammar/problem.ts';
import type { Job } from './job.ts';

export interface Output {
  /** Every block of that name, each with `components` values for each node. Throws if there is none. */
  blocks(name: string, components: number): Float64Array[];
  /** The text of the .dat file. */
  printed: string;
}

export const failure = (why: string): InputError => new InputError(`the solve by CalculiX failed: ${why}`);

/** A line of values is " -1", a node's number in ten columns, and twelve columns for each value. */
function valuesOf(block: string, nodes: number, components: number): Float64Array {
  const values = new Float64Array(nodes * components).fill(Number.NaN);
  for (const line of block.split('\n')) {
    if (!line.startsWith(' -1')) continue;
    const at = (Number(line.slice(3, 13)) - 1) * components;
    for (let c = 0; c < components; c++) values[at + c] = Number.parseFloat(line.slice(13 + 12 * c, 25 + 12 * c));
  }
  if (!values.every(Number.isFinite)) throw failure('its results are incomplete');
  return values;
}

export async function runCalculix(job: Job, deck: string, nodes: number): Promise<Output> {
  await job.write('study.inp', deck);
  const run = await job.timed('solve', () => job.run(['ccx', '-i', 'study']));
  const [results, printed] = [await job.take('study.frd'), await job.take('study.dat')];
  // It may end with status 0 after an error.
  const why = run ? (/\*ERROR.*(\n {6,}\S.*)*/.exec(run.log)?.[0] ?? run.failure) : 'it did not start';
  if (why) throw failure(why.replace(/\s+/g, ' '));
  const all = results.split('\n -4  ').slice(1);
  return {
    printed,
    blocks(name, components) {
      const own = all.filter((block) => block.startsWith(`${name} `));
      if (!own.length) throw failure('it wrote no results');
      return own.map((block) => valuesOf(block, nodes, components));
    },
  };
}
