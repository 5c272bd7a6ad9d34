import { cpSync, rmSync } from 'node:fs';
import { Dexie } from 'dexie';
import { IDBDatabase } from 'fake-indexeddb';
import { sql } from 'kysely';
import { expect, onTestFinished, test, vi } from 'vitest';
import { SAMPLE_DOCTYPES } from '../../doctypes/sample/index.ts';
import { PASSWORD, must } from '../../server/fixtures/test-server.ts';
import { DAY } from '../../server/fixtures/times.ts';
import { EDIT, LIMITS, openShop } from '../fixtures/test-shop.ts';
import { vaultText } from '../fixtures/vault-text.ts';
import { Outbox } from '../outbox/outbox.ts';

const shop = openShop();
const creations = async (name) =>
  (await shop.audit(name)).filter(({ action }) => action === 'create').length;

/** Copies the server's data, and returns what puts that copy back. */
async function backUp() {
  const { server } = shop;
  const copy = `${server.data}-copy`;
  onTestFinished(() => rmSync(copy, { recursive: true }));
  await server.stop();
  cpSync(server.data, copy, { recursive: true });
  await server.start();
  return async () => {
    await server.stop();
    cpSync(copy, server.data, { recursive: true });
    await server.start();
  };
}

test('a 401, a 500, a portal’s page, a gone wire version and eight days lose nothing', async () => {
  const { device, tab, create, reconnect } = await shop.clerk();
  const { transport } = device;
  device.isOnline = false;
  const name = await create('Customer', { customerName: 'Patient' });
  await tab.syncNow();
  const answering = (body, status) => async () => new Response(body, { status });
  for (const [bad, status] of [
    [answering('{"message":"Log in to the proxy"}', 401), { offlineSince: expect.any(String) }],
    [answering('Bad gateway', 500), { offlineSince: expect.any(String) }],
    [answering('<h1>Welcome to the café</h1>', 200), { offlineSince: expect.any(String) }],
    [answering('{"received":99}', 200), { offlineSince: expect.any(String) }],
    [
      (path, init) => transport(path.replace('/v1/', '/v0/'), init),
      { error: { code: 'app-outdated' } },
    ],
  ]) {
    device.transport = bad;
    await reconnect();
    expect(tab.status).toMatchObject({ waiting: 1, ...status });
  }
  device.pass(8 * DAY);
  await tab.until(({ state }) => state.phase === 'locked');
  device.transport = transport;
  await tab.syncNow();
  expect(await creations(name)).toBe(1);
});

test.for([DAY, -DAY])('a clock that is %i ms off merges and conflicts the same', async (skew) => {
  const name = await shop.customer('Timeless');
  const { device, tab, reconnect } = await shop.clerk();
  await tab.lock();
  device.skew = skew;
  await tab.unlock(PASSWORD);
  await tab.syncNow();
  device.isOnline = false;
  await tab.edit('Customer', name, { phone: '1' });
  await tab.edit('Customer', name, { customerName: 'Mine' });
  await must(shop.admin.update('Customer', name, { customerName: 'Theirs', address: 'Here' }));
  await reconnect();
  expect(await shop.stored('Customer', name)).toMatchObject({
    customerName: 'Theirs',
    phone: '1',
    address: 'Here',
  });
  expect(await tab.problems()).toMatchObject([{ conflicts: [{ field: 'customerName' }] }]);
});

test('what is revoked leaves the vault, drafts included, and returns with the right', async () => {
  const name = await shop.customer('Vanishing Ltd', { creditLimit: '616161' });
  const clerk = await shop.clerk([EDIT, LIMITS]);
  const { role, tab } = clerk;
  const { doc } = await tab.open({ doctype: 'Customer', name });
  await tab.putDraft('form', { base: doc, values: { ...doc, phone: 'Typed' } });
  expect(await vaultText(clerk.device, clerk.tab)).toContain('616161');

  await must(shop.admin.update('Role', role, { permissions: [EDIT] }));
  await tab.syncNow();
  expect(await vaultText(clerk.device, clerk.tab)).not.toContain('616161');
  expect((await tab.getDraft('form')).values.phone).toBe('Typed');
  await clerk.loseRole();
  await tab.syncNow();
  expect(await vaultText(clerk.device, clerk.tab)).not.toContain('Vanishing');
  await clerk.regainRole();
  await tab.syncNow();
  expect(await vaultText(clerk.device, clerk.tab)).toContain('Vanishing');
});

test('an envelope damaged on disk is shown, and holds up nothing', async () => {
  const { device, tab, create, reconnect } = await shop.clerk();
  device.isOnline = false;
  const lost = await create('Customer', { customerName: 'Rotten' });
  await tab.edit('Customer', lost, { phone: '1' });
  const sound = await create('Customer', { customerName: 'Sound' });
  await create('Customer', { customerName: 'Rotten and last' });
  const outbox = await new Dexie('keyward-outbox', device.storage).open();
  await outbox
    .table('envelopes')
    .filter(({ seq }) => seq === 1 || seq === 4)
    .modify({ sealed: 'rot' });
  await reconnect();

  expect(await creations(sound)).toBe(1);
  expect(await tab.names('Customer')).not.toContain(lost);
  expect(tab.status).toMatchObject({ waiting: 0, needsYou: 3 });
  const problems = await tab.problems();
  const codes = problems.map(({ error }) => error.code);
  expect(codes).toEqual(['entry-damaged', 'entry-damaged', 'dependency-gone']);
  await tab.discard(problems.map(({ id }) => id));
  await tab.syncNow();
  expect(tab.status).toMatchObject({ waiting: 0, needsYou: 0 });
});

test('an envelope damaged on its way can be sent again', async () => {
  const { device, tab, create } = await shop.clerk();
  const { transport } = device;
  device.transport = (path, init) =>
    transport(path, { ...init, body: init.body.replace('"sealed":"', '"sealed":"x') });
  const name = await create('Customer', { customerName: 'Bent' });
  await tab.syncNow();
  device.transport = transport;
  await tab.retry([(await tab.problems())[0].id]);
  await tab.syncNow();
  expect(await creations(name)).toBe(1);
  expect(tab.status).toMatchObject({ waiting: 0, needsYou: 0 });
});

test('an entry that makes the server throw is refused, and those behind it go through', async () => {
  const { device, tab, create, reconnect } = await shop.clerk();
  const run = (statement) => shop.server.service.company.write(({ db }) => statement.execute(db));
  await run(sql`create trigger poison before insert on documents when new.data like '%Poison%'
    begin select raise(abort, 'poisoned'); end`);
  device.isOnline = false;
  const names = [];
  for (const customerName of ['Before', 'Poison', 'After']) {
    names.push(await create('Customer', { customerName }));
  }
  await reconnect();
  expect(await Promise.all(names.map(creations))).toEqual([1, 0, 1]);
  const [{ id, error }] = await tab.problems();
  expect(shop.server.faults.splice(0)).toEqual([expect.stringContaining(error.details.reference)]);

  await run(sql`drop trigger poison`);
  await tab.retry([id]);
  await tab.syncNow();
  expect(await creations(names[1])).toBe(1);
});

test('a save whose write held, though its connection reported failure, is saved once', async () => {
  const { device, tab, create, reconnect } = await shop.clerk([{ ...EDIT, ifOwner: true }]);
  device.isOnline = false;
  await tab.syncNow();
  const { transaction } = IDBDatabase.prototype;
  const spy = vi.spyOn(IDBDatabase.prototype, 'transaction');
  onTestFinished(() => spy.mockRestore());
  spy.mockImplementation(function (stores, mode) {
    const opened = transaction.call(this, stores, mode);
    if (mode !== 'readwrite' || this.name !== 'keyward-outbox') return opened;
    spy.mockRestore();
    Object.defineProperty(opened, 'oncomplete', {
      get: () => (event) => opened.onabort(event),
      set() {},
    });
    return opened;
  });
  const name = await create('Customer', { customerName: 'Doubtful' });
  await reconnect();
  expect(await tab.names('Customer')).toEqual([name]);
  expect(await creations(name)).toBe(1);
});

test.for([
  ['after', 1, undefined],
  ['before', 0, { customerName: 'Typed' }],
])('a tab that dies just %s a save keeps it or its draft, never both', async ([, saved, draft]) => {
  const { device, tab } = await shop.clerk([{ ...EDIT, ifOwner: true }]);
  const values = { customerName: 'Typed' };
  await tab.putDraft('form', values);
  const { append } = Outbox.prototype;
  onTestFinished(() => vi.restoreAllMocks());
  await new Promise((resolve, reject) => {
    vi.spyOn(Outbox.prototype, 'append').mockImplementationOnce(async function (...args) {
      if (saved) await append.apply(this, args);
      resolve(tab.kill());
      await new Promise(() => {});
    });
    tab.save({ doctype: 'Customer', values, draft: 'form' }).catch(reject);
  });

  const next = await device.openTab({ tab: tab.id, handoff: tab.handoff });
  // Where the first was not stored, this takes its number in the outbox.
  await next.save({ doctype: 'Customer', values: { customerName: 'Another' } });
  expect(await next.names('Customer')).toHaveLength(saved + 1);
  expect(await next.getDraft('form')).toEqual(draft);
});

test('a lane that the server turns away holds up neither another lane nor the pull', async () => {
  const [first, second] = [await shop.clerk(), await shop.clerk()];
  const { device, tab } = first;
  const { ticket } = JSON.parse(device.wire.find(({ path }) => path.endsWith('/push')).request);
  const { transport } = device;
  device.transport = (path, init) =>
    transport(
      path,
      path.endsWith('/push') && init.body.includes(ticket) ? { ...init, body: '{}' } : init,
    );
  const stuck = await first.create('Customer', { customerName: 'Stuck' });
  await tab.signOut();
  await tab.signIn(second.user, PASSWORD);
  await tab.syncNow();
  const { name } = await tab.save({ doctype: 'Customer', values: { customerName: 'Through' } });
  await tab.syncNow();
  expect([await creations(stuck), await creations(name)]).toEqual([0, 1]);

  await second.loseRole();
  await tab.syncNow();
  expect(tab.status.error).toMatchObject({ code: 'malformed-request' });
  expect(await vaultText(first.device, first.tab)).not.toContain('Through');
});

test('after a restore devices send again what the server lost, and drop what it never had', async () => {
  const { tab, create } = await shop.clerk();
  const restore = await backUp();
  const mine = await create('Customer', { customerName: 'After the backup' });
  const lost = await shop.customer('Made at the server');
  await tab.syncNow();
  await restore();
  await tab.wake();
  await tab.syncNow();
  expect(await creations(mine)).toBe(1);
  expect(await tab.names('Customer')).toContain(mine);
  expect(await tab.names('Customer')).not.toContain(lost);
});

test('a restore is noticed by a device whose documents are newer than its cursor', async () => {
  const { device, tab, role } = await shop.clerk([]);
  await must(shop.admin.update('Role', role, { permissions: [EDIT] }));
  const restore = await backUp();
  const { transport } = device;
  let lost;
  device.transport = async (path, init) => {
    if (lost) throw new Error('Cut');
    if (init.body.includes('"doctype":"Customer"')) lost = await shop.customer('Between the two');
    return transport(path, init);
  };
  await tab.syncNow();
  expect(await tab.names('Customer')).toContain(lost);

  await restore();
  // Checksums would find it too, but only once a day.
  device.transport = (path, init) =>
    transport(path, { ...init, body: init.body.replace('"verify":true', '"verify":false') });
  await tab.syncNow();
  expect(await tab.names('Customer')).not.toContain(lost);
});

test('work queued for doctypes that have since changed is kept with all its values', async () => {
  const { device, tab, create, reconnect } = await shop.clerk();
  device.isOnline = false;
  const name = await create('Customer', { customerName: 'Old Form', phone: '555 0100' });
  const doctypes = SAMPLE_DOCTYPES.map((doctype) => ({
    ...doctype,
    listFields: undefined,
    searchFields: undefined,
    fields: doctype.fields.filter(({ fieldname }) => fieldname !== 'phone'),
  }));
  await shop.server.stop();
  await shop.server.start({ doctypes });
  await reconnect();
  expect(await tab.problems()).toMatchObject([
    {
      remedies: ['fix', 'retry'],
      error: { details: { mistakes: [{ field: 'phone', code: 'unknown-field' }] } },
      command: { name, values: { phone: '555 0100' } },
    },
  ]);
});
