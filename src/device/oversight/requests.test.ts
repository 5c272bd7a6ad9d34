import { expect, test } from 'vitest';
import { ADMIN, PASSWORD, must } from '../../server/fixtures/test-server.ts';
import { inDays } from '../../server/fixtures/times.ts';
import { createTestDevice } from '../fixtures/test-device.ts';
import { EDIT, openShop } from '../fixtures/test-shop.ts';

const shop = openShop();
const SHARE = { ...EDIT, sharePerm: true };
const NOTHING = [{ docType: 'Item' }];
const READ = (docName) => ({ right: 'read', docType: 'Customer', docName });

let count = 0;
async function holder(...roles) {
  const user = `holder${++count}@example.com`;
  const rows = roles.map((role) => (typeof role === 'string' ? { role } : role));
  await must(shop.admin.create('User', { name: user, password: PASSWORD, roles: rows }));
  const device = createTestDevice(shop.server);
  return { user, device, tab: await device.signIn(user) };
}
const role = (name, permissions, more) =>
  must(shop.admin.create('Role', { name, permissions, ...more }));

async function sync(...people) {
  for (const { device, tab } of people) {
    device.isOnline = true;
    await tab.syncNow();
  }
}
async function ask(asker, need, reason) {
  const { name } = await asker.tab.askForAccess(need, reason);
  await sync(asker);
  return name;
}
async function seen(approver, name) {
  await sync(approver);
  return (await approver.tab.incomingRequests()).find((request) => request.name === name);
}
const approve = ({ tab }, { name, advice }, days = 7) =>
  tab.answerRequest(name, { decision: 'approve', grant: { offer: advice.offers[0], days } });
const sharesOf = async (name) =>
  shop.server.service.company.read(async ({ db }) => {
    const rows = await db
      .selectFrom('documents')
      .select('data')
      .where('doctype', '=', 'DocShare')
      .execute();
    return rows.map(({ data }) => JSON.parse(data)).filter(({ shareName }) => shareName === name);
  });
const problemsOf = async ({ tab }) => (await tab.problems()).map(({ error }) => error.code);
const daysTo = (time) => Math.round((Date.parse(time) - Date.now()) / 86_400_000);

test('a request made offline reaches a sharer, who answers offline with an expiring share', async () => {
  const customer = await shop.customer('Hidden Bakery');
  const [asker, sharer, reader] = [
    await shop.clerk(NOTHING),
    await shop.clerk([SHARE]),
    await shop.clerk(),
  ];
  asker.device.isOnline = false;
  const { name } = await asker.tab.askForAccess(READ(customer), 'marker-reason');
  expect(await asker.tab.ownRequests()).toMatchObject([{ status: 'Open', isPending: true }]);
  await sync(asker, reader);
  expect(reader.received()).not.toMatch(new RegExp(`marker-reason|${name}`));

  const request = await seen(sharer, name);
  expect(request).toMatchObject({
    title: 'Hidden Bakery',
    advice: { offers: [{ kind: 'share' }] },
  });
  sharer.device.isOnline = false;
  await approve(sharer, request);
  expect(await sharer.tab.incomingRequests()).toEqual([]);
  await sync(sharer, asker);

  const [share] = await sharesOf(customer);
  expect(share).toMatchObject({ user: asker.user, sharedBy: sharer.user, readAccess: true });
  expect([!!share.writeAccess, daysTo(share.expiresAt)]).toEqual([false, 7]);
  expect(await asker.tab.ownRequests()).toMatchObject([
    { status: 'Approved', title: 'Hidden Bakery', answer: { until: share.expiresAt } },
  ]);
  expect(await shop.audit(share.name)).toMatchObject([{ action: 'create', user: sharer.user }]);
  expect(await seen(sharer, name)).toBeUndefined();
});

test('neither the asker nor a manager without the document learns whether it exists', async () => {
  const names = [await shop.customer('Secret'), 'CUST-NONE-0001'];
  const [asker, manager] = [await shop.clerk(NOTHING), await holder('System Manager')];
  const views = [];
  for (const docName of names) {
    const name = await ask(asker, READ(docName));
    const own = (await asker.tab.ownRequests()).find((request) => request.name === name);
    const { advice, title } = await seen(manager, name);
    views.push({ status: own.status, titles: [own.title, title], advice });
  }
  expect(views[0]).toEqual(views[1]);
  expect(views[0].advice.isUnseen).toBe(true);
  expect(await problemsOf(asker)).toEqual([]);

  await must(shop.admin.act('delete', 'Customer', names[0]));
  await must(shop.admin.create('Territory', { name: 'Old' }));
  const request = await ask(asker, { right: 'read', docType: 'Territory', docName: 'Old' });
  await must(shop.admin.act('rename', 'Territory', 'Old', { newName: 'marker-new' }));
  const sharer = await shop.clerk([{ docType: 'Territory', sharePerm: true }]);
  expect((await seen(sharer, request)).need.docName).toBe('marker-new');
  await sync(asker);
  expect(asker.received()).not.toContain('marker-new');
});

test('a refusal does not name a sharer, who would never hear of a document that is not there', async () => {
  const [asker, sharer] = [await shop.clerk(NOTHING), await shop.clerk([SHARE])];
  const manager = await holder('System Manager', 'Accounts Manager');
  const real = await ask(asker, READ(await shop.customer('Unsigned')));
  const unreal = await ask(asker, READ('CUST-NONE-0002'));
  expect(await seen(sharer, unreal)).toBeUndefined();
  expect((await seen(manager, unreal)).advice).toMatchObject({ isMissing: true, offers: [] });

  const already = asker.received().length;
  await sharer.tab.answerRequest(real, { decision: 'decline' });
  await manager.tab.answerRequest(unreal, { decision: 'decline' });
  await sync(sharer, manager, asker);
  const declined = { status: 'Declined', answer: { by: undefined } };
  expect(await asker.tab.ownRequests()).toMatchObject([declined, declined]);
  expect(asker.received().slice(already)).not.toContain(sharer.user);
  expect((await shop.audit(real)).at(-1)).toMatchObject({ action: 'answer', user: sharer.user });
});

test('nor does the audit trail name them to the asker, whatever it is asked', async () => {
  await role('Trail Reader', NOTHING, { screens: [{ screen: 'AuditTrail' }] });
  const [asker, other] = [await holder('Trail Reader'), await holder('Trail Reader')];
  const [sharer, late] = [await shop.clerk([SHARE]), await shop.clerk([SHARE])];
  const name = await ask(asker, READ(await shop.customer('Unsigned too')));
  await sync(sharer, late);
  for (const { tab } of [sharer, late]) await tab.answerRequest(name, { decision: 'decline' });
  await sync(sharer, late);
  const actors = async ({ user: reader }, more) => {
    const filter = { doctype: 'AccessRequest', ...more };
    const { entries } = await (
      await shop.server.signIn(reader)
    ).post('trail', { filter, limit: 3 });
    return entries.map(({ action, user }) => [action, user]);
  };
  expect(await actors(asker)).toEqual([
    ['refusal', undefined],
    ['answer', undefined],
    ['create', asker.user],
  ]);
  expect(await actors(asker, { user: sharer.user })).toEqual([]);
  expect(await actors(other, { user: sharer.user })).toEqual([['answer', sharer.user]]);
});

test('roles are offered narrowest first, and never one that would break a pair', async () => {
  const journal = { docType: 'JournalEntry' };
  await role('Journal Reader', [journal]);
  await role('Journal Writer', [{ ...journal, writePerm: true }]);
  const [asker, manager] = [await shop.clerk(NOTHING), await holder('System Manager')];
  const name = await ask(asker, { right: 'read', docType: 'JournalEntry' });
  const offered = async () => (await seen(manager, name)).advice.offers.map((offer) => offer.role);
  expect(await offered()).toEqual(['Journal Reader', 'Journal Writer', 'Accounts Manager']);

  const rolePairs = [{ first: asker.role, second: 'Journal Reader' }];
  await must(shop.admin.update('OversightSettings', 'OversightSettings', { rolePairs }));
  expect(await offered()).toEqual(['Journal Writer', 'Accounts Manager']);

  await approve(manager, await seen(manager, name), 30);
  await sync(manager, asker);
  const { roles } = await shop.stored('User', asker.user);
  expect([roles[1].role, daysTo(roles[1].validUntil)]).toEqual(['Journal Writer', 30]);
  expect((await asker.tab.checkPermission('JournalEntry', 'read', {})).allowed).toBe(true);
});

test('a guarded field, a screen and a named permission are each met by a role', async () => {
  await must(shop.admin.create('Permission', { name: 'Refund' }));
  await role('Limits', [{ docType: 'Customer', permLevel: 1, writePerm: true }]);
  await role('Looker', [], { screens: [{ screen: 'Inspector' }] });
  await role('Refunder', [], { customPermissions: [{ permission: 'Refund' }] });
  const docName = await shop.customer('Limited');
  const [asker, manager] = [await shop.clerk(), await holder('System Manager', 'Accounts Manager')];
  const first = async (need) => (await seen(manager, await ask(asker, need))).advice.offers[0].role;
  expect(await first({ ...READ(docName), right: 'write', field: 'creditLimit' })).toBe('Limits');
  expect(await first({ right: 'write', docType: 'Role', docName: 'Looker' })).toBe(
    'System Manager',
  );
  expect(await first({ screen: 'Inspector' })).toBe('Looker');
  expect(await first({ permission: 'Refund' })).toBe('Refunder');
});

test('it says when only a restriction is in the way, and when nothing would do', async () => {
  for (const name of ['Here', 'There']) await must(shop.admin.create('Territory', { name }));
  const customer = await shop.customer('Far', { territory: 'There' });
  const asker = await shop.clerk();
  const restriction = { user: asker.user, allow: 'Territory', forValue: 'Here' };
  await must(shop.admin.create('UserPermission', restriction));
  const manager = await holder('System Manager', 'Accounts Manager');
  const sharer = await shop.clerk([SHARE]);

  const name = await ask(asker, { ...READ(customer), right: 'write' });
  const restricted = { hasRole: true, restrictions: ['Territory'] };
  expect((await seen(manager, name)).advice).toMatchObject({
    ...restricted,
    offers: [{ kind: 'share' }],
  });
  expect((await seen(sharer, name)).advice).toMatchObject({ hasRole: false, restrictions: [] });

  const creating = await ask(asker, {
    right: 'create',
    docType: 'Customer',
    restrictedBy: 'Territory',
  });
  expect((await seen(manager, creating)).advice).toMatchObject({ ...restricted, offers: [] });
  expect(await seen(sharer, creating)).toBeUndefined();

  const hopeless = await ask(asker, { permission: 'Unheard of' });
  expect((await seen(manager, hopeless)).advice).toMatchObject({
    offers: [],
    hasRole: false,
    isMet: false,
  });
  await manager.tab.answerRequest(hopeless, { decision: 'decline', note: 'No such thing' });
  await sync(manager, asker);
  expect((await asker.tab.ownRequests())[0]).toMatchObject({
    status: 'Declined',
    answer: { note: 'No such thing' },
  });
});

test('two approvers offline neither double nor widen the grant', async () => {
  const customer = await shop.customer('Wanted');
  const [asker, sharer] = [await shop.clerk(NOTHING), await shop.clerk([SHARE])];
  const manager = await holder('System Manager');
  const name = await ask(asker, READ(customer));
  const [narrow, wide] = [await seen(sharer, name), await seen(manager, name)];
  sharer.device.isOnline = manager.device.isOnline = false;
  await approve(sharer, narrow, 1);
  await approve(manager, wide, 90);
  await sync(sharer, manager);

  expect((await sharesOf(customer)).map(({ expiresAt }) => daysTo(expiresAt))).toEqual([1]);
  expect((await shop.stored('User', asker.user)).roles).toHaveLength(1);
  expect(await problemsOf(manager)).toEqual(['request-closed']);
  expect((await manager.tab.open({ doctype: 'User', name: asker.user })).doc.roles).toHaveLength(1);
});

test('an approval grants nothing to someone who has been given it since', async () => {
  const customer = await shop.customer('Given');
  const [asker, sharer] = [await shop.clerk(NOTHING), await shop.clerk([SHARE])];
  const request = await seen(sharer, await ask(asker, READ(customer)));
  sharer.device.isOnline = false;
  await approve(sharer, request, 90);
  const share = { shareDocType: 'Customer', shareName: customer, user: asker.user };
  await must(shop.admin.create('DocShare', share));
  await sync(sharer);
  expect(await sharesOf(customer)).toHaveLength(1);
  expect(await shop.stored('AccessRequest', request.name)).toMatchObject({ status: 'Approved' });
});

test('the server judges an approval on arrival, and a refused one leaves the request open', async () => {
  const customer = await shop.customer('Late');
  const [asker, sharer] = [await shop.clerk(NOTHING), await shop.clerk([SHARE])];
  const manager = await holder('System Manager');
  const name = await ask(asker, READ(customer));
  const [byShare, byRole] = [await seen(sharer, name), await seen(manager, name)];
  sharer.device.isOnline = manager.device.isOnline = false;
  await approve(sharer, byShare);
  await approve(manager, byRole);

  await sharer.loseRole();
  const { roles } = await shop.stored('User', asker.user);
  const given = [...roles, { role: byRole.advice.offers[0].role }];
  for (const next of [given, roles])
    await must(shop.admin.update('User', asker.user, { roles: next }));
  await sync(sharer, manager);
  expect([await problemsOf(sharer), await problemsOf(manager)]).toEqual([
    ['request-closed'],
    ['grant-overtaken'],
  ]);
  expect(await sharesOf(customer)).toEqual([]);
  expect(await seen(manager, name)).toBeDefined();

  const answer = async (grant) =>
    (await shop.admin.act('answer', 'AccessRequest', name, { decision: 'approve', grant })).error
      ?.code;
  const grant = { kind: 'role', role: 'Sales User', row: 'r', until: inDays(1) };
  expect(await answer({ ...grant, until: inDays(-1) })).toBe('grant-already-over');
  expect(await answer({ ...grant, role: 'Administrator' })).toBe('grant-would-not-do');
  expect(await answer({ ...grant, role: 'Purchase User' })).toBe('grant-would-not-do');
  expect(await answer({ ...grant, until: undefined })).toBe('malformed-request');
  expect(await answer(grant)).toBeUndefined();
});

test('someone who lends their own role does so for no longer, reusing a row that ran out', async () => {
  const users = [
    { docType: 'User', writePerm: true },
    { docType: 'User', permLevel: 1, writePerm: true },
  ];
  const end = inDays(3);
  const leader = await holder(await role('Leader', users), {
    role: 'Purchase User',
    validUntil: end,
  });
  const asker = await holder({ role: 'Purchase User', validUntil: inDays(-1) });
  const request = await seen(leader, await ask(asker, { right: 'read', docType: 'Supplier' }));
  expect(request.advice.offers).toMatchObject([{ role: 'Purchase User', latest: end }]);
  await approve(leader, request, 30);
  await sync(leader);
  expect((await shop.stored('User', asker.user)).roles).toMatchObject([{ validUntil: end }]);
});

test('nobody answers their own request, edits one, or answers one that never reached them', async () => {
  const manager = await holder('System Manager');
  const name = await ask(manager, { right: 'read', docType: 'Customer' });
  expect(await seen(manager, name)).toBeUndefined();
  const decline = { decision: 'decline' };
  const codeOf = async (sending) => (await sending).error?.code;
  const own = await shop.server.signIn(manager.user);
  expect(await codeOf(own.act('answer', 'AccessRequest', name, decline))).toBe('own-request');
  expect(await codeOf(own.update('AccessRequest', name, { right: 'write' }))).toBe('request-fixed');
  const approved = { screen: 'Inspector', status: 'Approved' };
  expect(await codeOf(own.create('AccessRequest', approved))).toBe('field-forbidden');

  const stranger = await shop.server.signIn((await shop.clerk()).user);
  for (const each of [name, 'REQ-NONE-0001']) {
    expect(await codeOf(stranger.act('answer', 'AccessRequest', each, decline))).toBe(
      'request-closed',
    );
  }
  const admins = await must(shop.admin.create('AccessRequest', { screen: 'Inspector' }));
  expect(await shop.stored('AccessRequest', admins)).toMatchObject({ user: ADMIN });
  expect(await codeOf(shop.admin.act('answer', 'AccessRequest', admins, decline))).toBe(
    'own-request',
  );
});

test('a request must be clear, new and one of a few, and can be withdrawn until it is answered', async () => {
  const [asker, manager] = [await shop.clerk(NOTHING), await holder('System Manager')];
  const refusal = (need) =>
    asker.tab.askForAccess(need).then(
      () => 'ok',
      ({ code }) => code,
    );
  for (const need of [
    {},
    { right: 'fly', docType: 'Item' },
    { ...READ('x'), screen: 'Inspector' },
    { screen: 'Nope' },
  ]) {
    expect(await refusal(need)).toBe('request-unclear');
  }
  const name = await ask(asker, READ('0'));
  expect(await refusal(READ('0'))).toBe('request-repeated');
  await asker.tab.withdrawRequest(name);
  await sync(asker);
  expect(await seen(manager, name)).toBeUndefined();

  const answered = await ask(asker, READ('0'));
  await must(shop.admin.act('answer', 'AccessRequest', answered, { decision: 'decline' }));
  await sync(asker);
  await expect(asker.tab.withdrawRequest(answered)).rejects.toMatchObject({
    code: 'request-fixed',
  });
  for (let index = 0; index < 20; index++) await asker.tab.askForAccess(READ(String(index)));
  expect(await refusal(READ('one more'))).toBe('too-many-open-requests');
});
