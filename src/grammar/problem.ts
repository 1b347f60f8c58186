export type Path = (string | number)[];

/** Something wrong with an input, and where. */
export interface Problem {
  /** The cause alone; `describeProblem` puts the place before it. */
  message: string;
  /** From the document's root to the value, such as `['rules', 0, 'rhs', 1, 'height']`. */
  path?: Path;
  rule?: string;
  element?: string;
  key?: string;
  line?: number;
}

export function describeProblem({ message, rule, element, key, line }: Problem): string {
  const place = [
    line === undefined ? '' : `line ${line}`,
    rule === undefined ? '' : `rule "${rule}"`,
    element === undefined ? '' : `element ${element}`,
    key ?? '',
  ].filter(Boolean);
  return place.length ? `${place.join(', ')}: ${message}` : message;
}

/** Bad input. Every front shows its message as it is, and never its stack. */
export class InputError extends Error {
  override name = 'InputError';
  readonly problems: Problem[];

  constructor(problems: Problem[] | string) {
    const list = typeof problems === 'string' ? [{ message: problems }] : problems;
    super(list.map(describeProblem).join('\n'));
    this.problems = list;
  }
}
