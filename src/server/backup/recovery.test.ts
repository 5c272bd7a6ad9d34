import { describe, expect, onTestFinished, test } from 'vitest';
import { createTestDevice } from '../../device/fixtures/test-device.ts';
import { ask, findChallenge, spend } from '../auth/challenges.ts';
import { DIALECTS } from '../fixtures/test-database.ts';
import { ADMIN, PASSWORD, must, startTestServer } from '../fixtures/test-server.ts';
import { mintLink, passwordBasis } from '../mail/links.ts';
import { restoreInto, takeBackup } from './fixtures/backups.ts';

const [ANN, BOB, CAT] = ['ann', 'bob', 'cat'].map((name) => `${name}@example.com`);
const holding = (role) => [{ id: crypto.randomUUID(), role }];

/** A running server with Ann, an Administrator, and Bob, who keeps the accounts. */
async function startCompany(dialect = 'sqlite') {
  const server = await startTestServer({ dialect });
  onTestFinished(async () => {
    await server.close();
    expect(server.faults).toEqual([]);
  });
  const admin = await server.signIn(ADMIN);
  for (const [name, role] of [
    [ANN, 'Administrator'],
    [BOB, 'Accounts Manager'],
  ]) {
    await must(admin.create('User', { name, password: PASSWORD, roles: [{ role }] }));
  }
  const customer = await must(admin.create('Customer', { customerName: 'Old' }));
  const item = await must(admin.create('Item', { itemName: 'Tea' }));
  const devices = new Map();
  return {
    server,
    admin,
    customer,
    item,
    async enrol(user) {
      const device = createTestDevice(server);
      const tab = await device.signIn(user);
      devices.set(tab, device);
      return tab;
    },
    /** Restores under the running server, with every device offline until its next `sync`. */
    async restore(file) {
      for (const [tab, device] of devices) {
        device.isOnline = false;
        await tab.syncNow();
      }
      await restoreInto(server.place, file);
    },
    async sync(...tabs) {
      for (const tab of tabs) {
        devices.get(tab).isOnline = true;
        await tab.syncNow();
      }
    },
    /** What the audit trail says was done to a document. */
    async history(name) {
      const rows = await server.service.company.read(({ db }) =>
        db.selectFrom('audit').select('action').where('name', '=', name).orderBy('seq').execute(),
      );
      return rows.map(({ action }) => action).filter((action) => action !== 'refusal');
    },
  };
}

const create = async (tab, doctype, values) => (await tab.save({ doctype, values })).name;
const opened = async (tab, doctype, name) => (await tab.open({ doctype, name })).doc;
const codes = async (tab) => (await tab.problems()).map(({ error }) => error?.code);

describe.each(DIALECTS)('on %s', (dialect) => {
  test('work that builds on another device’s comes back once, whichever reconnects first', async () => {
    const { server, item, enrol, restore, sync, history } = await startCompany(dialect);
    const ann = await enrol(ANN);
    const backup = await takeBackup(server.place);
    const customer = await create(ann, 'Customer', { customerName: 'New' });
    await sync(ann);
    const bob = await enrol(BOB);
    const items = [{ id: crypto.randomUUID(), item, qty: 2, rate: '5' }];
    const name = await create(bob, 'SalesInvoice', { title: 'Draft', customer, items });
    await sync(bob, ann);
    await ann.edit('SalesInvoice', name, { title: 'Checked' });
    await sync(ann, bob);
    await bob.submit(await opened(bob, 'SalesInvoice', name));
    await sync(bob, ann);

    for (const order of [
      [bob, ann],
      [ann, bob],
    ]) {
      await restore(backup);
      expect(await server.stored('Customer', customer)).toBeUndefined();
      await sync(...order, ...order);
      const stored = await server.stored('SalesInvoice', name);
      expect(stored).toMatchObject({ title: 'Checked', docstatus: 1, createdBy: BOB, customer });
      expect(await history(customer)).toEqual(['create']);
      expect(await history(name)).toEqual(['create', 'update', 'submit']);
      for (const tab of order) {
        expect(tab.status).toMatchObject({ waiting: 0, needsYou: 0, error: undefined });
        expect(await opened(tab, 'SalesInvoice', name)).toMatchObject({ version: stored.version });
      }
    }
  });

  test('a restore ends every session, resets rights at once, and asks managers to recheck', async () => {
    const { server, admin, customer, enrol, restore, sync } = await startCompany(dialect);
    const share = { shareDocType: 'Customer', shareName: customer };
    await must(admin.create('DocShare', { ...share, user: BOB, notifyByEmail: false }));
    await must(admin.create('User', { name: CAT, enabled: false }));
    const [ann, bob] = [await enrol(ANN), await enrol(BOB)];
    expect(await ann.restoreNotice()).toBeUndefined();
    const backup = await takeBackup(server.place);
    await must(admin.update('User', BOB, { roles: [{ role: 'System Manager' }] }));
    await restore(backup);

    expect(await admin.post('restore-notice', {})).toMatchObject({ status: 401 });
    await sync(ann, bob);
    const notice = await ann.restoreNotice();
    const users = (...names) => ({ count: names.length, first: names.map((user) => ({ user })) });
    expect(notice).toMatchObject({
      administrators: users(ADMIN, ANN),
      users: users(ADMIN, ANN, BOB),
      devices: users(BOB, ANN, ADMIN),
      shares: { count: 1, first: [share] },
    });
    expect(await bob.restoreNotice()).toBeUndefined();
    await expect(bob.confirmRestore(notice.id)).rejects.toMatchObject({
      code: 'system-managers-only',
    });
    await ann.confirmRestore(crypto.randomUUID());
    expect(await ann.restoreNotice()).toEqual(notice);
    await ann.confirmRestore(notice.id);
    expect((await (await server.signIn(ADMIN)).post('restore-notice', {})).notice).toBeUndefined();
  });
});

test('a role that was given and then taken stays taken, though the taking is sent first', async () => {
  const { server, enrol, restore, sync } = await startCompany();
  const [ann, ada] = [await enrol(ANN), await enrol(ADMIN)];
  const backup = await takeBackup(server.place);
  const { roles } = await opened(ann, 'User', BOB);
  await ann.edit('User', BOB, { roles: [...roles, ...holding('System Manager')] });
  await sync(ann);
  await server.signIn(BOB);
  await sync(ada);
  await ada.edit('User', BOB, { roles });
  await sync(ada);

  await restore(backup);
  await sync(ada);
  expect(await codes(ada)).toEqual(['awaits-lost-work']);
  await sync(ann, ada);
  expect((await server.stored('User', BOB)).roles).toMatchObject([{ role: 'Accounts Manager' }]);
  expect(await codes(ada)).toEqual([]);
});

test('a user made after the backup gets their password and their work back', async () => {
  const { server, enrol, restore, sync } = await startCompany();
  const [ann, ada] = [await enrol(ANN), await enrol(ADMIN)];
  const backup = await takeBackup(server.place);
  const permissions = [{ id: crypto.randomUUID(), docType: 'Customer', createPerm: true }];
  const role = await create(ann, 'Role', { name: 'Greeter', permissions });
  await sync(ann, ada);
  await create(ada, 'User', { name: CAT, password: PASSWORD, roles: holding(role) });
  await sync(ada);
  const cat = await enrol(CAT);
  const name = await create(cat, 'Customer', { customerName: 'By Cat' });
  await sync(cat);

  await restore(backup);
  await sync(cat, ada, ann);
  expect(await server.stored('Customer', name)).toMatchObject({ createdBy: CAT });
  expect(await server.signIn(CAT)).toMatchObject({ user: CAT });
});

test('a version from before the restore does not cover a change made after it', async () => {
  const { server, customer, enrol, restore, sync } = await startCompany();
  const ann = await enrol(ANN);
  const backup = await takeBackup(server.place);
  for (let count = 0; count < 12; count++)
    await ann.edit('Customer', customer, { phone: `55${count}` });
  await sync(ann);
  await ann.delete(await opened(ann, 'Customer', customer));
  await sync(ann);

  await restore(backup);
  await must((await server.signIn(BOB)).update('Customer', customer, { customerName: 'Kept' }));
  await sync(ann);
  expect(await server.stored('Customer', customer)).toMatchObject({
    customerName: 'Kept',
    phone: '5511',
  });
  expect(await codes(ann)).toEqual(['changed-meanwhile']);
});

test('what was refused is not applied by a restore, and unsent work follows what it built on', async () => {
  const { server, customer, enrol, restore, sync } = await startCompany();
  const [ann, bob] = [await enrol(ANN), await enrol(BOB)];
  const backup = await takeBackup(server.place);
  const original = await opened(bob, 'Customer', customer);
  await ann.edit('Customer', customer, { customerName: 'Ann’s' });
  await sync(ann);
  await bob.save({ doctype: 'Customer', original, values: { customerName: 'Bob’s' } });
  const other = await create(ann, 'Customer', { customerName: 'Other' });
  await sync(ann, bob);
  expect(await codes(bob)).toEqual(['conflict']);

  await restore(backup);
  await bob.edit('Customer', other, { phone: '555' });
  await sync(bob, ann, bob);
  expect(await server.stored('Customer', customer)).toMatchObject({ customerName: 'Ann’s' });
  expect(await server.stored('Customer', other)).toMatchObject({ phone: '555' });
  expect(await codes(bob)).toEqual(['refused-before-restore']);
});

test('work whose basis never comes back stays in view, and its author can send it on', async () => {
  const { server, admin, customer, enrol, restore, sync } = await startCompany();
  const ann = await enrol(ANN);
  const backup = await takeBackup(server.place);
  await must(admin.update('Customer', customer, { customerName: 'By no device' }));
  await sync(ann);
  await ann.edit('Customer', customer, { phone: '555' });
  await sync(ann);

  await restore(backup);
  await sync(ann);
  expect(await codes(ann)).toEqual(['awaits-lost-work']);
  await ann.retry((await ann.problems()).map(({ id }) => id));
  await sync(ann);
  expect(await opened(ann, 'Customer', customer)).toMatchObject({
    customerName: 'Old',
    phone: '555',
  });
  expect(await codes(ann)).toEqual([]);
});

test('a restore voids the links and sign-in steps that were open, and unspends nothing', async () => {
  const { server, restore } = await startCompany();
  const { company } = server.service;
  const { token, challenge } = await company.write(async (transaction) => {
    const basis = await passwordBasis(transaction.db, ANN);
    await spend(transaction, 'used');
    return {
      token: await mintLink(transaction, { purpose: 'invitation', address: ANN, basis }),
      ...(await ask(transaction, ANN, { step: { kind: 'code' } }, { to: 'set-up' })),
    };
  });
  expect(await server.post('open-link', { token })).toMatchObject({ status: 200 });

  await restore(await takeBackup(server.place));
  expect((await server.post('open-link', { token })).error?.code).toBe('link-invalid');
  await expect(company.write((at) => findChallenge(at, challenge))).rejects.toMatchObject({
    code: 'step-expired',
  });
  expect(await company.write((transaction) => spend(transaction, 'used'))).toBe(false);
});
