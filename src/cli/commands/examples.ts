import type { Command } from 'commander';
import { EXAMPLE_PREFIX, exampleNames, loadProject, readInput } from '../io/input.ts';
import { print, printJson } from '../io/output.ts';

async function summaryOf(example: string) {
  const file = EXAMPLE_PREFIX + example;
  const { name, description } = (await loadProject(file)).document;
  return { file, name, description };
}

export function define(command: Command): void {
  command.argument('[NAME]', 'print this example, to save and edit').action(async (name?: string) => {
    if (name === undefined) await printJson({ examples: await Promise.all((await exampleNames()).map(summaryOf)) });
    else await print(await readInput(name.startsWith(EXAMPLE_PREFIX) ? name : EXAMPLE_PREFIX + name));
  });
}
