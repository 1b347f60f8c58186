/** How to call Gmsh and CalculiX on this machine, or what to install. */
import { InputError } from '../../../grammar/problem.ts';
import type { Job } from './job.ts';

const PYTHONS = ['python3', '/usr/bin/python3', 'python'];
/** Given a script, the module does as the program does. */
const RUN_SCRIPT = 'import gmsh, sys; gmsh.initialize([], False); gmsh.open(sys.argv[1]); gmsh.finalize()';

const MISSING = {
  gmsh: 'Gmsh was not found. Install it with "apt install gmsh" or "pip install gmsh", or from gmsh.info.',
  ccx: 'CalculiX was not found. Install it with "apt install calculix-ccx", or from calculix.de, so that "ccx" is on the PATH.',
};

/** Gives the command that runs a script. */
export type Gmsh = (script: string) => string[];

async function findGmsh(job: Job): Promise<Gmsh | null> {
  const works = async (...command: string[]): Promise<boolean> => (await job.run(command))?.failure === null;
  if (await works('gmsh', '--version')) return (script) => ['gmsh', script, '-'];
  for (const python of PYTHONS)
    if (await works(python, '-c', 'import gmsh')) return (script) => [python, '-c', RUN_SCRIPT, script];
  return null;
}

/** Names all that is missing at once. */
export async function findPrograms(job: Job, needsCalculix: boolean): Promise<Gmsh> {
  const gmsh = await findGmsh(job);
  const lacksCalculix = needsCalculix && !(await job.run(['ccx', '-v']));
  if (gmsh && !lacksCalculix) return gmsh;
  const messages = [gmsh ? [] : MISSING.gmsh, lacksCalculix ? MISSING.ccx : []].flat();
  throw new InputError(messages.map((message) => ({ message })));
}
