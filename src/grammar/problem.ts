export type Path = (string | number)[];

/** Something wrong with an input, and where. */
export interface Problem {
  /** The cause alone; `describeProblem` puts the place before it. */
  message: string;
  /** From the document's root to the value, such as `['rules', 0, 'rhs', 1, 'height']`. */
  path?: Path;
  rule?: string;
  study?: string;
  element?: string;
  key?: string;
  line?: number;
  /** The file, or the part of an archive, that holds the place. */
  source?: string;
}

export function describeProblem({ message, rule, study, element, key, line, source }: Problem): string {
  const place = [
    source ?? '',
    line === undefined ? '' : `line ${line}`,
    rule === undefined ? '' : `rule "${rule}"`,
    study === undefined ? '' : `study "${study}"`,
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

/** Does the work, and puts `source` before the place of each problem that it throws. */
export function within<T>(source: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const inside = (inner?: string): string => (inner ? `${source}, ${inner}` : source);
    throw new InputError(error.problems.map((problem) => ({ ...problem, source: inside(problem.source) })));
  }
}
