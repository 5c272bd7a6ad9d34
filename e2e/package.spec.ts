import { execFile } from 'node:child_process';
import { cpSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, signIn, test } from './fixtures/index.ts';
import { serve } from './fixtures/server.ts';
import { badge, newCustomer } from './fixtures/sync.ts';

const ROOT = join(import.meta.dirname, '..');
const SQLITE = 'node_modules/better-sqlite3/build/Release/better_sqlite3.node';

/** The values and the types that each entry exports. A name here can never be taken back. */
const [ENTRIES, TYPES] = ['public-names.json', 'public-types.json'].map((file) =>
  JSON.parse(readFileSync(join(import.meta.dirname, file), 'utf8')),
);

/** Every name that each entry declares, as an app's compiler finds it. Nothing is type-checked. */
async function declaredNames(app) {
  const { default: ts } = await import('typescript');
  const options = { module: ts.ModuleKind.Preserve, noLib: true, types: [] };
  const fileOf = (entry) =>
    ts.resolveModuleName(entry, join(app, 'index.ts'), options, ts.sys).resolvedModule
      .resolvedFileName;
  const entries = Object.keys(ENTRIES);
  const program = ts.createProgram(entries.map(fileOf), options);
  const checker = program.getTypeChecker();
  return entries.map((entry) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry)));
    return [entry, checker.getExportsOfModule(module).map(({ name }) => name)];
  });
}

test('the packed package runs, imports with its types, and carries the example app', async ({
  newFolder,
  openDevice,
  launchOptions,
}) => {
  test.slow();
  const app = newFolder();
  const run = async (cwd, command, ...args) => {
    // Nothing of this run may tell the example's npm or Playwright how to behave.
    const own = Object.entries(process.env).filter(
      ([name]) => !/^(npm_|PW|TEST_|NODE_ENV)/.test(name),
    );
    const env = { ...Object.fromEntries(own), CHROMIUM_PATH: launchOptions.executablePath };
    const { stdout } = await promisify(execFile)(command, args, { cwd, env }).catch((error) => {
      throw new Error(`${error.message}\n${error.stdout}`);
    });
    return stdout.trim();
  };

  await test.step('it installs outside the checkout', async () => {
    const packed = await run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', app);
    cpSync(join(ROOT, 'example'), app, { recursive: true });
    renameSync(join(app, packed.split('\n').at(-1)), join(app, 'keyward.tgz'));
    // The same version of SQLite has just been compiled for the checkout, which takes minutes.
    await run(app, 'npm', 'install', '--ignore-scripts', '--prefer-offline', '--no-audit');
    cpSync(join(ROOT, SQLITE), join(app, SQLITE));
  });

  await test.step('each entry has exactly its public names', async () => {
    const script = `for (const entry of ${JSON.stringify(Object.keys(ENTRIES))})
      console.log(JSON.stringify([entry, Object.keys(await import(entry))]));`;
    const lines = await run(app, 'node', '--input-type=module', '--eval', script);
    expect(Object.fromEntries(lines.split('\n').map((line) => JSON.parse(line)))).toEqual(ENTRIES);
    const types = (await declaredNames(app)).map(([entry, names]) => [
      entry,
      names.filter((name) => !ENTRIES[entry].includes(name)).toSorted(),
    ]);
    expect(Object.fromEntries(types)).toEqual(TYPES);
  });

  await test.step('the example passes its own checks, and every entry has types', async () => {
    writeFileSync(
      join(app, 'src/entries.ts'),
      Object.entries(ENTRIES)
        .map(([entry, names], index) => {
          const uses = names.map((name) => `typed(entry${index}.${name});`);
          return [`import * as entry${index} from '${entry}';`, ...uses].join('\n');
        })
        .concat('declare function typed<T>(value: T & (0 extends 1 & T ? never : unknown)): void;')
        .join('\n'),
    );
    expect(await run(app, 'npm', 'test')).toContain('2 passed');
  });

  await test.step('its command serves the sample company', async () => {
    const server = await serve(newFolder(), ['--demo'], join(app, 'node_modules/.bin/keyward'));
    try {
      const page = await openDevice(server);
      await signIn(page, 'sales@example.com');
      await newCustomer(page, 'From the package');
      await expect(badge(page, 'Up to date')).toBeVisible();
    } finally {
      await server.stop();
    }
    expect(server.log).toBe('');
  });
});
