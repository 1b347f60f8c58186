/** Installs the packages if they are missing or out of date, and builds if a source is newer than the build. */
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = join(dirname(fileURLToPath(import.meta.url)), '..');

/** Gives whether the command succeeded. It is one line for the shell, which on Windows is what finds npm. */
export const succeeds = (command) =>
  spawnSync(command, { cwd: root, shell: true, stdio: ['inherit', 2, 2] }).status === 0;

export function run(command) {
  if (succeeds(command)) return;
  console.error(`Failed: ${command}`);
  process.exit(1);
}

const packagesIn = (lock) => JSON.parse(readFileSync(join(root, lock), 'utf8')).packages;

function isInstalled() {
  if (!existsSync(join(root, 'node_modules/.package-lock.json'))) return false;
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
}

/** A folder's own time changes when a file in it is deleted. */
function lastChange(path) {
  const found = statSync(path, { throwIfNoEntry: false });
  const inside = found?.isDirectory() ? readdirSync(path).map((name) => lastChange(join(path, name))) : [];
  return Math.max(found?.mtimeMs ?? 0, ...inside);
}

function isBuilt() {
  const settings = readdirSync(root).filter((name) => /\.(json|ts|html)$/.test(name));
  const sources = ['src', 'rules', 'public', 'scripts', ...settings].map((name) => lastChange(join(root, name)));
  const outputs = ['studio/index.html', 'node/shapewright.js', 'library/index.js'];
  return outputs.every((name) => lastChange(join(root, 'dist', name)) > Math.max(...sources));
}

export function install() {
  // npm hands its own options on to scripts, as in `npm install --global` from a git URL, or `npm pack --dry-run`.
  if (!isInstalled()) run('npm ci --include=dev --ignore-scripts --no-audit --no-fund --no-global --no-dry-run');
}

export function setUp() {
  install();
  if (!isBuilt()) run('npm run build');
}
