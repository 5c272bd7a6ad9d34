import { statSync } from 'node:fs';
import { join } from 'node:path';

/** The most that may be fetched before sign-in, in gzipped bytes. */
export const SCRIPT_LIMIT = 200_000;

const BUILT_APP = join(import.meta.dirname, '../dist/app');

/**
 * Notes each script that the pages of a Playwright context and their workers ask for, from now on,
 * preloads included, whether the network or a cache answers. The service worker's own script and
 * its precaching are left out. Returns what tells the count so far, in the bytes that the server sends.
 */
export function countScripts(context) {
  const paths = new Set();
  context.on('request', (request) => {
    const { pathname } = new URL(request.url());
    if (!request.serviceWorker() && /^\/assets\/.*\.js$/.test(pathname)) paths.add(pathname);
  });
  return () => {
    const sizes = [...paths].map((path) => [path, statSync(join(BUILT_APP, `${path}.gz`)).size]);
    return {
      bytes: sizes.reduce((sum, [, size]) => sum + size, 0),
      scripts: Object.fromEntries(sizes),
    };
  };
}
