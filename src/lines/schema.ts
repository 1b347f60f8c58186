/** Finds a left side with free values. After a small change to the design it looks only where that has been. */

import { datumOf } from './datum.ts';
import type { Family } from './family.ts';
import type { LeftSide } from './parts.ts';
import { Reader, type Reading } from './reading.ts';
import { groupsOf, type Step, soughtOf, stepsOf, trySchemaHosts } from './schema-hosts.ts';
import type { Finder, Freedom, Search } from './search.ts';
import type { Stroke } from './stroke.ts';

const MOST_REMEMBERED = 50_000;

/** All the readings that a search under this condition found among these strokes. */
interface Memory {
  when: Search['when'];
  strokes: Set<Stroke>;
  readings: Reading[];
}

/** Looks up the parts that follow from the others. */
function complete({ key, hosts: sought, frame, scale, values, shape, slack, fault }: Reading, search: Search): void {
  const hosts = shape.map((stroke, part) =>
    sought[part] === undefined ? search.sheet.hostOf(stroke, stroke.start, stroke.end, slack) : sought[part],
  );
  if (hosts.includes(null) && !search.lenient) return;
  search.visit({
    key: hosts.map((host) => host?.id).join(' ') + key,
    hosts,
    frame,
    scale,
    values: values.slice(),
    fault,
  });
}

export function schemaFinder(side: LeftSide, family: Family, freedom: Freedom): Finder {
  const { parts } = side;
  const sought = soughtOf(parts, family, freedom);
  const datum = datumOf(
    family,
    sought.toSorted((a, b) => a - b),
    freedom,
  );
  const plans: Step[][] = [];
  let memory: Memory | null = null;

  /** The steps that begin with `sought[first]`. */
  function stepsFrom(first: number): Step[] {
    const order = (): number[] => groupsOf([sought[first], ...sought], family, freedom.tolerance).flat();
    plans[first] ??= stepsOf(parts, first ? order() : sought, family, freedom.tolerance);
    return plans[first];
  }

  /** The order of a whole search. */
  function byHosts(a: Reading, b: Reading): number {
    const part = sought.find((each) => a.hosts[each] !== b.hosts[each]) ?? 0;
    return (a.hosts[part]?.rank ?? 0) - (b.hosts[part]?.rank ?? 0);
  }

  function searchAll(search: Search): void {
    const readings: Reading[] = [];
    const reader = new Reader(side, family, datum, search, (reading) => {
      if (readings.length < MOST_REMEMBERED) readings.push(reading);
      complete(reading, search);
    });
    trySchemaHosts(parts, stepsFrom(0), search, (hosts) => reader.read(hosts));
    const isWhole = search.tries > 0 && readings.length < MOST_REMEMBERED;
    if (isWhole && reader.isLocal && !search.lenient)
      memory = { when: search.when, strokes: new Set(search.sheet.all()), readings };
  }

  /** A new reading has a new host. It is found from the first of its parts that has one. */
  function searchChanges(search: Search, { when, strokes, readings: old }: Memory, fresh: Stroke[]): void {
    const readings = old.filter(({ hosts }) => hosts.every((host) => !host || search.sheet.has(host)));
    const reader = new Reader(side, family, datum, search, (reading) => readings.push(reading));
    for (const [first, part] of fresh.length ? sought.entries() : []) {
      const isFirst = (hosts: Stroke[]): boolean => sought.find((each) => !strokes.has(hosts[each])) === part;
      trySchemaHosts(parts, stepsFrom(first), search, (hosts) => isFirst(hosts) && reader.read(hosts), fresh);
    }
    readings.sort(byHosts);
    const isWhole = search.tries > 0 && readings.length < MOST_REMEMBERED;
    memory = isWhole ? { when, strokes: new Set(search.sheet.all()), readings } : null;
    for (const reading of readings) if (search.tries > 0) complete(reading, search);
  }

  return (search) => {
    const known = memory;
    if (!known || known.when !== search.when || search.lenient) return searchAll(search);
    const all = search.sheet.all();
    const fresh = all.filter((stroke) => !known.strokes.has(stroke));
    return fresh.length * sought.length > all.length ? searchAll(search) : searchChanges(search, known, fresh);
  };
}
