import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFile } from '../server/backup/fixtures/backups.ts';
import { DIALECTS } from '../server/fixtures/test-database.ts';
import { keyward, newPlace, serve } from './fixtures/keyward.ts';

/** One line with a code, and no stack trace. */
async function refuses(args, code, message, env) {
  const { status, stdout, stderr } = await keyward(args, env);
  expect(stderr).toMatch(new RegExp(`^keyward: .+ \\[${code}\\]\\n$`));
  expect(stderr).toMatch(message);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).not.toContain('s3cret');
}

/** Holds a loopback port, and hangs up on whoever connects. */
async function rudePort() {
  const server = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  return { port: String(server.address().port), server };
}

test('serve names a port that is wrong or in use', async () => {
  const serving = ['serve', ...(await newPlace('sqlite'))];
  await refuses([...serving, '--port', (await rudePort()).port], 'port-in-use', /--port/);
  await refuses(serving, 'bad-option', /not "65536"/, { KEYWARD_PORT: '65536' });
});

test('serve names a data folder that it cannot use, and leaves a corrupt file alone', async () => {
  const data = scratchFile('data');
  const file = join(data, 'keyward.sqlite');
  mkdirSync(data);
  writeFileSync(file, 'Not a database. '.repeat(100));
  await refuses(['serve', '--data', join(file, 'below')], 'data-folder-unwritable', /ENOTDIR/);
  await refuses(['serve', '--data', data], 'database-unavailable', /keyward.sqlite: file is not/);
  expect(readFileSync(file, 'utf8')).toBe('Not a database. '.repeat(100));
});

test('a database that cannot be reached is named without its password', async () => {
  const { port, server } = await rudePort();
  const place = `127.0.0.1:${port}/books`;
  const to = (url) => ['serve', '--database', url];
  await refuses(to(`postgres://me:s3cret@${place}`), 'database-unavailable', place);
  server.close();
  await refuses(to(`postgres://me@${place}?password=s3cret`), 'database-unavailable', /REFUSED/);
  await refuses(to(`postgres://127.0.0.1:${port}/s3cret@${place}`), 'bad-option', /percent/);
  await refuses(to(`mysql://me:s3cret@${place}`), 'bad-option', /must look like postgres/);
  await refuses(
    [...to(`postgres://${place}`), '--data', scratchFile()],
    'bad-option',
    /two places/,
  );
  const misspelt = await keyward(['backup', 'x', `--databse=postgres://me:s3cret@${place}`]);
  expect(misspelt.stderr).toMatch(/unknown option '--databse=postgres:\/\/…'/);
});

test('the sample company and a real one are never mixed up', async () => {
  const [real, sample] = [await newPlace('sqlite'), await newPlace('sqlite')];
  const servers = await Promise.all([serve(real), serve([...sample, '--demo'])]);
  await servers[0].setUp();
  await refuses(['serve', ...real, '--demo'], 'demo-mismatch', /holds a real company/);
  await refuses(['serve', ...sample], 'demo-mismatch', /passwords are public/);
});

test('a wrong place, file or date is refused, and nothing is created', async () => {
  const data = scratchFile('typo');
  await refuses(['backup', scratchFile(), '--data', data], 'no-company', data);
  await refuses(['restore', scratchFile(), '--data', data], 'bad-file', /cannot be read/);
  const archiving = ['audit', 'archive', '--data', data, '--out', scratchFile()];
  await refuses([...archiving, '--before', '01/02/2026'], 'bad-option', /like 2026-01-31/);
  expect(existsSync(data)).toBe(false);
});

test('a company is backed up while it is served, moved, and its trail archived', async () => {
  const [from, to] = [await newPlace('sqlite'), await newPlace(DIALECTS.at(-1))];
  const [backup, archive] = [scratchFile(), scratchFile('audit')];
  const prints = async (args, text) =>
    expect(await keyward(args)).toEqual({
      status: 0,
      stderr: '',
      stdout: expect.stringMatching(text),
    });
  await (await serve(from)).setUp();
  await refuses(['backup', join(backup, 'below'), ...from], 'cannot-write-file', /ENOENT/);
  await prints(['backup', backup, ...from], /^Backed up \d+ documents/);
  expect(String(gunzipSync(readFileSync(backup)))).toContain('$argon2id$v=19$m=65536,t=3,p=1$');
  await refuses(['restore', backup, ...from], 'company-exists', /--force/);
  await prints(['restore', backup, ...to], /Administrators +1\n/);
  await prints(['audit', 'archive', '--before', '2999-01-01', '--out', archive, ...to], /1 to 2 /);
  await prints(['audit', 'verify', archive, ...to], /^Entries 1 to 3 are intact/);
  expect(await (await serve(to)).signIn()).toEqual(expect.any(String));
});
