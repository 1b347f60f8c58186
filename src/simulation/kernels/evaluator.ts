/** Evaluates polynomials in a small memory of its own, which never grows: see assembly/evaluate.ts for its layout. */
import type { Vector } from '../../geometry/frame.ts';

export type Evaluate = (
  record: number,
  exponents: number,
  size: number,
  order: number,
  components: number,
  x: number,
  y: number,
  z: number,
) => void;

const EXPONENTS = 1024;
const RECORD = 4096;
/** Places in the record, counted in numbers. */
const READING = 6;
const COEFFICIENTS = 66;

export class Evaluator {
  /** For each component: its value, and its derivatives along x, y and z. `evaluate` writes it. */
  readonly reading: Float64Array;
  /** Whose polynomial is loaded. */
  owner: object | null = null;
  place = -1;
  readonly #record: Float64Array;
  readonly #exponents: Int32Array;
  #exponentCount = 0;

  constructor(
    private readonly run: Evaluate,
    { buffer }: WebAssembly.Memory,
  ) {
    this.#record = new Float64Array(buffer, RECORD);
    this.#exponents = new Int32Array(buffer, EXPONENTS);
    this.reading = this.#record.subarray(READING, READING + 12);
  }

  load(exponents: Int32Array, centre: Vector, half: Vector, coefficients: Float64Array): void {
    // Those of a lower order are the first of a higher one's.
    if (exponents.length > this.#exponentCount) this.#exponents.set(exponents);
    this.#exponentCount = Math.max(this.#exponentCount, exponents.length);
    for (let axis = 0; axis < 3; axis++) {
      this.#record[axis] = centre[axis];
      this.#record[3 + axis] = half[axis];
    }
    this.#record.set(coefficients, COEFFICIENTS);
  }

  evaluate(size: number, order: number, components: number, x: number, y: number, z: number): Float64Array {
    this.run(RECORD, EXPONENTS, size, order, components, x, y, z);
    return this.reading;
  }
}
