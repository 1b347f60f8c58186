/** Lists every package that src/ imports, and all that those depend on, each with the text of its licence. */
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));

const PREFACE = `Third-party software in Shapewright

Shapewright itself is under the MIT licence. Its built files contain, or load, parts of the packages below.

STEP export uses Open CASCADE Technology, through replicad-opencascadejs, under the GNU LGPL 2.1 with the Open CASCADE
exception. It is a separate WebAssembly file, loaded only for that export, and may be replaced by another build.
Its source is at https://dev.opencascade.org.`;

function importedNames() {
  const sources = readdirSync('src', { recursive: true }).filter((file) => /\.(tsx?|css)$/.test(file));
  const imports = /(?:from |import\(?\s*)['"]((?:@[\w.-]+\/)?\w[\w.-]*)/g;
  return sources.flatMap((file) =>
    [...readFileSync(join('src', file), 'utf8').matchAll(imports)].map(([, name]) => name),
  );
}

/** As Node looks: in the package's own node_modules, then in each one above it. */
function resolve(name, from) {
  const path = `${from && `${from}/`}node_modules/${name}`;
  return packages[path] ? [path] : from ? resolve(name, from.replace(/\/?node_modules\/(@[^/]+\/)?[^/]+$/, '')) : [];
}

function entry(path) {
  const { name, version, license = 'see below', author } = JSON.parse(readFileSync(join(path, 'package.json'), 'utf8'));
  const texts = readdirSync(path, { withFileTypes: true })
    .filter((file) => file.isFile() && /^(licen[cs]e|copying|notice)/i.test(file.name))
    .map((file) => readFileSync(join(path, file.name), 'utf8').trim());
  const credit = author ? `By ${author.name ?? author}. ` : '';
  const text = texts.join('\n\n') || `${credit}The package holds no licence text of its own.`;
  return `${name} ${version} (${license.type ?? license})\n\n${text}`;
}

const paths = new Set(importedNames().flatMap((name) => resolve(name, '')));
for (const path of paths) {
  for (const name of Object.keys(packages[path].dependencies ?? {}))
    for (const found of resolve(name, path)) paths.add(found);
}
const entries = [...paths].filter((path) => !path.includes('@types/') && existsSync(path)).map(entry);
writeFileSync('dist/studio/licences.txt', `${[PREFACE, ...entries.sort()].join(`\n\n${'-'.repeat(100)}\n\n`)}\n`);
