import type { Command } from 'commander';
import type { MaterialName } from '../../grammar/materials.ts';
import { measure } from '../../solids/measure.ts';
import { derive, type RunOptions, withMaterial, withRunOptions } from '../io/load.ts';
import { printJson } from '../io/output.ts';

interface Options extends RunOptions {
  material?: MaterialName;
}

export function define(command: Command): void {
  withMaterial(withRunOptions(command)).action(async (file: string, options: Options) => {
    const { grammar, derivation } = await derive(file, options);
    const { document } = grammar;
    await printJson(
      await measure(derivation.elements(), { ...document, material: options.material ?? document.material }),
    );
  });
}
