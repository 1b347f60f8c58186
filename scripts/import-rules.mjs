/** The rules of check-imports.mjs. An import is `{ from, to }`, two paths of files; a fault is a message. */

/**
 * The deepest folder that holds both ends of an import, and the member of it in which each end lies.
 * A subfolder is one member with all below it, and the folder's own files together are the member ".".
 */
function crossingOf({ from, to }) {
  const [a, b] = [from, to].map((path) => path.split('/').slice(0, -1));
  let depth = 0;
  while (depth < a.length && a[depth] === b[depth]) depth++;
  return { folder: a.slice(0, depth).join('/'), source: a[depth] ?? '.', target: b[depth] ?? '.' };
}

export function layerBreaches(imports, layers) {
  return imports.flatMap((one) => {
    const { folder, source, target } = crossingOf(one);
    if (!layers[folder] || source === target) return [];
    const rankOf = (name) => (name === '.' ? Infinity : layers[folder].findIndex((l) => [l].flat().includes(name)));
    const unlisted = [source, target].find((name) => rankOf(name) < 0);
    if (unlisted) return [`${folder}/${unlisted} is in no layer: list it in scripts/check-imports.mjs.`];
    return rankOf(target) < rankOf(source) ? [] : [`${one.from} imports ${one.to}, which is not in an earlier layer.`];
  });
}

/** The imports along a shortest way from a member back to itself, or null. */
function circleThrough(start, edges) {
  const ways = new Map([[start, []]]);
  for (const [member, way] of ways) {
    for (const [target, one] of edges.get(member) ?? []) {
      if (target === start) return [...way, one];
      if (!ways.has(target)) ways.set(target, [...way, one]);
    }
  }
  return null;
}

export function folderCircles(imports) {
  const folders = new Map();
  const entry = (map, key) => map.get(key) ?? map.set(key, new Map()).get(key);
  for (const one of imports) {
    const { folder, source, target } = crossingOf(one);
    if (source !== target) entry(entry(folders, folder), source).set(target, one);
  }
  const faults = new Set();
  for (const [folder, edges] of folders) {
    for (const member of edges.keys()) {
      const steps = circleThrough(member, edges)?.map(({ from, to }) => `  ${from} imports ${to}`);
      if (steps) faults.add([`A circle of imports between the folders of ${folder}:`, ...steps.sort()].join('\n'));
    }
  }
  return [...faults];
}
