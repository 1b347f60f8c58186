/** Finds the browser for the tests, and installs one where there is none. */
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { succeeds } from './set-up.mjs';

/** The headless shell is Chromium without its own interface, and starts each page much sooner. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

const onPath = (name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));

function fail(message) {
  console.error(message);
  process.exit(1);
}

async function find() {
  const found = [...NAMES.flatMap(onPath), ...USUAL_PLACES].find(existsSync);
  if (found) return found;
  const { chromium } = await import('playwright-core');
  return [chromium.executablePath()].find(existsSync);
}

function installFromDebian() {
  if (!onPath('apt-get').some(existsSync)) return false;
  const apt = `${process.getuid?.() === 0 ? '' : 'sudo -n '}env DEBIAN_FRONTEND=noninteractive apt-get`;
  return (
    succeeds(`${apt} update -qq`) &&
    succeeds(`${apt} install -y -qq --no-install-recommends chromium fonts-dejavu-core`)
  );
}

export async function chromePath() {
  const named = process.env.CHROME_BIN;
  if (named)
    return [named, ...onPath(named)].find(existsSync) ?? fail(`CHROME_BIN names ${named}, which is not there.`);
  const found = await find();
  if (found) return found;
  console.error('The browser tests need Chrome or Chromium, and there is none. Installing Chromium.');
  if (!installFromDebian()) succeeds('npx playwright-core install chromium');
  return (await find()) ?? fail('Chromium could not be installed. Install Chrome or Chromium, or set CHROME_BIN.');
}
