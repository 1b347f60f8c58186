/** Generators of damaged input, for every reader's property test. */
import fc from 'fast-check';
import { InputError } from '../../src/grammar/problem.ts';

/** The bytes with a few of them changed, and perhaps cut short. */
export const damagedBytes = (bytes) =>
  fc
    .tuple(
      fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 }),
      fc.option(fc.nat(bytes.length), { freq: 2 }),
    )
    .map(([changes, length]) => {
      const copy = Uint8Array.from(bytes);
      for (const [at, byte] of changes) copy[at] = byte;
      return copy.subarray(0, length ?? copy.length);
    });

function placesIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  return Object.keys(value).flatMap((key) => [[value, key], ...placesIn(value[key])]);
}

const TRAPS = [
  undefined,
  null,
  '',
  '*',
  'L0',
  'R1.z',
  'i',
  'line',
  'prism',
  -1,
  0,
  1e308,
  [],
  {},
  [[]],
  [{}],
  { value: 0 },
];

/** The JSON value with a few of its values replaced, or moved to another key. */
export const damagedJson = (value, keys = []) =>
  fc
    .array(
      fc.tuple(
        fc.noBias(fc.nat()),
        fc.oneof(fc.constantFrom(...TRAPS), fc.jsonValue({ maxDepth: 1 })),
        fc.option(fc.constantFrom('__proto__', 'constructor', ...keys), { freq: 2 }),
      ),
      { minLength: 1, maxLength: 3 },
    )
    .map((changes) => {
      const copy = JSON.parse(JSON.stringify(value));
      for (const [choice, junk, otherKey] of changes) {
        const places = placesIn(copy);
        const [holder, key] = places[choice % places.length];
        const entry = { value: structuredClone(junk), enumerable: true, writable: true, configurable: true };
        Object.defineProperty(holder, Array.isArray(holder) ? key : (otherKey ?? key), entry);
      }
      return JSON.parse(JSON.stringify(copy));
    });

/** Fails unless reading each input ends in a result or an `InputError`. */
export function expectResultOrNamedError(inputs, read, numRuns = 500) {
  const property = (input) => {
    try {
      read(input);
    } catch (error) {
      if (!(error instanceof InputError) || !error.message) throw error;
    }
  };
  fc.assert(fc.property(inputs, property), { seed: 9, numRuns });
}
