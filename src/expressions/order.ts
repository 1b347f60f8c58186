/**
 * Orders the keys of `graph` so that each follows all that it reads; names that are no key are passed over.
 * Keys in a cycle are left out of `order`. This is Tarjan's algorithm, on a stack of its own so that a long chain
 * cannot overflow the real one.
 */
export function dependencyOrder(graph: Map<string, readonly string[]>): { order: string[]; cycles: string[][] } {
  const order: string[] = [];
  const cycles: string[][] = [];
  const waiting: string[] = [];
  // A name's place in `waiting`; Infinity once it has left.
  const places = new Map<string, number>();
  const path: { name: string; reads: readonly string[]; next: number; place: number; lowest: number }[] = [];

  const enter = (name: string): void => {
    const place = waiting.push(name) - 1;
    places.set(name, place);
    path.push({ name, reads: graph.get(name) ?? [], next: 0, place, lowest: place });
  };

  for (const root of graph.keys()) {
    if (!places.has(root)) enter(root);
    while (path.length) {
      const visit = path[path.length - 1];
      if (visit.next < visit.reads.length) {
        const read = visit.reads[visit.next++];
        const place = places.get(read);
        if (place !== undefined) visit.lowest = Math.min(visit.lowest, place);
        else if (graph.has(read)) enter(read);
        continue;
      }
      path.pop();
      if (visit.lowest < visit.place) {
        const reader = path[path.length - 1];
        reader.lowest = Math.min(reader.lowest, visit.lowest);
        continue;
      }
      const members = waiting.splice(visit.place);
      for (const member of members) places.set(member, Infinity);
      if (members.length > 1 || visit.reads.includes(visit.name)) cycles.push(members);
      else order.push(visit.name);
    }
  }
  return { order, cycles };
}
