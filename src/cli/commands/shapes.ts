import type { Command } from 'commander';
import { isDrawn } from '../../geometry/element.ts';
import { frameOf } from '../../geometry/frame.ts';
import { requireGrammar } from '../../grammar/check.ts';
import { InputError } from '../../grammar/problem.ts';
import { designDocument } from '../../grammar/write.ts';
import { startDerivation } from '../../interpreter/start.ts';
import { difference, intersection, isSubshape, transformed, union } from '../../lines/algebra.ts';
import { designOutput, designPieces } from '../io/design-output.ts';
import { initialDesign, loadGrammar, numbersFrom, withEncoding } from '../io/load.ts';
import { oneOf, type Setting, settings } from '../io/options.ts';
import { note, print, printJson } from '../io/output.ts';

const OPERATIONS = { union, intersection, difference };
const CHOICES = [...(Object.keys(OPERATIONS) as (keyof typeof OPERATIONS)[]), 'compare' as const];
const PLACE_KEYS = ['x', 'y', 'z', 'yaw', 'pitch', 'roll', 'scale', 'mirrored'];

interface Options {
  place?: Setting[];
  output?: string;
  encoding?: string;
}

export function define(command: Command): void {
  withEncoding(command)
    .argument('<OPERATION>', CHOICES.join(', '), oneOf(CHOICES))
    .argument('<A>', 'a drawing, or a grammar whose initial design is one')
    .argument('<B>', 'another')
    .option('--place <KEY=VALUE>', `transform B first, by ${PLACE_KEYS.join(', ')}; may be repeated`, settings)
    .option('-o, --output <OUT>', 'write the shape to this file, by its extension')
    .action(async (operation: (typeof CHOICES)[number], fileA: string, fileB: string, options: Options) => {
      const { output, encoding } = options;
      const unknown = options.place?.find(([key]) => !PLACE_KEYS.includes(key));
      if (unknown) command.error(`error: --place takes ${PLACE_KEYS.join(', ')}, not ${unknown[0]}`);
      if (output !== undefined && operation === 'compare') command.error('error: compare writes no shape');
      const write = output === undefined ? null : await designOutput(command, output, [fileA, fileB]);

      const grammar = await loadGrammar(fileA, { encoding });
      const { scale = 1, mirrored, ...pose } = numbersFrom('--place', options.place ?? [], grammar.units);
      if (!(scale > 0)) throw new InputError(`--place scale: must be above 0, not ${scale}`);
      const a = startDerivation(grammar).elements();
      const design = await initialDesign(fileB, grammar.units, encoding);
      const unplaced = startDerivation(requireGrammar({ ...designDocument(grammar.document, []), design })).elements();
      if ([...a, ...unplaced].some(({ type }) => !isDrawn(type))) note('Solids and markers are left out.');
      const b = transformed(unplaced, frameOf({ ...pose, mirrored: Boolean(mirrored) }), scale);

      const tolerance = grammar.tolerance.length;
      if (operation === 'compare') {
        const [aInB, bInA] = [isSubshape(a, b, tolerance), isSubshape(b, a, tolerance)];
        return printJson({ same: aInB && bInA, aInB, bInA });
      }
      const shape = OPERATIONS[operation](a, b, tolerance).map((element) => ({ ...element, id: '' }));
      const result = requireGrammar(designDocument(grammar.document, shape));
      const made = { grammar: result, derivation: startDerivation(result) };
      await (write ? write(made) : print(designPieces(made)));
    });
}
