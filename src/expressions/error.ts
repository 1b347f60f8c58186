/** A mistake in an expression or a typed number. */
export class ExpressionError extends Error {
  override name = 'ExpressionError';
  /** Where in the text the mistake starts, counted from 0. */
  readonly position: number;

  constructor(message: string, position = 0) {
    super(message);
    this.position = Math.max(0, position);
  }
}
