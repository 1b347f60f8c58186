import type { Command } from 'commander';
import { listRelations } from '../../compose/relations/catalogue.ts';
import { markedGrammar, usualDirection, usualGrowth, usualSteps } from '../../compose/relations/marked-grammar.ts';
import { shapesOf } from '../../compose/relations/relation.ts';
import { written } from '../../compose/relations/relation-rule.ts';
import { isPolygonal } from '../../compose/relations/vocabulary-shape.ts';
import { dataAs } from '../../geometry/element.ts';
import { tidy } from '../../geometry/tolerance.ts';
import { InputError, within } from '../../grammar/problem.ts';
import { loadExample, withExample } from '../io/example-input.ts';
import { wholeNumber } from '../io/options.ts';
import { note, printJson } from '../io/output.ts';

const numbers = (text: string): number[] => [...new Set(text.split(',').map(wholeNumber(1)))];

export function define(command: Command): void {
  withExample(command)
    .option('--grammar <N,N,...>', 'print the grammar of the relations with these numbers instead', numbers)
    .action(async (file: string, options: { grammar?: number[]; encoding?: string }) => {
      const { design, source, tolerance } = await loadExample(file, options);
      const prisms = design.filter(isPolygonal);
      const related = prisms.length ? prisms : design.filter((element) => dataAs('box', element));
      const shapes = related.map((shape) => ({ shape, name: shape.label ?? undefined }));
      if (!shapes.length) throw new InputError(`${file}: the design has no prism and no box to relate`);
      if (shapes.length < design.length) note(`Only the design's ${prisms.length ? 'prisms' : 'boxes'} are related.`);
      const catalogue = within(file, () => listRelations(shapes, 'others', tolerance));
      const { members, relations, limit } = catalogue;
      if (limit) note(limit);
      if (options.grammar) {
        const choices = options.grammar.map((number) => {
          if (number > relations.length)
            throw new InputError(`there is no relation ${number}; they run from 1 to ${relations.length}`);
          return { relation: number - 1, direction: usualDirection(relations[number - 1]) };
        });
        const growth = usualGrowth(catalogue);
        return printJson({
          ...markedGrammar(catalogue, choices, growth, usualSteps(catalogue, choices, growth)),
          units: source.units,
        });
      }
      await printJson({
        count: relations.length,
        limit,
        relations: relations.map((relation, index) => ({
          number: index + 1,
          kind: relation.kind,
          scale: tidy(relation.scale),
          overlaps: relation.overlaps,
          design: shapesOf(members, relation).map((shape) => written(shape)),
        })),
      });
    });
}
