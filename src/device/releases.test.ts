import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { ROUTES } from '../protocol/routes.ts';
import { verifyTrail } from '../server/audit-trail/verify.ts';
import { beside, restoreInto } from '../server/backup/fixtures/backups.ts';
import { DIALECTS, copyToPostgres, createPlace } from '../server/fixtures/test-database.ts';
import { PASSWORD, startTestServer } from '../server/fixtures/test-server.ts';
import { CLERK, job, readSample, writeSample } from './fixtures/releases/sample.ts';
import { load } from './fixtures/storage-copy.ts';
import { createTestDevice } from './fixtures/test-device.ts';

const KEPT = join(import.meta.dirname, 'fixtures/releases');
const releases = readdirSync(KEPT).filter((name) => /^\d/.test(name));

// The sample of this very code is tried too. KEYWARD_RELEASE=1.2 keeps it, as that release's.
const { KEYWARD_RELEASE: release } = process.env;
const current = release ? join(KEPT, release) : mkdtempSync(join(tmpdir(), 'keyward-sample-'));
beforeAll(() => writeSample(current));
afterAll(() => release || rmSync(current, { recursive: true }));

/** The same keys at every depth, each with a value of the same kind. More keys do no harm. */
function shapeOf(value) {
  if (Array.isArray(value)) return expect.arrayContaining(value.map(shapeOf));
  if (value === null || typeof value === 'boolean') return value;
  if (typeof value !== 'object') return expect.any(value.constructor);
  const entries = Object.entries(value).map(([key, each]) => [key, shapeOf(each)]);
  return expect.objectContaining(Object.fromEntries(entries));
}

const samples = [['this code', current], ...releases.map((name) => [name, join(KEPT, name)])];

describe.each(samples)('what %s stored', (_, folder) => {
  let sample;
  beforeAll(() => void (sample = readSample(folder)));

  async function storedPlace(dialect = 'sqlite') {
    const place = await createPlace('sqlite');
    writeFileSync(join(place.data, 'keyward.sqlite'), sample.database);
    return dialect === 'sqlite' ? place : copyToPostgres(place);
  }

  /** At the sample's own time, when its sessions and allowances still ran. */
  async function serve(place) {
    const options = { ...place, doctypes: sample.doctypes, setUp: false, capsSessions: true };
    const server = await startTestServer(options);
    onTestFinished(() => server.close());
    return Object.assign(server, { skew: sample.at - Date.now() });
  }

  async function expectWhole(place, isChanged = () => false) {
    const server = await serve(place);
    for (const doc of sample.documents.filter((each) => !isChanged(each))) {
      expect(await server.stored(doc.doctype, doc.name)).toMatchObject(doc);
    }
    const { last } = await beside(place, (database) => verifyTrail({ database }));
    expect(last.seq).toBeGreaterThan(10);
    const tab = await createTestDevice(server).signIn(CLERK);
    expect(await tab.names('Job')).toEqual(['Done', 'Open', 'Shared']);
    expect((await tab.comments(job('Done'))).items).toMatchObject([{ text: 'Paid in cash' }]);
  }

  test.each(DIALECTS)('its database opens whole on %s', async (dialect) => {
    await expectWhole(await storedPlace(dialect));
  });

  test('its backup is restored whole', async () => {
    const place = await createPlace(DIALECTS.at(-1));
    await restoreInto(place, sample.backup);
    // A restore ends every session, and logs itself on the settings.
    await expectWhole(place, ({ doctype }) => ['Session', 'SystemSettings'].includes(doctype));
  });

  test('its vault opens offline, and its outbox is delivered', async () => {
    const server = await serve(await storedPlace());
    const device = Object.assign(createTestDevice(server), { isOnline: false, skew: server.skew });
    await load(device.storage, sample.device);
    const tab = await device.openTab();
    await tab.unlock(PASSWORD);
    expect(await tab.names('Job')).toEqual(['Done', 'Open', 'Shared', 'Unsent']);
    expect((await tab.open(job('Done'))).doc.lines).toMatchObject([{ text: 'Thé 😀' }]);
    expect(await tab.getDraft('form')).toEqual({ title: 'Half typed' });
    expect(await tab.problems()).toMatchObject([
      { conflicts: [{ mine: 'Mine', theirs: 'Theirs' }] },
    ]);

    device.isOnline = true;
    expect(await tab.syncNow()).toMatchObject({ waiting: 0, needsYou: 1, error: undefined });
    expect(await server.stored('Job', 'Unsent')).toMatchObject({ title: 'Made offline' });
  });

  test('its requests are answered with all that they were then', async () => {
    const { routes, token, exchanges } = sample.wire;
    expect(Object.keys(ROUTES)).toEqual(expect.arrayContaining(routes));
    const server = await serve(await storedPlace());
    for (const { route, body, reply } of exchanges) {
      const answer = await server.post(route, body, token);
      expect([route, answer.status, answer]).toEqual([route, 200, shapeOf(reply)]);
    }
    expect(await server.stored('Job', 'Unsent')).toBeDefined();
  });
});
