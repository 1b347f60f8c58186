import { extname } from 'node:path';
import type { Command } from 'commander';
import { decompose, inferFromDrawing } from '../../compose/drawings/decompose.ts';
import { type InferOptions, inferGrammar } from '../../compose/relations/infer.ts';
import { shapesOf } from '../../compose/relations/relation.ts';
import { written } from '../../compose/relations/relation-rule.ts';
import { elementOf, unmoved } from '../../compose/relations/vocabulary-shape.ts';
import { type Element, isCurve, isSolid } from '../../geometry/element.ts';
import { tidy } from '../../geometry/tolerance.ts';
import { projectOf, writeArchive } from '../../grammar/archive.ts';
import { InputError, within } from '../../grammar/problem.ts';
import { documentText } from '../../grammar/write.ts';
import { isSameFile } from '../io/design-output.ts';
import { loadExample, showProgress, withExample } from '../io/example-input.ts';
import { oneOf, wholeNumber } from '../io/options.ts';
import { note, printJson, writeAtomically } from '../io/output.ts';

interface Options {
  pairs: InferOptions['pairs'];
  decomposition: number;
  output?: string;
  encoding?: string;
}

function fromDrawing(design: Element[], tolerance: number, number: number, options: InferOptions) {
  const found = decompose(design, tolerance, showProgress);
  const { decompositions, limits } = found;
  const chosen = decompositions[number - 1];
  if (!chosen) throw new InputError(`there is no decomposition ${number}; they run from 1 to ${decompositions.length}`);
  limits.forEach(note);
  note(`The drawing is taken as ${chosen.name} (decomposition ${number} of ${decompositions.length}).`);
  return {
    ...inferFromDrawing(chosen, found, options),
    decompositions: decompositions.map(({ name, similar, overlapping, kinds, edges }, index) => {
      return { number: index + 1, name, similar: tidy(similar), overlapping, kinds, edges };
    }),
  };
}

export function define(command: Command): void {
  withExample(command)
    .option('--pairs <WHICH>', 'all, or only those touching', oneOf(['all', 'touching']), 'all')
    .option('--decomposition <N>', 'for a drawing: the decomposition to take, the best being 1', wholeNumber(1), 1)
    .option('-o, --output <OUT>', "write the grammar as .json, or with the example's derivation as .zip")
    .action(async (file: string, { pairs, decomposition, output, encoding }: Options) => {
      const extension = extname(output ?? '').toLowerCase();
      if (output !== undefined && !['.json', '.zip'].includes(extension))
        command.error(`error: ${output} must end in .json or .zip`);
      if (output && (await isSameFile(output, file)))
        command.error(`error: writing ${output} would replace the example`);
      const { design, source, tolerance } = await loadExample(file, { encoding });
      const options = { pairs, source, onProgress: showProgress };
      const { vocabulary, relations, grammar, derivation, limit, decompositions } = within(file, () =>
        design.some(({ type }) => isCurve(type)) && !design.some(({ type }) => isSolid(type))
          ? fromDrawing(design, tolerance.length, decomposition, options)
          : { ...inferGrammar(design, options), decompositions: undefined },
      );
      if (limit) note(limit);
      if (output)
        await writeAtomically(
          output,
          extension === '.zip' ? writeArchive(projectOf(grammar, derivation)) : documentText(grammar),
        );
      const members = vocabulary.map(({ member }) => member);
      await printJson({
        count: relations.length,
        limit,
        decompositions,
        vocabulary: vocabulary.map(({ member, count }) => ({
          name: member.name,
          count,
          element: written(elementOf(member, unmoved())),
        })),
        relations: relations
          .filter(({ rules }) => rules.length)
          .map((relation) => ({
            pairs: relation.pairs,
            rules: relation.rules,
            design: shapesOf(members, relation).map((shape) => written(shape)),
          })),
        ...(!output && { grammar, derivation }),
      });
    });
}
