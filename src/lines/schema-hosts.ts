/** The first half of finding a schema: hosts for its parts that meet as the parts do. */

import { cross, dot, norm } from '../geometry/vector.ts';
import { datumOf } from './datum.ts';
import type { Family } from './family.ts';
import { isFree, type Part } from './parts.ts';
import { angleTest, type Freedom, type Search } from './search.ts';
import { carrierCrossing, gapBetween, isPoint, type Stroke } from './stroke.ts';
import { fitsLabel } from './stroke-index.ts';

export interface Step {
  part: number;
  /** The earlier parts that it touches. */
  touches: number[];
  /** What its host must satisfy with those of earlier parts. */
  tests: { other: number; fits(otherHost: Stroke, host: Stroke): boolean }[];
}

const differ = (a: Stroke, b: Stroke): boolean => a !== b;

const touch = (family: Family, a: number, b: number, tolerance: number): boolean =>
  family.always((shape) => gapBetween(shape[a], shape[b]) <= tolerance);

/** Groups of parts that touch, each in an order in which every part but the first touches an earlier one. */
export function groupsOf(parts: readonly number[], family: Family, tolerance: number): number[][] {
  const groups: number[][] = [];
  const left = new Set(parts);
  for (const first of left) {
    const group = [first];
    left.delete(first);
    for (const member of group)
      for (const other of left) if (touch(family, member, other, tolerance) && left.delete(other)) group.push(other);
    groups.push(group);
  }
  return groups;
}

/**
 * The parts to seek hosts for. A group of touching parts with no free value is left out, unless the frame depends
 * on it: its place follows from the others, and is looked up.
 */
export function soughtOf(parts: readonly Part[], family: Family, freedom: Freedom): number[] {
  // Labelled points are rare, so they are the best start.
  const pointsFirst = [...parts.keys()].sort((a, b) => parts[a].ends.length - parts[b].ends.length);
  const groups = groupsOf(pointsFirst, family, freedom.tolerance);
  const free = groups.filter((group) => group.some((part) => parts[part].ends.some(isFree)));
  const fixed = groups.filter((group) =>
    family.keeps((shape) => group.flatMap((part) => [...shape[part].start, ...shape[part].end])),
  );
  const datum = free.length ? datumOf(family, free.flat(), freedom) : null;
  const framed =
    datum?.exact &&
    datum.origin.pin &&
    datum.pointers.length === (freedom.planar ? 1 : 2) &&
    (!freedom.scale || datum.ruler);
  const chosen = framed ? free : [...new Set([...fixed, ...free])];
  return (chosen.length ? chosen : groups).flat();
}

export function stepsOf(parts: readonly Part[], sought: readonly number[], family: Family, tolerance: number): Step[] {
  return sought.map((part, depth) => {
    const earlier = sought.slice(0, depth);
    const touches = earlier.filter((other) => touch(family, part, other, tolerance));
    const tests = earlier.flatMap((other): Step['tests'] => {
      if (parts[part].type !== parts[other].type) return [];
      if (isPoint(parts[part])) return touches.includes(other) ? [] : [{ other, fits: differ }];
      const angle = (shape: Stroke[]): number[] => {
        const [a, b] = [shape[part].direction, shape[other].direction];
        return [Math.abs(dot(a, b)), norm(cross(a, b))].map((ratio) => ratio * family.extent);
      };
      if (family.keeps(angle)) return [{ other, fits: angleTest(family.drawn[other], family.drawn[part], tolerance) }];
      const turns = touches.includes(other) && !family.always((shape) => !carrierCrossing(shape[part], shape[other]));
      return turns ? [{ other, fits: differ }] : [];
    });
    return { part, touches, tests };
  });
}

/** `onHosts` is given the hosts by the places of their parts. */
export function trySchemaHosts(
  parts: readonly Part[],
  steps: readonly Step[],
  search: Search,
  onHosts: (hosts: Stroke[]) => void,
  firstHosts?: readonly Stroke[],
): void {
  const { sheet, freedom } = search;
  const hosts: Stroke[] = [];
  const anywhere = steps.map(({ part, touches }, depth) =>
    touches.length ? [] : (depth === 0 && firstHosts) || sheet.ofKind(parts[part]),
  );

  function extend(depth: number): void {
    const { part, touches, tests } = steps[depth];
    const { type, label } = parts[part];
    const [beside = anywhere[depth], ...others] = touches.map((other) =>
      sheet.touching(hosts[other], freedom.tolerance),
    );
    for (const host of beside) {
      if (search.tries-- <= 0) return;
      if (host.type !== type || !fitsLabel(label, host.label)) continue;
      if (!others.every((list) => list.includes(host)) || !tests.every(({ other, fits }) => fits(hosts[other], host)))
        continue;
      hosts[part] = host;
      if (depth + 1 < steps.length) extend(depth + 1);
      else onHosts(hosts);
    }
  }
  extend(0);
}
