import { type Decompositions, decompose, inferFromDrawing } from '../../../compose/drawings/decompose.ts';
import type { Decomposition } from '../../../compose/drawings/ranking.ts';
import type { OnProgress } from '../../../compose/limits.ts';
import { type Catalogue, listRelations } from '../../../compose/relations/catalogue.ts';
import { type Inference, type InferOptions, inferGrammar } from '../../../compose/relations/infer.ts';
import {
  type Choice,
  type Growth,
  grown,
  usualDirection,
  usualGrowth,
} from '../../../compose/relations/marked-grammar.ts';
import { planRoom } from '../../../compose/rooms/plan-room.ts';
import { replay } from '../../../engine/replay.ts';
import type { Element } from '../../../geometry/element.ts';
import { requireGrammar } from '../../../grammar/check.ts';
import { startDerivation } from '../../../interpreter/start.ts';
import { serve } from '../../services/workers/serve.ts';

export interface ShownInference extends Inference {
  /** The example at some steps of its derivation, the first and the last among them. */
  stages: { step: number; design: Element[] }[];
  /** Other designs in its style. */
  others: Element[][];
}

const STAGES_SHOWN = 6;
const OTHERS_SHOWN = 6;

function shown(inference: Inference, onProgress: OnProgress): ShownInference {
  const grammar = requireGrammar(inference.grammar);
  const derivation = startDerivation(grammar);
  replay(derivation, inference.derivation);
  const steps = Array.from({ length: STAGES_SHOWN }, (_, k) =>
    Math.round((k * derivation.applied) / (STAGES_SHOWN - 1)),
  );
  const others = Array.from({ length: OTHERS_SHOWN }, (_, k) => {
    onProgress(k / OTHERS_SHOWN, 'Deriving other designs');
    const other = startDerivation(grammar);
    other.run({ seed: k + 1 });
    return other.elements();
  });
  return {
    ...inference,
    stages: [...new Set(steps)].map((step) => ({ step, design: derivation.elements(step) })),
    others,
  };
}

const api = {
  listRelations,
  decompose,
  planRoom,

  /** What each of the first `count` relations grows into. `onGrown` has each at once. */
  growEach(
    catalogue: Catalogue,
    count: number,
    onProgress: OnProgress,
    onGrown: (index: number, design: Element[]) => void,
  ): Element[][] {
    return catalogue.relations.slice(0, count).map((each, relation, all) => {
      onProgress(relation / all.length, 'Growing each relation');
      const design = grown(catalogue, [{ relation, direction: usualDirection(each) }], usualGrowth(catalogue));
      onGrown(relation, design);
      return design;
    });
  },

  growChosen: (catalogue: Catalogue, choices: Choice[], growth: Growth): Element[] => grown(catalogue, choices, growth),

  inferFromSolids: (design: Element[], options: InferOptions, onProgress: OnProgress): ShownInference =>
    shown(inferGrammar(design, { ...options, onProgress }), onProgress),

  inferFromDrawing: (
    chosen: Decomposition,
    found: Decompositions,
    options: InferOptions,
    onProgress: OnProgress,
  ): ShownInference => shown(inferFromDrawing(chosen, found, { ...options, onProgress }), onProgress),
};

export type ComposeApi = typeof api;

serve(api);
