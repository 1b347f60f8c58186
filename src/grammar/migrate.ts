/** The one place where stored forms of earlier versions are brought up to date. */
import { quoted } from '../expressions/suggest.ts';
import { folded } from './conform.ts';
import { isObject, type JsonObject } from './json.ts';
import { InputError } from './problem.ts';
import { FORMAT_VERSION } from './schema.ts';

/** For each format, what it is called and its steps: the first turns version 1 into 2, the next 2 into 3. */
const FORMATS = {
  shapewright: { noun: 'grammar', version: FORMAT_VERSION, steps: [] },
  'shapewright-archive': { noun: 'archive', version: 1, steps: [] },
} satisfies Record<string, { noun: string; version: number; steps: ((older: JsonObject) => JsonObject)[] }>;

type StoredFormat = keyof typeof FORMATS;

/** A key's value, whatever the key's letter case. */
export function looseValue(object: JsonObject, key: string): unknown {
  const written = key in object ? key : Object.keys(object).find((other) => folded(other) === key);
  return written === undefined ? undefined : object[written];
}

function hasFormat(stored: unknown, format: StoredFormat): stored is JsonObject {
  const named = isObject(stored) ? looseValue(stored, 'format') : undefined;
  return typeof named === 'string' && folded(named) === folded(format);
}

export const headOf = <Format extends StoredFormat>(format: Format) => ({ format, version: FORMATS[format].version });

/** The stored value in the current version of its format. Throws for another format or a newer version. */
export function migrate(stored: unknown, format: StoredFormat): JsonObject {
  const { noun, version: current, steps } = FORMATS[format];
  if (!hasFormat(stored, format)) {
    const named = isObject(stored) && looseValue(stored, 'format');
    const found = typeof named === 'string' ? `, not ${quoted(named)}` : '';
    throw new InputError(`this is not a Shapewright ${noun}, which is an object with "format": "${format}"${found}`);
  }
  const written = looseValue(stored, 'version');
  if (written === undefined) return migrate({ ...stored, version: 1 }, format);
  const version = typeof written === 'string' || typeof written === 'number' ? Number(written) : Number.NaN;
  if (version > current) {
    throw new InputError(
      `this ${noun} has version ${version}, and needs a newer Shapewright: this one reads ${current}`,
    );
  }
  if (!Number.isInteger(version) || version < 1) {
    throw new InputError(
      `version must be ${current}${typeof written === 'object' ? '' : `, not ${quoted(`${written}`)}`}`,
    );
  }
  return steps.slice(version - 1).reduce((older, step: (older: JsonObject) => JsonObject) => step(older), stored);
}
