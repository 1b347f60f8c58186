/** Refuses an import against the order of the layers, and a circle of imports between folders. Type imports count. */
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { parseSync } from 'vite';
import { folderCircles, layerBreaches } from './import-rules.mjs';
import { root } from './set-up.mjs';

/** Within each folder, a layer imports only from those before it. Layers in one inner list do not import each other. */
const LAYERS = {
  src: [
    'geometry',
    'expressions',
    'grammar',
    'engine',
    'lines',
    'interpreter',
    'solids',
    'simulation',
    'exchange',
    'explore',
    'compose',
    'library',
    ['studio', 'cli'],
  ],
  'src/cli': ['io', 'calculix', 'exploring', 'commands'],
  'src/studio': ['services', ['model', 'widgets'], 'features', 'app'],
  'src/studio/model': [['edits', 'engine', 'part'], 'workspace', 'commands', 'files'],
  'src/studio/features': [
    'shared',
    [
      'compose',
      'derivation',
      'explore',
      'files',
      'gallery',
      'grammar-panel',
      'inspector',
      'part',
      'rule-editor',
      'rule-list',
      'simulate',
      'text-view',
    ],
  ],
};

/** Static, dynamic and type imports, and the `new URL(...)` that names a worker. */
function specifiersOf(file) {
  const found = [];
  const visit = (node) => {
    if (!node || typeof node !== 'object') return;
    const isUrl = node.type === 'NewExpression' && node.callee.name === 'URL';
    const named = isUrl ? node.arguments[0] : node.source;
    if (typeof named?.value === 'string') found.push(named.value);
    for (const child of Object.values(node)) visit(child);
  };
  visit(parseSync(file, readFileSync(join(root, file), 'utf8')).program);
  return found;
}

const imports = readdirSync(join(root, 'src'), { recursive: true })
  .map((file) => posix.join('src', ...file.split(sep)))
  .filter((file) => /\.tsx?$/.test(file))
  .flatMap((from) =>
    specifiersOf(from)
      .filter((specifier) => specifier.startsWith('.'))
      .map((specifier) => ({ from, to: posix.join(posix.dirname(from), specifier) })),
  );

const faults = [...layerBreaches(imports, LAYERS), ...folderCircles(imports)];
for (const fault of faults) console.error(`${fault}\n`);
console.log(`Checked ${imports.length} imports: ${faults.length} faults.`);
process.exitCode = faults.length ? 1 : 0;
