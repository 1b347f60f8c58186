/** Prints the most memory, in bytes, that this process holds while it grows a million cubes. */
import { readFileSync } from 'node:fs';
import { requireGrammar } from '../src/grammar/check.ts';
import { readDocument } from '../src/grammar/read.ts';
import { startDerivation } from '../src/interpreter/start.ts';

const document = readDocument(readFileSync(new URL('workloads/growth.json', import.meta.url)));
startDerivation(requireGrammar(document)).run({ seed: 1, steps: 1_000_000 });
process.stdout.write(String(process.resourceUsage().maxRSS * 1024));
