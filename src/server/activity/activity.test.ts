import { expect, onTestFinished, test } from 'vitest';
import { createTestDevice } from '../../device/fixtures/test-device.ts';
import { EDIT, LIMITS, openShop } from '../../device/fixtures/test-shop.ts';
import { vaultText } from '../../device/fixtures/vault-text.ts';
import { restoreInto, takeBackup } from '../backup/fixtures/backups.ts';
import { ADMIN, must, startTestServer } from '../fixtures/test-server.ts';

const shop = openShop();
const ORDERS = { docType: 'SalesOrder', writePerm: true, createPerm: true, submitPerm: true };

const customer = async (values) => ({
  doctype: 'Customer',
  name: await shop.customer('Bakery', values),
});
const update = ({ doctype, name }, values) => must(shop.admin.update(doctype, name, values));
const say = ({ doctype, name }, text, mentions = [], who = shop.admin) =>
  who.send({ type: 'comment', doctype, name, comment: crypto.randomUUID(), text, mentions });
const kinds = ({ items }) => items.map(({ kind }) => kind);
const texts = ({ items }) => items.map(({ text }) => text);
const noticesOf = async ({ tab }) => {
  await tab.syncNow();
  return (await tab.commentNotices()).notices.map(({ kind, excerpt }) => [kind, excerpt]);
};

async function order() {
  const doctype = 'SalesOrder';
  const branch = await must(shop.admin.create('Branch', { name: crypto.randomUUID() }));
  const item = await must(shop.admin.create('Item', { itemName: 'Rice' }));
  const row = { id: 'a', item, qty: 1, rate: 10 };
  const values = { title: 'Rice', customer: (await customer()).name, branch, items: [row] };
  return { ref: { doctype, name: await must(shop.admin.create(doctype, values)) }, row };
}

test('a document’s whole life is in its history, offline, with rows and totals', async () => {
  const { ref, row } = await order();
  const { user } = await shop.clerk();
  const act = (type, more) => must(shop.admin.act(type, ref.doctype, ref.name, more));
  await update(ref, {
    items: [
      { ...row, qty: 3 },
      { id: 'b', item: row.item, qty: 1, rate: 5 },
    ],
  });
  await act('assign', { owner: user });
  await must(
    shop.admin.create('DocShare', { shareDocType: ref.doctype, shareName: ref.name, user }),
  );
  await act('unshare');
  await act('submit');
  await act('cancel');
  await act('amend', { newName: shop.admin.nextName(ref.doctype) });

  const device = createTestDevice(shop.server);
  const tab = await device.signIn(ADMIN);
  device.isOnline = false;
  const history = await tab.history(ref);
  expect(kinds(history).join(' ')).toBe('amend cancel submit unshare share assign update create');
  expect(history.hasOlder).toBe(false);
  const edits = history.items[6].edits.map(({ op, field, from, to }) => [op, field, +from, +to]);
  expect(edits).toEqual([
    ['set-in-row', 'qty', 1, 3],
    ['set-in-row', 'amount', 10, 30],
    ['add-row', undefined, NaN, NaN],
    ['set', 'total', 10, 35],
  ]);
  expect(history.titles[`Item/${row.item}`]).toBe('Rice');
});

test('a change to hidden fields alone leaves no entry', async () => {
  const { tab } = await shop.clerk();
  const bakery = await customer({ creditLimit: 1 });
  await update(bakery, { creditLimit: 2 });
  await update(bakery, { creditLimit: 3, phone: '555' });
  await tab.syncNow();
  for (const pages of [0, 1]) {
    const { items } = await tab.history(bakery, pages);
    expect(items).toMatchObject([{ edits: [{ field: 'phone', to: '555' }] }, { kind: 'create' }]);
  }
});

test('what is revoked leaves the vault: a level, then the document with its comments', async () => {
  const clerk = await shop.clerk([EDIT, LIMITS]);
  const role = { doctype: 'Role', name: clerk.role };
  await update(role, { screens: [{ screen: 'AuditTrail' }] });
  const bakery = await customer({ creditLimit: 9_119_119 });
  await update(bakery, { creditLimit: 1 });
  await must(say(bakery, 'Slow payer', [clerk.user]));
  const stored = async () => {
    await clerk.tab.syncNow();
    return vaultText(clerk.device, clerk.tab);
  };
  expect(await stored()).toMatch(/9119119/);

  await update(role, { permissions: [EDIT] });
  expect(await stored()).not.toMatch(/9119119/);
  expect(await stored()).toContain('Slow payer');

  await update(role, { permissions: [{ ...EDIT, ifOwner: true }] });
  expect(await stored()).not.toContain('Slow payer');
  await must(shop.admin.act('assign', 'Customer', bakery.name, { owner: clerk.user }));
  expect(await stored()).toContain('Slow payer');
  await must(shop.admin.act('assign', 'Customer', bakery.name, { owner: ADMIN }));
  expect(await stored()).not.toContain('Slow payer');
  expect(await stored()).not.toContain(bakery.name);
  await expect(clerk.tab.comments(bakery, 1)).rejects.toMatchObject({ code: 'not-found' });
});

test('select alone gives no history and no comments, and no right to write one', async () => {
  const clerk = await shop.clerk([{ docType: 'Customer', readPerm: false, selectPerm: true }]);
  const bakery = await customer();
  await must(say(bakery, 'For readers'));
  await clerk.tab.syncNow();
  expect(clerk.received()).toContain(bakery.name);
  expect(clerk.received()).not.toContain('For readers');
  const direct = await shop.server.signIn(clerk.user);
  expect((await say(bakery, 'Hi', [], direct)).error.code).toBe('forbidden');
  expect((await direct.post('history', bakery)).error.code).toBe('not-found');
});

test('a share is told only to its maker, its holder, and those who read all shares', async () => {
  const [holder, other] = [await shop.clerk([]), await shop.clerk()];
  const bakery = await customer();
  const share = { shareDocType: 'Customer', shareName: bakery.name, user: holder.user };
  await must(shop.admin.create('DocShare', share));
  for (const { tab } of [holder, other]) await tab.syncNow();
  expect(kinds(await holder.tab.history(bakery))).toEqual(['share', 'create']);
  expect(kinds(await other.tab.history(bakery))).toEqual(['create']);
  expect(kinds(await other.tab.history(bakery, 1))).toEqual(['create']);
});

test('unsent work shows at once, and once only when it has arrived', async () => {
  const clerk = await shop.clerk();
  const { tab } = clerk;
  clerk.device.isOnline = false;
  const ref = { doctype: 'Customer', name: await clerk.create('Customer', { customerName: 'A' }) };
  await tab.edit('Customer', ref.name, { customerName: 'B' });
  await tab.addComment(ref, 'Kept');
  await tab.addComment(ref, 'Oops');
  await tab.removeComment(ref, (await tab.comments(ref)).items[0].id);
  await expect(tab.addComment(ref, ' \n')).rejects.toMatchObject({ code: 'comment-empty' });
  await expect(tab.addComment(ref, 'x'.repeat(5_001))).rejects.toMatchObject({
    code: 'comment-too-long',
  });
  const look = async () => {
    const [history, comments] = [await tab.history(ref), await tab.comments(ref)];
    const sent = [...history.items, ...comments.items].map((each) => each.position !== undefined);
    return [kinds(history), texts(comments), sent];
  };
  expect(await look()).toEqual([['update', 'create'], ['Kept'], [false, false, false]]);
  await clerk.reconnect();
  expect(await look()).toEqual([['update', 'create'], ['Kept'], [true, true, true]]);
});

test('a comment conflicts with no submit, goes on a submitted document, and is its writer’s', async () => {
  const { ref } = await order();
  const clerk = await shop.clerk([ORDERS]);
  clerk.device.isOnline = false;
  await clerk.tab.submit((await clerk.tab.open(ref)).doc);
  await clerk.tab.addComment(ref, 'Submitted');
  await must(say(ref, 'Meanwhile'));
  await clerk.reconnect();
  expect(await clerk.tab.problems()).toEqual([]);
  expect((await shop.stored(ref.doctype, ref.name)).docstatus).toBe(1);
  const comments = await clerk.tab.comments(ref);
  expect(texts(comments)).toEqual(['Submitted', 'Meanwhile']);

  const [own, theirs] = comments.items.map(({ id }) => ({
    type: 'uncomment',
    ...ref,
    comment: id,
  }));
  const refusal = { code: 'comment-not-own' };
  await expect(clerk.tab.removeComment(ref, theirs.comment)).rejects.toMatchObject(refusal);
  expect((await (await shop.server.signIn(clerk.user)).send(theirs)).error).toMatchObject(refusal);
  await must(shop.admin.send(own));
  await clerk.tab.syncNow();
  expect(texts(await clerk.tab.comments(ref))).toEqual(['Meanwhile']);
});

test('a device keeps the newest entries, says so, and fetches the rest whole', async () => {
  const bakery = await customer();
  for (let count = 1; count <= 52; count++) {
    await update(bakery, { phone: `${count}`.padEnd(300, '-') });
    if (count <= 21) await must(say(bakery, `Comment ${count}`));
  }
  const { tab, device } = await shop.clerk();
  const held = await tab.history(bakery);
  expect([held.items.length, held.hasOlder, held.items[0].abridged]).toEqual([11, true, ['phone']]);
  expect(await tab.comments(bakery)).toMatchObject({ items: { length: 20 }, hasOlder: true });
  expect(await tab.comments(bakery, 1)).toMatchObject({ items: { length: 21 }, hasOlder: false });
  expect(await tab.history(bakery, 1)).toMatchObject({ items: { length: 51 }, hasOlder: true });
  const all = await tab.history(bakery, 2);
  expect([all.items.length, all.hasOlder, all.items[0].edits[0].to.length]).toEqual([
    53,
    false,
    300,
  ]);
  device.isOnline = false;
  expect(await tab.history(bakery, 1)).toEqual({ ...held, isOffline: true });
});

test('history follows a rename, and a namesake inherits none', async () => {
  const ref = { doctype: 'Branch', name: await must(shop.admin.create('Branch', { name: 'Old' })) };
  await must(say(ref, 'About the first'));
  await must(shop.admin.act('rename', 'Branch', 'Old', { newName: 'New' }));
  await must(shop.admin.create('Branch', { name: 'Old' }));
  const { tab } = await shop.clerk([{ docType: 'Branch' }]);
  const renamed = { ...ref, name: 'New' };
  expect((await tab.history(renamed)).items[0].edits).toMatchObject([{ from: 'Old', to: 'New' }]);
  expect(texts(await tab.comments(renamed))).toEqual(['About the first']);
  expect(texts(await tab.comments(ref, 1))).toEqual([]);

  await must(shop.admin.act('delete', 'Branch', 'New'));
  await must(shop.admin.create('Branch', { name: 'New' }));
  expect(texts(await tab.comments(renamed, 1))).toEqual([]);
});

test('notices follow rights and preferences, and the writer alone learns who was not reached', async () => {
  const [writer, reader, quiet] = [await shop.clerk(), await shop.clerk(), await shop.clerk()];
  const outsider = await shop.clerk([]);
  const bakery = await customer();
  await must(say(bakery, 'First', [quiet.user]));
  await update(
    { doctype: 'User', name: quiet.user },
    { allowedInMentions: false, threadNotify: false },
  );
  await writer.tab.syncNow();
  await writer.tab.addComment(bakery, 'Look', [reader.user, quiet.user, outsider.user]);

  expect(await noticesOf(writer)).toEqual([['unreached', 'Look']]);
  expect((await writer.tab.comments(bakery)).items[0].unreached).toEqual([
    quiet.user,
    outsider.user,
  ]);
  await must(say(bakery, 'Reply'));
  expect(await noticesOf(reader)).toEqual([
    ['thread', 'Reply'],
    ['mention', 'Look'],
  ]);
  expect(reader.received()).not.toContain('unreached');
  expect(await noticesOf(quiet)).toEqual([['mention', 'First']]);
  expect(await noticesOf(outsider)).toEqual([]);
  expect(outsider.received()).not.toMatch(new RegExp(`Look|${bakery.name}`));

  reader.device.isOnline = false;
  await reader.tab.dismissNotices([(await reader.tab.commentNotices()).notices[0].id]);
  expect(await noticesOf(reader)).toEqual([['mention', 'Look']]);
  await reader.reconnect();
  const elsewhere = await createTestDevice(shop.server).signIn(reader.user);
  expect(await noticesOf({ tab: elsewhere })).toEqual([['mention', 'Look']]);
});

test('a comment outlasts a restore and a rename, and one on a deleted document is kept', async () => {
  const server = await startTestServer();
  onTestFinished(server.close);
  const device = createTestDevice(server);
  const tab = await device.signIn(ADMIN);
  const branch = (name) => ({ doctype: 'Branch', name });
  for (const name of ['Old', 'Gone']) await tab.save({ doctype: 'Branch', values: { name } });
  await tab.addComment(branch('Old'), 'In the backup');
  await tab.syncNow();
  const backup = await takeBackup(server.place);
  await tab.addComment(branch('Old'), 'After it');
  await tab.syncNow();
  await server.stop();
  await restoreInto(server.place, backup);
  await server.start();
  await tab.syncNow();

  device.isOnline = false;
  for (const name of ['Old', 'Gone']) await tab.addComment(branch(name), `Offline on ${name}`);
  const admin = await server.signIn(ADMIN);
  await must(admin.act('rename', 'Branch', 'Old', { newName: 'New' }));
  await must(admin.act('delete', 'Branch', 'Gone'));
  device.isOnline = true;
  await tab.syncNow();
  expect(texts(await tab.comments(branch('New')))).toEqual([
    'Offline on Old',
    'After it',
    'In the backup',
  ]);
  expect(await tab.problems()).toMatchObject([{ command: { text: 'Offline on Gone' } }]);
});
