import type { Command } from 'commander';
import { designOutput, designPieces, OUTPUT_EXTENSIONS } from '../io/design-output.ts';
import { derive, type RunOptions, withRunOptions } from '../io/load.ts';
import { print, printJson } from '../io/output.ts';

interface Options extends RunOptions {
  output?: string;
  separate?: boolean;
  summary?: boolean;
}

export function define(command: Command): void {
  withRunOptions(command)
    .option('-o, --output <OUT>', `write the design to this file, by its extension: ${OUTPUT_EXTENSIONS}`)
    .option('--separate', 'with -o, write each solid by itself in place of the fused part')
    .option('--summary', 'print only the counts, why the run stopped and its time')
    .action(async (file: string, options: Options) => {
      if (options.separate && options.output === undefined) command.error('error: --separate needs -o');
      const write =
        options.output === undefined ? null : await designOutput(command, options.output, [file], options.separate);
      const derived = await derive(file, options);
      await write?.(derived);
      if (options.summary) {
        const { applied, stopped } = derived.report;
        const milliseconds = Math.round(derived.milliseconds * 100) / 100;
        await printJson({ applied, elements: derived.derivation.size, stopped, milliseconds });
      } else if (!write) await print(designPieces(derived));
    });
}
