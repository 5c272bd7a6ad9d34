// Brings a checkout to the point where an npm script can run. It runs before anything is
// installed, so it is plain JavaScript. Each step named as an argument is skipped when up to date.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';

process.chdir(join(import.meta.dirname, '..'));

const BUILD_INPUTS = [
  'src',
  'workers',
  'public',
  'index.html',
  'vite.config.ts',
  'tsconfig.json',
  'package-lock.json',
];

const STEPS = { install, build, prepare, rebuild, browser, postgres };

for (const step of process.argv.slice(2)) await STEPS[step]();

function install() {
  return whenChanged(['package-lock.json'], 'node_modules/.keyward-installed', () => {
    console.log('Installing packages. SQLite may need two minutes to compile.');
    process.env.KEYWARD_INSTALLING = '1';
    run('npm ci --include=dev');
    delete process.env.KEYWARD_INSTALLING;
  });
}

function build() {
  return whenChanged(BUILD_INPUTS, 'dist/.built', async () => {
    console.log('Building.');
    await (await import('./emit-lib.js')).emitLib();
    await (await import('vite')).build({ logLevel: 'warn' });
    fs.chmodSync('dist/lib/src/cli/main.js', 0o755);
  });
}

/** The package's types take longer than all else, and neither serving nor most tests need them. */
function declare() {
  return whenChanged(BUILD_INPUTS, 'dist/.declared', () => run('npx tsc -p src/tsconfig.lib.json'));
}

/** npm runs this before packing, and on installing from git, but also after our own `npm ci`. */
async function prepare() {
  if (process.env.KEYWARD_INSTALLING) return;
  await build();
  await declare();
}

async function rebuild() {
  fs.rmSync('dist', { recursive: true, force: true });
  await prepare();
}

async function browser() {
  const { findChromium } = await import('./find-chromium.js');
  if (findChromium()) return;
  console.log("No Chromium was found. Installing Playwright's own.");
  run(
    'npx playwright install chromium',
    'Install Chromium (on Debian: apt-get install chromium), or set CHROMIUM_PATH.',
  );
}

function postgres() {
  console.log(
    process.env.KEYWARD_TEST_DATABASE
      ? 'Testing on SQLite, and on the PostgreSQL that KEYWARD_TEST_DATABASE names.'
      : 'PostgreSQL will NOT be tested: KEYWARD_TEST_DATABASE is not set. See docs/deployment.md.',
  );
}

async function whenChanged(inputs, stamp, work) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap(filesIn)) hash.update(file).update(fs.readFileSync(file));
  const digest = hash.digest('hex');
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === digest) return;
  fs.rmSync(stamp, { force: true });
  await work();
  fs.writeFileSync(stamp, digest);
}

function filesIn(path) {
  if (fs.statSync(path).isFile()) return /\.test\.tsx?$/.test(path) ? [] : [path];
  return fs.readdirSync(path).flatMap((name) => filesIn(join(path, name)));
}

function run(command, advice = 'Its output above says why.') {
  if (spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0) return;
  console.error(`\n"${command}" failed. ${advice}`);
  process.exit(1);
}
