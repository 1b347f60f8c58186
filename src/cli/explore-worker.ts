/** A thread of the pool behind `explore`, `search` and `merge`. Piscina calls its exports by name. */
import { workerData } from 'piscina';
import { EXPORTERS } from '../exchange/exporters.ts';
import type { Derived } from '../explore/candidate.ts';
import { localExecutor } from '../explore/local-executor.ts';
import { unpack } from '../geometry/packed.ts';
import { requireGrammar } from '../grammar/check.ts';
import type { Exploration } from './exploring/exploration.ts';

const { document, parameters, measure, evaluator } = workerData as Exploration;

export const { derive, assess } = localExecutor(requireGrammar(document, parameters), { measure });

export const write = ({ design }: Derived): Promise<Uint8Array> =>
  EXPORTERS[evaluator?.format ?? 'stl'].write(unpack(design), document);

export default derive;
