/** A thread of the pool behind `explore`, `search` and `merge`. Piscina calls its exports by name. */
import { workerData } from 'piscina';
import { EXPORTERS } from '../exchange/exporters.ts';
import type { Derived } from '../explore/candidate.ts';
import { workbench } from '../explore/workbench.ts';
import { unpack } from '../geometry/packed.ts';
import { requireGrammar } from '../grammar/check.ts';
import type { Study } from './exploring/study.ts';

const { document, parameters, measure, evaluator } = workerData as Study;

export const { derive, assess } = workbench(requireGrammar(document, parameters), { measure });

export const write = ({ design }: Derived): Promise<Uint8Array> =>
  EXPORTERS[evaluator?.format ?? 'stl'].write(unpack(design), document);

export default derive;
