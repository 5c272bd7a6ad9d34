/** Every way out of Keyward, asked the same thing by someone who reads level 1 and someone who does not. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { restoreInto, takeBackup } from '../server/backup/fixtures/backups.ts';
import { DIALECTS } from '../server/fixtures/test-database.ts';
import { ADMIN, PASSWORD, must, startTestServer } from '../server/fixtures/test-server.ts';
import { takeMail } from '../server/mail/fixtures/mailbox.ts';
import { restClient } from '../server/rest/fixtures/rest-client.ts';
import { createTestDevice } from './fixtures/test-device.ts';
import { vaultText } from './fixtures/vault-text.ts';
import { textOf } from './transfer/fixtures/files.ts';

const MARKER = 'Zq7731';
const REMARK = 'Slow payer';
const doctype = 'Deal';
const data = (fieldname, more) => ({ fieldname, fieldtype: 'Data', ...more });
const DOCTYPES = [
  { name: 'Part', isChild: true, fields: [data('mark'), data('cost', { permLevel: 1 })] },
  {
    name: doctype,
    isSubmittable: true,
    titleField: 'title',
    searchFields: ['secret'],
    fields: [
      data('title'),
      data('secret', { permLevel: 1 }),
      { fieldname: 'parts', fieldtype: 'Table', target: 'Part' },
    ],
  },
];
const FLAGS = ['read', 'write', 'create', 'report', 'export', 'import', 'print', 'email'];
const ROW = { docType: doctype, ...Object.fromEntries(FLAGS.map((each) => [`${each}Perm`, true])) };
const PATHS = ['name', 'title', 'secret', 'parts.mark', 'parts.cost'];
const SHEET = { locale: 'en', withConfidential: true };
/** It was made, edited, renamed, commented on, and restored from a backup. */
const ref = { doctype, name: 'A' };

const has = (answer) => JSON.stringify(answer).includes(MARKER);
const namesIn = async ({ tab }, query) =>
  (await tab.list({ doctype, ...query })).rows.map(({ doc }) => doc.name).join();
const restNames = async ({ rest }, query) =>
  (await rest.list(doctype, query)).data.map(({ name }) => name).join();
const report = ({ tab }, more) =>
  tab.runReport({ doctype, filters: [], groups: [], sums: [], ...more }, 10).catch((error) => {
    expect(error.code).toMatch(/^report-|forbidden/);
    return { total: { count: 0 } };
  });
const fileText = (file, format) =>
  format === 'xlsx'
    ? Object.values(unzipSync(file.bytes))
        .map((bytes) => textOf({ bytes }))
        .join()
    : textOf(file);

/** What shows the document. Each answer holds its title, and the marker only for level 1. */
const OUTPUTS = {
  list: ({ tab }) => tab.list({ doctype }),
  form: ({ tab }) => tab.open(ref),
  print: ({ tab }) => tab.printout(doctype, [ref.name], SHEET),
  'mail preview': ({ tab }) => tab.previewEmail(ref, SHEET),
  async mail({ tab, server }) {
    const letter = { to: ['buyer@client.test'], cc: [], subject: 'Deal', message: '' };
    await tab.email({ ...ref, ...letter, ...SHEET });
    await tab.syncNow();
    return (await takeMail(server)).filter(({ subject }) => subject === 'Deal');
  },
  ...Object.fromEntries(
    ['csv', 'json', 'xlsx'].map((format) => [
      `${format} export`,
      async ({ tab }) =>
        fileText(await tab.exportFile({ doctype }, PATHS, { format, locale: 'en' }), format),
    ]),
  ),
  'history on the device': ({ tab }) => tab.history(ref, 0),
  'history from the server': ({ tab }) => tab.history(ref, 1),
  'REST list': ({ rest }) => rest.list(doctype, { fields: ['*'] }),
  'REST document': ({ rest }) => rest.get(`${doctype}/A`),
  'REST write': ({ rest }) => rest.put(`${doctype}/A`, { title: 'Anvils' }),
};

/** What also holds comments. */
const STORES = {
  'audit trail on the device': ({ tab }) => tab.trail({ doctype }, 0),
  'audit trail export': ({ tab }) => tab.trailForExport({ doctype }, 'csv'),
  vault: ({ device, tab }) => vaultText(device, tab),
  wire: ({ device }) => device.wire.map(({ reply }) => reply),
};

/** Questions whose answer would give the value away without quoting it. */
const PROBES = {
  search: async (who) => (await namesIn(who, { search: MARKER })) !== '',
  filter: async (who) => (await namesIn(who, { where: { secret: MARKER } })) !== '',
  'row filter': async (who) =>
    (await namesIn(who, { filters: [['parts.cost', 'contains', MARKER]] })) !== '',
  // By name, title or time the order is ABC or CBA.
  sort: async (who) => (await namesIn(who, { sort: { field: 'secret' } })) === 'B,A,C',
  'report group': async (who) => has(await report(who, { groups: [{ path: 'parts.cost' }] })),
  'report filter': async (who) =>
    (await report(who, { filters: [['secret', '=', MARKER]] })).total.count > 0,
  'REST fields': async ({ rest }) => has(await rest.list(doctype, { fields: ['secret'] })),
  'REST filter': async (who) => (await restNames(who, { filters: { secret: MARKER } })) !== '',
  'REST negation': async (who) =>
    (await restNames(who, { filters: { secret: ['!=', MARKER] } })) !== 'A,B,C',
  'REST sort': async (who) => (await restNames(who, { order_by: 'secret' })) !== 'A,B,C',
};

async function stock(admin) {
  const parts = [{ id: 'a', mark: 'Bolt', cost: `${MARKER} before` }];
  await must(admin.create(doctype, { name: 'Old', title: 'Axes', secret: `${MARKER} old`, parts }));
  const rows = [{ id: 'b', mark: 'Nut', cost: MARKER }];
  await must(admin.update(doctype, 'Old', { title: 'Anvils', secret: MARKER, parts: rows }));
  await must(admin.act('rename', doctype, 'Old', { newName: 'A' }));
  const comment = { comment: crypto.randomUUID(), text: REMARK, mentions: [] };
  await must(admin.send({ type: 'comment', ...ref, ...comment }));
  await must(admin.create(doctype, { name: 'B', title: 'Bells', secret: 'Aaa' }));
  await must(admin.create(doctype, { name: 'C', title: 'Cogs', secret: 'Zzz' }));
  await must(admin.create(doctype, { name: 'Gone', secret: MARKER }));
  await must(admin.act('delete', doctype, 'Gone'));
}

describe.each(DIALECTS)('a level-1 marker, on %s', (dialect) => {
  let server, clerk, trusted;

  async function hire(admin, role, permissions) {
    const user = `${role}@example.com`;
    const screens = [{ screen: 'AuditTrail' }];
    await must(admin.create('Role', { name: role, permissions, screens }));
    await must(admin.create('User', { name: user, password: PASSWORD, roles: [{ role }] }));
    const rest = restClient(server, await admin.post('generate-api-key', { user }));
    const device = createTestDevice(server);
    return { server, device, rest, tab: await device.signIn(user) };
  }

  beforeAll(async () => {
    server = await startTestServer({ dialect, doctypes: DOCTYPES });
    const folder = mkdtempSync(join(tmpdir(), 'keyward-'));
    await stock(await server.signIn(ADMIN));
    await server.stop();
    await restoreInto(server.place, await takeBackup(server.place, join(folder, 'backup')));
    rmSync(folder, { recursive: true });
    await server.start();
    const admin = await server.signIn(ADMIN);
    clerk = await hire(admin, 'clerk', [ROW]);
    trusted = await hire(admin, 'trusted', [ROW, { docType: doctype, permLevel: 1 }]);
  });
  afterAll(() => server.close());

  test.each(Object.entries(PROBES))(
    'no search, filter or sort gives it away: %s',
    async (_, tells) => {
      expect({ trusted: await tells(trusted), clerk: await tells(clerk) }).toEqual({
        trusted: true,
        clerk: false,
      });
    },
  );

  test.each(Object.entries({ ...OUTPUTS, ...STORES }))('is in no %s', async (name, ask) => {
    expect(JSON.stringify(await ask(trusted))).toContain(MARKER);
    const answer = JSON.stringify(await ask(clerk));
    expect(answer).toContain('Anvils');
    expect(answer).not.toContain(MARKER);
    // Comments travel inside a device's copy of the document, and must not leave with it.
    expect(answer.includes(REMARK)).toBe(name in STORES);
  });
});
