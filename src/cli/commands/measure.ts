import type { Command } from 'commander';
import { MATERIAL_NAMES, type MaterialName } from '../../grammar/materials.ts';
import { measure } from '../../solids/measure.ts';
import { derive, type RunOptions, withRunOptions } from '../io/load.ts';
import { oneOf } from '../io/options.ts';
import { printJson } from '../io/output.ts';

interface Options extends RunOptions {
  material?: MaterialName;
}

export function define(command: Command): void {
  withRunOptions(command)
    .option('--material <NAME>', `in place of the grammar's: ${MATERIAL_NAMES.join(', ')}`, oneOf(MATERIAL_NAMES))
    .action(async (file: string, options: Options) => {
      const { grammar, derivation } = await derive(file, options);
      const { document } = grammar;
      await printJson(
        await measure(derivation.elements(), { ...document, material: options.material ?? document.material }),
      );
    });
}
