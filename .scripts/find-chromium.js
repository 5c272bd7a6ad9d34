import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright';

/** CHROMIUM_PATH, then PATH, then Playwright's own. */
export function findChromium() {
  const { CHROMIUM_PATH } = process.env;
  if (CHROMIUM_PATH) {
    if (existsSync(CHROMIUM_PATH)) return CHROMIUM_PATH;
    throw new Error(`CHROMIUM_PATH is ${CHROMIUM_PATH}, where there is no file.`);
  }
  const candidates = ['chromium', 'chromium-browser', 'google-chrome'].flatMap(onPath);
  return [...candidates, chromium.executablePath()].find((path) => existsSync(path));
}

/** The headless shell where there is one: it costs much less to run, but has no Background Sync. */
export function findLightChromium() {
  const shell = onPath('chromium-headless-shell').find((path) => existsSync(path));
  return shell && !process.env.CHROMIUM_PATH ? shell : findChromium();
}

function onPath(name) {
  return (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));
}
