import { expect, test } from 'vitest';
import { must } from '../../server/fixtures/test-server.ts';
import { EDIT, LIMITS, openShop } from '../fixtures/test-shop.ts';

const shop = openShop();
const SELL = { docType: 'SalesInvoice', writePerm: true, createPerm: true, submitPerm: true };
const SALES = [SELL, EDIT, { docType: 'Item' }];

const itemsOf = async (reviewer, { user }) =>
  (await reviewer.tab.reviewList()).items.filter(({ author }) => author === user);
const decide = ({ tab }, action, items, more) =>
  tab.review({
    action,
    enrolment: items[0].enrolment,
    items: items.map(({ id, digest }) => ({ id, digest })),
    ...more,
  });

/** A clerk whose role ends while this work is queued. */
async function refused(permissions, work) {
  const clerk = await shop.clerk(permissions);
  clerk.device.isOnline = false;
  const name = await work(clerk);
  await clerk.loseRole();
  await clerk.reconnect();
  return { ...clerk, name };
}

test('Thursday’s printed invoice survives a role that ended on Friday', async () => {
  const item = await must(shop.admin.create('Item', { itemName: 'Lamp' }));
  const manager = await shop.clerk(SALES);
  const clerk = await refused(SALES, async ({ tab, create }) => {
    const customer = await create('Customer', { customerName: 'Thursday' });
    const items = [{ id: 'one', item, qty: 2, rate: '5' }];
    const name = await create('SalesInvoice', { customer, date: '2026-03-05', items });
    await tab.submit((await tab.open({ doctype: 'SalesInvoice', name })).doc);
    return name;
  });
  await manager.tab.syncNow();
  expect(manager.tab.status.toReview).toBe(3);

  const items = await itemsOf(manager, clerk);
  expect(items[0].dependants).toEqual([items[1].id, items[2].id]);
  expect(JSON.stringify(items)).not.toContain(clerk.role);
  expect(await decide(manager, 'apply', items)).toEqual({ left: 0 });
  const people = { user: clerk.user, reviewer: manager.user };
  expect(await shop.stored('SalesInvoice', clerk.name)).toMatchObject({
    docstatus: 1,
    total: '10.00',
    owner: clerk.user,
    createdBy: clerk.user,
  });
  expect(await shop.audit(clerk.name)).toMatchObject([
    { action: 'create', ...people },
    { action: 'submit', ...people },
  ]);
  await expect(decide(manager, 'apply', items)).rejects.toMatchObject({ code: 'problem-changed' });
  await Promise.all([clerk.tab.syncNow(), manager.tab.syncNow()]);
  expect([clerk.tab.status.needsYou, manager.tab.status.toReview]).toEqual([0, 0]);
});

test('a reviewer is told when a later change of those applied together did not go through', async () => {
  const item = await must(shop.admin.create('Item', { itemName: 'Withdrawn' }));
  const manager = await shop.clerk(SALES);
  const clerk = await refused(SALES, async ({ create }) => {
    const customer = await create('Customer', { customerName: 'Friday' });
    const items = [{ id: 'one', item, qty: 1, rate: '5' }];
    return create('SalesInvoice', { customer, date: '2026-03-06', items });
  });
  await must(shop.admin.act('delete', 'Item', item));
  expect(await decide(manager, 'apply', await itemsOf(manager, clerk))).toEqual({ left: 1 });
  expect(await itemsOf(manager, clerk)).toMatchObject([{ command: { name: clerk.name } }]);
});

test('a reviewer sees no document or field beyond their own rights, and cannot apply one', async () => {
  const clerk = await refused([EDIT, { ...LIMITS, writePerm: true }], ({ create }) =>
    create('Customer', { customerName: 'Private', creditLimit: '424242' }),
  );
  const peer = await shop.clerk([EDIT]);
  const items = await itemsOf(peer, clerk);
  expect(items).toMatchObject([
    { isPartial: true, command: { values: { customerName: 'Private' } } },
  ]);
  await expect(decide(peer, 'apply', items)).rejects.toMatchObject({ code: 'field-forbidden' });
  expect(peer.received()).not.toContain('424242');

  for (const permissions of [[{ ...EDIT, ifOwner: true }], [{ docType: 'Customer' }]]) {
    const outsider = await shop.clerk(permissions);
    expect(await itemsOf(outsider, clerk)).toEqual([]);
    await expect(decide(outsider, 'discard', items)).rejects.toMatchObject({
      code: 'problem-changed',
    });
    expect(outsider.received()).not.toContain(clerk.name);
  }
  await decide(peer, 'discard', items);
  expect((await shop.audit(clerk.name)).at(-1)).toMatchObject({
    action: 'discard',
    user: clerk.user,
    reviewer: peer.user,
  });
});

test('only what the reviewer was shown runs under their rights', async () => {
  const manager = await shop.clerk();
  const clerk = await refused([EDIT], async ({ tab, create }) => {
    const name = await create('Customer', { customerName: 'Shown' });
    await tab.edit('Customer', name, { phone: 'Unseen' });
    return name;
  });
  const [first] = await itemsOf(manager, clerk);
  await expect(decide(manager, 'apply', [{ ...first, digest: '0' }])).rejects.toMatchObject({
    code: 'problem-changed',
  });
  await decide(manager, 'apply', [first]);
  expect((await shop.stored('Customer', clerk.name)).phone).toBeUndefined();
  expect(await itemsOf(manager, clerk)).toMatchObject([{ error: { code: 'forbidden' } }]);
});

test('a reviewer cannot give themselves a role through someone else’s command', async () => {
  const ROLES = { docType: 'Role', writePerm: true };
  const wide = await must(shop.admin.create('Role', { name: 'Wide', permissions: [SELL] }));
  const [author, manager] = [await shop.clerk([ROLES]), await shop.clerk([ROLES])];
  for (const { user } of [author, manager]) {
    await must(shop.admin.update('User', user, { roles: [{ role: 'System Manager' }] }));
  }
  await author.tab.syncNow();
  author.device.isOnline = false;
  const { roles } = await shop.stored('User', manager.user);
  await author.tab.edit('User', manager.user, { roles: [...roles, { id: 'more', role: wide }] });
  await author.loseRole();
  await author.reconnect();
  await expect(decide(manager, 'apply', await itemsOf(manager, author))).rejects.toMatchObject({
    code: 'own-security',
  });
});

test('a disabled user’s work is released only by a reviewer, who settles its conflict', async () => {
  const name = await shop.customer('Before');
  const [clerk, manager] = [await shop.clerk(), await shop.clerk()];
  clerk.device.isOnline = false;
  await clerk.tab.edit('Customer', name, { customerName: 'Clerk’s', phone: '8' });
  await must(shop.admin.update('Customer', name, { customerName: 'Office’s' }));
  await must(shop.admin.update('User', clerk.user, { enabled: false }));
  await clerk.reconnect();
  await must(shop.admin.update('User', clerk.user, { enabled: true }));
  const again = { tab: await clerk.device.signIn(clerk.user) };
  expect([await again.tab.problems(), await itemsOf(again, clerk)]).toEqual([[], []]);

  const items = await itemsOf(manager, clerk);
  expect(items).toMatchObject([{ status: 'held' }]);
  const { failure } = await decide(manager, 'apply', items).catch((error) => error);
  const choices = failure.details.conflicts.map((each) => ({ ...each, keep: 'theirs' }));
  expect(choices).toMatchObject([{ mine: 'Clerk’s', theirs: 'Office’s' }]);
  await decide(manager, 'apply', items, { choices });
  expect(await shop.stored('Customer', name)).toMatchObject({
    customerName: 'Office’s',
    phone: '8',
    modifiedBy: clerk.user,
  });
});

test('a correction that arrives after a reviewer applied the first is shown, not run', async () => {
  const manager = await shop.clerk();
  const clerk = await refused([EDIT], ({ create }) =>
    create('Customer', { customerName: 'First' }),
  );
  await clerk.regainRole();
  await clerk.tab.syncNow();
  clerk.device.isOnline = false;
  const [{ id }] = await clerk.tab.problems();
  await clerk.tab.save({ doctype: 'Customer', values: { customerName: 'Second' }, replaces: id });
  await decide(manager, 'apply', await itemsOf(manager, clerk));
  await clerk.reconnect();
  expect((await shop.stored('Customer', clerk.name)).customerName).toBe('First');
  expect(await clerk.tab.problems()).toMatchObject([
    { error: { code: 'already-applied' }, command: { values: { customerName: 'Second' } } },
  ]);
});

test('an unmade namesake does not open the stored document’s changes to a reviewer', async () => {
  for (const name of ['North', 'South']) await must(shop.admin.create('Territory', { name }));
  const [manager, northerner] = [await shop.clerk(), await shop.clerk()];
  const restriction = { user: northerner.user, allow: 'Territory', forValue: 'North' };
  await must(shop.admin.create('UserPermission', restriction));
  const clerk = await refused([EDIT], ({ create }) => create('Customer', { customerName: 'One' }));
  await clerk.regainRole();
  await clerk.tab.syncNow();
  clerk.device.isOnline = false;
  const [{ id }] = await clerk.tab.problems();
  await clerk.tab.save({ doctype: 'Customer', values: { customerName: 'Two' }, replaces: id });
  await decide(manager, 'apply', await itemsOf(manager, clerk));
  await must(shop.admin.update('Customer', clerk.name, { territory: 'South', phone: 'Southern' }));
  await clerk.reconnect();

  clerk.device.isOnline = false;
  await clerk.tab.edit('Customer', clerk.name, { phone: 'Another' });
  await clerk.loseRole();
  await clerk.reconnect();
  expect(await itemsOf(manager, clerk)).toHaveLength(2);
  expect(await itemsOf(northerner, clerk)).toMatchObject([{ command: { type: 'create' } }]);
  expect(northerner.received()).not.toContain('Southern');
});

test('a reviewer cannot drop the edits that are hidden from them, and apply the rest', async () => {
  const name = await shop.customer('Whole');
  const clerk = await refused([EDIT, { ...LIMITS, writePerm: true }], ({ tab }) =>
    tab.edit('Customer', name, { phone: '1', creditLimit: '900' }),
  );
  const peer = await shop.clerk([EDIT]);
  const choices = [{ field: 'creditLimit', mine: null, theirs: null, keep: 'theirs' }];
  await expect(
    decide(peer, 'apply', await itemsOf(peer, clerk), { choices }),
  ).rejects.toMatchObject({ code: 'field-forbidden' });
});

test('work that arrives after a reviewer gave its document another name follows that name', async () => {
  const BRANCHES = [{ docType: 'Branch', writePerm: true, createPerm: true }];
  const [manager, clerk] = [await shop.clerk(BRANCHES), await shop.clerk(BRANCHES)];
  await must(shop.admin.create('Branch', { name: 'Harbour' }));
  const { transport } = clerk.device;
  clerk.device.transport = (path, init) =>
    path.endsWith('/push') ? transport(path, init) : Promise.reject(new TypeError('Cut'));
  await clerk.create('Branch', { name: 'Harbour' });
  await clerk.tab.syncNow();
  clerk.device.isOnline = false;
  for (const phone of ['1', '2']) await clerk.tab.edit('Branch', 'Harbour', { phone });
  await decide(manager, 'apply', await itemsOf(manager, clerk), { newName: 'Jetty' });

  clerk.device.transport = transport;
  await clerk.reconnect();
  expect((await shop.stored('Branch', 'Harbour')).phone).toBeUndefined();
  expect((await shop.stored('Branch', 'Jetty')).phone).toBe('2');

  // Now that the device knows, the old name is the stranger's again.
  for (const phone of ['3', '4']) await clerk.tab.edit('Branch', 'Harbour', { phone });
  await clerk.tab.syncNow();
  expect((await shop.stored('Branch', 'Harbour')).phone).toBe('4');
  expect((await shop.stored('Branch', 'Jetty')).phone).toBe('2');
});

test('a device that was shut out cannot write over work that awaits review', async () => {
  const manager = await shop.clerk();
  const clerk = await refused([EDIT], ({ create }) =>
    create('Customer', { customerName: 'Evidence' }),
  );
  await clerk.regainRole();
  await clerk.tab.syncNow();
  const [{ id: replaces }] = await clerk.tab.problems();
  clerk.device.isOnline = false;
  await clerk.tab.save({ doctype: 'Customer', values: { customerName: 'Nothing' }, replaces });
  await must(shop.admin.update('User', clerk.user, { enabled: false }));
  await clerk.reconnect();

  expect(await itemsOf(manager, clerk)).toMatchObject([
    { status: 'refused', command: { values: { customerName: 'Evidence' } } },
    { status: 'held', command: { values: { customerName: 'Nothing' } } },
  ]);
});

test('a reviewer corrects an invalid value, and the audit trail keeps what was typed', async () => {
  const territory = await must(shop.admin.create('Territory', { name: 'Gone' }));
  const known = await shop.customer('Known');
  const rights = [EDIT, { docType: 'Territory' }];
  const [clerk, manager] = [await shop.clerk(rights), await shop.clerk(rights)];
  clerk.device.isOnline = false;
  const made = await clerk.create('Customer', { customerName: 'New', territory });
  await clerk.tab.edit('Customer', made, { phone: '2' });
  await clerk.tab.edit('Customer', known, { territory, phone: '1' });
  await must(shop.admin.act('delete', 'Territory', territory));
  await clerk.reconnect();
  await manager.tab.syncNow();

  const [creation, , edit] = await itemsOf(manager, clerk);
  const others = [
    { ...edit.command, name: await shop.customer('Bystander') },
    { type: 'delete', doctype: 'Customer', name: known, base: 0 },
  ];
  for (const corrected of others) {
    await expect(decide(manager, 'apply', [edit], { corrected })).rejects.toMatchObject({
      code: 'malformed-request',
    });
  }
  for (const { enrolment, id } of [creation, edit]) {
    const { item, opened } = await manager.tab.reopenInReview(enrolment, id);
    const form = { doctype: 'Customer', original: opened.isNew ? undefined : opened.doc };
    const correct = (values) => manager.tab.correctInReview(item, { ...form, values });
    await expect(correct({})).rejects.toMatchObject({ code: 'invalid' });
    await expect(correct({ territory: null, creditLimit: '9' })).rejects.toMatchObject({
      code: 'field-forbidden',
    });
    await correct({ territory: null });
  }

  expect(await itemsOf(manager, clerk)).toEqual([]);
  expect(await shop.stored('Customer', made)).toMatchObject({ createdBy: clerk.user, phone: '2' });
  expect(await shop.stored('Customer', known)).toMatchObject({ phone: '1' });
  for (const name of [made, known]) {
    expect((await shop.audit(name)).find(({ action }) => action === 'correction')).toMatchObject({
      user: clerk.user,
      reviewer: manager.user,
      fields: [{ field: 'territory', before: 'Gone', after: null }],
    });
  }
});
