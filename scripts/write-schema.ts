/** Writes the JSON Schema that gives editors completion, from the schema that the checks use. */
import { mkdirSync, writeFileSync } from 'node:fs';
import * as z from 'zod/mini';
import { documentSchema } from '../src/grammar/schema.ts';

mkdirSync('dist', { recursive: true });
const schema = {
  ...z.toJSONSchema(documentSchema, { target: 'draft-7' }),
  allowComments: true,
  allowTrailingCommas: true,
};
writeFileSync('dist/shapewright.schema.json', `${JSON.stringify(schema, null, 2)}\n`);
