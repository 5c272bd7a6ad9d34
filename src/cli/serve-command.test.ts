import { once } from 'node:events';
import { request } from 'node:http';
import { describe, expect, test } from 'vitest';
import { START } from '../protocol/pull.ts';
import { API_ROOT, EVENTS_PATH } from '../protocol/routes.ts';
import { CLUSTER, DIALECTS } from '../server/fixtures/test-database.ts';
import { PASSWORD } from '../server/fixtures/test-server.ts';
import { keyward, newPlace, serve } from './fixtures/keyward.ts';

const branch = (name) => ({ command: { type: 'create', doctype: 'Branch', name, values: {} } });

/** Follows the log as a device does, by nothing but its cursor. */
async function follower(server, token) {
  const start = { cursor: START, views: {}, schema: '', inputs: '', verify: false };
  const { views, ...first } = await server.post('pull', start, token);
  let { cursor } = first;
  const names = new Set();
  return async function pull(from) {
    for (let more = true; more;) {
      const reply = await from.post('pull', { ...start, cursor, views }, token);
      expect(reply).toMatchObject({ status: 200, forked: false });
      for (const doc of reply.put) if (doc.doctype === 'Branch') names.add(doc.name);
      ({ cursor, more } = reply);
    }
    return [...names];
  };
}

/** Writes through several connections at once until the server is gone. Resolves with what it acknowledged. */
async function load(server, token, onAcknowledged) {
  const acknowledged = [];
  const writer = async () => {
    for (;;) {
      const name = crypto.randomUUID();
      const reply = await server.post('command', branch(name), token).catch(() => undefined);
      if (!reply) return;
      expect(reply).toMatchObject({ status: 200 });
      onAcknowledged(acknowledged.push(name));
    }
  };
  await Promise.all(Array.from({ length: 6 }, writer));
  return acknowledged;
}

const listen = (server, token) =>
  fetch(`${server.url}${EVENTS_PATH}`, { headers: { authorization: `Bearer ${token}` } });

describe.each(DIALECTS)('on %s', (dialect) => {
  test('servers start at once on an empty database, and SIGKILL loses no acknowledged write', async () => {
    const place = await newPlace(dialect);
    const [first, second] = await Promise.all([serve(place), serve(place)]);
    expect(second.setupToken).toBe(first.setupToken);
    await first.setUp();
    const token = await second.signIn();
    const pull = await follower(first, token);

    const killAt = (server, limit) => (count) => count === limit && server.stop('SIGKILL');
    const written = await Promise.all([
      load(first, token, killAt(first, 25)),
      load(second, token, killAt(second, 60)),
    ]);
    expect(written.flat().length).toBeGreaterThanOrEqual(85);
    expect(await pull(await serve(place))).toEqual(expect.arrayContaining(written.flat()));
    expect(await keyward(['audit', 'verify', ...place])).toMatchObject({ status: 0 });
  });

  test('SIGTERM lets a request under way finish, closes streams and ends cleanly', async () => {
    const server = await serve(await newPlace(dialect));
    await server.setUp();
    const token = await server.signIn();
    const events = await listen(server, token);
    const slow = request(`${server.url}${API_ROOT}/command`, {
      method: 'POST',
      headers: { authorization: `Bearer ${token}`, expect: '100-continue' },
    });
    await once(slow, 'continue');

    let ended;
    // The load ends only because the server turns it away: the slow request still holds it open.
    await load(server, token, (count) => count === 10 && (ended = server.stop('SIGTERM')));
    expect(await events.text()).toContain('event: changed');
    const [response] = await once(slow.end(JSON.stringify(branch('Last'))), 'response');
    expect(response.resume().statusCode).toBe(200);
    expect(await ended).toMatchObject({ status: 0, stderr: '' });
  });
});

test.runIf(CLUSTER)('two processes on PostgreSQL act as one', async () => {
  const [, url] = await newPlace('postgres');
  const servers = await Promise.all([
    serve(['--database', url]),
    serve([], { KEYWARD_DATABASE: url }),
  ]);
  const [first, second] = servers;
  await first.setUp();
  const token = await first.signIn();
  const pull = await follower(second, token);

  const names = Array.from({ length: 120 }, (_, index) => `Branch ${index}`);
  const waiting = [...names];
  const writer = async (server) => {
    while (waiting.length > 0) await server.post('command', branch(waiting.pop()), token);
  };
  const writing = Promise.all([...servers, ...servers, ...servers].map(writer));
  for (let turn = 0; waiting.length > 0; turn++) await pull(servers[turn % 2]);
  await writing;
  expect((await pull(second)).toSorted()).toEqual(names.toSorted());

  const user = { doctype: 'User', name: 'bob@example.com' };
  const run = (command, secrets) => first.post('command', { command, secrets }, token);
  const row = { id: crypto.randomUUID(), role: 'Administrator' };
  await run({ type: 'create', ...user, values: { roles: [row] } }, { password: PASSWORD });
  const bob = await second.signIn(user.name);
  expect(await second.post('command', branch('By Bob'), bob)).toMatchObject({ status: 200 });
  const edit = (change) => run({ type: 'update', ...user, base: 0, edits: [change] });
  await edit({ op: 'remove-row', table: 'roles', row: row.id, from: row });
  expect(await second.post('command', branch('Too late'), bob)).toMatchObject({ status: 403 });
  await edit({ op: 'set', field: 'enabled', from: true, to: false });
  expect(await second.post('command', branch('Later'), bob)).toMatchObject({ status: 401 });
});
