import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import type { Path } from '../../../grammar/problem.ts';

interface Span {
  from: number;
  to: number;
}

/** Finds where the text writes a value; for one that it lacks, the start of whatever should hold it. */
export function pathFinder(text: string): (path: Path) => Span | undefined {
  const root = parseTree(text);
  return (path) => {
    for (let length = path.length; root && length > 0; length--) {
      const node = findNodeAtLocation(root, path.slice(0, length));
      if (!node) continue;
      const from = node.parent?.type === 'property' ? node.parent.offset : node.offset;
      return { from, to: node.offset + (node.children ? 1 : node.length) };
    }
  };
}

/** The one replacement that turns `before` into `after`, so that the caret and the scrolling stay where they are. */
export function changedPart(before: string, after: string): Span & { insert: string } {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  let end = 0;
  while (end < shorter - start && before[before.length - 1 - end] === after[after.length - 1 - end]) end++;
  return { from: start, to: before.length - end, insert: after.slice(start, after.length - end) };
}
