import { expect, test } from 'vitest';
import { derive, InputError, simulate } from '../../src/library/index.ts';
import { scratchFile, shapewright } from '../cli/call.ts';
import { bar } from '../grammar/samples.ts';

test('the library solves what the command line does, and tells of each step', async () => {
  const steps = [];
  const design = derive(bar(), { parameters: { load: 40 } });
  const solved = await simulate(design, { accuracy: 'draft', onProgress: (step) => steps.push(step) });
  const printed = await shapewright('simulate', scratchFile(bar()), '--set', 'load=40', '--accuracy', 'draft');
  expect(JSON.stringify(solved)).toBe(JSON.stringify(printed.json()));
  const last = steps.filter(({ progress }) => progress === 1);
  expect(last.map(({ study, results }) => [study, results])).toEqual(Object.entries(solved.studies));
});

test.each([{ study: 'none' }, { accuracy: 'exact' }, { threads: 0 }, { threads: 1.5 }, { memory: Number.NaN }])(
  '%o is an InputError',
  (options) => expect(simulate(bar(), options)).rejects.toThrow(InputError),
);
