// Writes the package's JavaScript, a file for each source file. Types are only stripped here:
// `npm run check` checks them, and the full build declares them.
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { transformWithOxc } from 'vite';

const OUT = 'dist/lib';

const isShipped = (file) =>
  /(?<!\.test|\.d)\.tsx?$/.test(file) &&
  !file.startsWith(`app${sep}`) &&
  !file.split(sep).includes('fixtures');

export async function emitLib() {
  const sources = readdirSync('src', { recursive: true }).filter(isShipped);
  rmSync(OUT, { recursive: true, force: true });
  for (const file of [...sources.map((each) => join('src', each)), 'workers/access-worker.ts']) {
    const { code } = await transformWithOxc(readFileSync(file, 'utf8'), file, {
      sourcemap: false,
      jsx: { runtime: 'automatic' },
      typescript: { rewriteImportExtensions: true },
    });
    const target = join(OUT, file.replace(/\.tsx?$/, '.js'));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, code);
  }
}
