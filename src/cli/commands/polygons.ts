import type { Command } from 'commander';
import { cornersOfLoop, networkOf } from '../../compose/drawings/network.ts';
import { findPolygons } from '../../compose/drawings/polygons.ts';
import { COMPOSE_LIMITS } from '../../compose/limits.ts';
import { tidy } from '../../geometry/tolerance.ts';
import { within } from '../../grammar/problem.ts';
import { loadExample, showProgress, withExample } from '../io/example-input.ts';
import { wholeNumber } from '../io/options.ts';
import { note, printJson } from '../io/output.ts';

export function define(command: Command): void {
  withExample(command)
    .option(
      '--limit <N>',
      'list at most this many, the fewest corners first',
      wholeNumber(1, 1_000_000),
      COMPOSE_LIMITS.polygons,
    )
    .action(async (file: string, options: { limit: number; encoding?: string }) => {
      const { design, tolerance } = await loadExample(file, options);
      const network = within(file, () => networkOf(design, tolerance.length));
      if (!network.edges.length) note('The design has no lines.');
      const { loops, limit } = findPolygons(network, options.limit, showProgress);
      const axes = network.points.every((point) => point[2] === 0) ? 2 : 3;
      const polygons = loops.map((loop) => ({
        corners: cornersOfLoop(network, loop).map((corner) => corner.slice(0, axes).map(tidy)),
      }));
      if (limit) note(limit);
      await printJson({ count: polygons.length, limit, polygons });
    });
}
