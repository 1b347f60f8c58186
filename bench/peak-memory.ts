/** Prints the most memory, in bytes, that this process holds while it grows a million cubes. */
import { requireGrammar } from '../src/grammar/check.ts';
import { startDerivation } from '../src/interpreter/start.ts';
import { read } from './measure.ts';

startDerivation(requireGrammar(read('bench/workloads/growth.json'))).run({ seed: 1, steps: 1_000_000 });
process.stdout.write(String(process.resourceUsage().maxRSS * 1024));
