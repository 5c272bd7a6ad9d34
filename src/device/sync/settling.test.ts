import { expect, test } from 'vitest';
import { ADMIN, PASSWORD, must } from '../../server/fixtures/test-server.ts';
import { createTestDevice } from '../fixtures/test-device.ts';
import { EDIT, LIMITS, openShop } from '../fixtures/test-shop.ts';

const shop = openShop();
const PLACES = { docType: 'Territory', writePerm: true, createPerm: true };
const keeping = (conflicts, sides) =>
  conflicts.map((each) => ({ ...each, keep: sides[each.field] }));

test('a conflict is settled offline, place by place, and the other edits are kept', async () => {
  const name = await shop.customer('Old', { phone: '1' });
  const { device, tab, reconnect } = await shop.clerk();
  device.isOnline = false;
  await tab.edit('Customer', name, { customerName: 'Mine', phone: '2', address: 'Quay 4' });
  await tab.edit('Customer', name, { customerName: 'Mine Again' });
  await must(shop.admin.update('Customer', name, { customerName: 'Theirs', phone: '3' }));
  await reconnect();
  const [problem, follower] = await tab.problems();
  expect(problem).toMatchObject({
    remedies: ['choose'],
    dependants: [follower.id],
    conflicts: [
      { field: 'customerName', mine: 'Mine', theirs: 'Theirs' },
      { field: 'phone', mine: '2', theirs: '3' },
    ],
  });

  device.isOnline = false;
  const choices = keeping(problem.conflicts, { customerName: 'mine', phone: 'theirs' });
  await tab.settleConflicts(problem.id, choices);
  expect(await tab.problems()).toEqual([]);
  expect((await tab.open({ doctype: 'Customer', name })).doc.address).toBe('Quay 4');
  await expect(tab.settleConflicts(problem.id, choices)).rejects.toMatchObject({
    code: 'problem-changed',
  });
  await reconnect();
  expect(await shop.stored('Customer', name)).toMatchObject({
    customerName: 'Mine Again',
    phone: '3',
    address: 'Quay 4',
  });
  expect(tab.status).toMatchObject({ waiting: 0, needsYou: 0 });
});

test('a conflict shows nothing stored to an author who can no longer read it', async () => {
  const name = await shop.customer('Limits', { creditLimit: '555111' });
  const { role, device, tab, reconnect, received } = await shop.clerk([
    EDIT,
    { ...LIMITS, writePerm: true },
  ]);
  device.isOnline = false;
  await tab.edit('Customer', name, { creditLimit: '555222' });
  await tab.lock();
  await must(shop.admin.update('Customer', name, { creditLimit: '555333' }));
  await reconnect();
  await must(shop.admin.update('Role', role, { permissions: [EDIT] }));
  device.wire.length = 0;
  await tab.unlock(PASSWORD);
  await tab.syncNow();

  const problems = await tab.problems();
  expect(problems).toMatchObject([{ error: { code: 'conflict' }, conflicts: [] }]);
  expect(JSON.stringify(problems)).toContain('555222');
  expect(received() + JSON.stringify(problems)).not.toMatch(/555111|555333/);
});

test('with another name for a taken one, its dependants follow and the namesake is untouched', async () => {
  const { device, tab, create, reconnect } = await shop.clerk([EDIT, PLACES]);
  device.isOnline = false;
  await create('Territory', { name: 'Coast' });
  await create('Territory', { name: 'Coastal Region' });
  await tab.edit('Territory', 'Coast', { parentTerritory: 'Coastal Region' });
  const customer = await create('Customer', { customerName: 'Harbour', territory: 'Coast' });
  await must(shop.admin.create('Territory', { name: 'Coast' }));
  await reconnect();

  const [taken] = await tab.problems();
  expect(taken).toMatchObject({ error: { code: 'name-taken' }, remedies: ['rename', 'retry'] });
  await tab.chooseName(taken.id, ' East Coast ');
  await tab.syncNow();
  expect(await tab.problems()).toEqual([]);
  expect((await shop.stored('Territory', 'Coast')).parentTerritory).toBeUndefined();
  expect((await shop.stored('Territory', 'East Coast')).parentTerritory).toBe('Coastal Region');
  expect((await shop.stored('Customer', customer)).territory).toBe('East Coast');
});

test('the second of five is refused: the independent land, and a fix keeps its printed name', async () => {
  await must(shop.admin.create('Territory', { name: 'Gone' }));
  const { device, tab, create, reconnect } = await shop.clerk([EDIT, PLACES]);
  device.isOnline = false;
  const first = await create('Customer', { customerName: 'One' });
  const second = await create('Customer', { customerName: 'Two', territory: 'Gone' });
  const third = await create('Customer', { customerName: 'Three' });
  await tab.edit('Customer', second, { phone: '4' });
  await tab.edit('Customer', first, { phone: '5' });
  await must(shop.admin.act('delete', 'Territory', 'Gone'));
  await reconnect();
  expect(await shop.stored('Customer', first)).toMatchObject({ phone: '5' });
  expect(await shop.stored('Customer', third)).toBeDefined();
  const problems = await tab.problems();
  expect(problems).toMatchObject([{ remedies: ['fix', 'retry'] }, { status: 'waiting' }]);

  const { values } = await tab.reopen(problems[0].id);
  const fixed = { ...values, territory: null };
  await tab.save({ doctype: 'Customer', values: fixed, replaces: problems[0].id });
  await tab.syncNow();
  expect(await shop.stored('Customer', second)).toMatchObject({ customerName: 'Two', phone: '4' });
  expect(await tab.problems()).toEqual([]);
});

test('the dependants of a discarded command are kept in view, and never run by themselves', async () => {
  const name = await shop.customer('Kept');
  const { device, tab, reconnect, loseRole, regainRole } = await shop.clerk();
  device.isOnline = false;
  await tab.edit('Customer', name, { phone: '1' });
  await tab.edit('Customer', name, { address: 'Lane 2' });
  await loseRole();
  await reconnect();
  await regainRole();
  const [first, second] = await tab.problems();

  device.isOnline = false;
  await tab.discard([first.id]);
  const orphan = [{ id: second.id, status: 'refused', error: { code: 'dependency-gone' } }];
  expect(await tab.problems()).toMatchObject(orphan);
  expect(await tab.waiting()).toMatchObject([{ action: 'discard', command: { name } }]);
  await reconnect();
  expect(await tab.problems()).toMatchObject(orphan);
  expect((await shop.stored('Customer', name)).address).toBeUndefined();

  await tab.retry([second.id]);
  await tab.syncNow();
  const stored = await shop.stored('Customer', name);
  expect([stored.phone, stored.address]).toEqual([undefined, 'Lane 2']);
  expect((await shop.audit(name)).map(({ action }) => action)).toContain('discard');
});

test('a deletion of what someone else changed goes ahead only when it is sent again', async () => {
  const name = await shop.customer('Doomed');
  const { device, tab, reconnect } = await shop.clerk([{ ...EDIT, deletePerm: true }]);
  device.isOnline = false;
  await tab.delete((await tab.open({ doctype: 'Customer', name })).doc);
  await must(shop.admin.update('Customer', name, { phone: '9' }));
  await reconnect();
  const [{ id, error }] = await tab.problems();
  expect(error.code).toBe('changed-meanwhile');
  await tab.retry([id]);
  await tab.syncNow();
  expect(await shop.stored('Customer', name)).toBeUndefined();
});

test('sending several again sends none if one of them is refused', async () => {
  const [first, second] = [await shop.customer('First'), await shop.customer('Second')];
  const { device, tab, reconnect } = await shop.clerk([{ ...EDIT, deletePerm: true }]);
  device.isOnline = false;
  for (const name of [first, second]) {
    await tab.delete((await tab.open({ doctype: 'Customer', name })).doc);
    await must(shop.admin.update('Customer', name, { phone: '9' }));
  }
  await reconnect();
  await must(shop.admin.act('delete', 'Customer', second));
  await tab.syncNow();
  const ids = (await tab.problems()).map(({ id }) => id);
  await expect(tab.retry(ids)).rejects.toMatchObject({ code: 'not-found' });
  await tab.syncNow();
  expect(await tab.problems()).toHaveLength(2);
  expect(await shop.stored('Customer', first)).toBeDefined();
});

test('work from before a password change is held until confirmed, even if sign-in comes first', async () => {
  const { user, device, tab, create } = await shop.clerk();
  device.isOnline = false;
  const name = await create('Customer', { customerName: 'Whose' });
  await tab.edit('Customer', name, { phone: '7' });
  await tab.signOut();
  await tab.syncNow();
  await must(shop.admin.update('User', user, { password: 'Another-kettle-88' }));
  device.isOnline = true;
  await tab.signIn(user, 'Another-kettle-88');
  await tab.syncNow();
  expect(await shop.stored('Customer', name)).toBeUndefined();

  const held = await tab.problems();
  expect(held.map(({ status }) => status)).toEqual(['held', 'held']);
  await tab.retry(held.map(({ id }) => id));
  await tab.syncNow();
  expect(await shop.stored('Customer', name)).toMatchObject({ phone: '7', createdBy: user });
});

test('a password is not kept while its command waits, and the command says so', async () => {
  const device = createTestDevice(shop.server);
  const tab = await device.signIn(ADMIN);
  device.isOnline = false;
  await tab.save({ doctype: 'Role', values: { name: 'Porter' } });
  const roles = [{ id: 'one', role: 'Porter' }];
  const values = { name: 'porter@example.com', password: 'Never-kept-Lamp-3', roles };
  await tab.save({ doctype: 'User', values });
  await must(shop.admin.create('Role', { name: 'Porter' }));
  device.isOnline = true;
  await tab.syncNow();
  const rows = await shop.server.service.company.read(({ db }) =>
    db.selectFrom('outcomes').selectAll().execute(),
  );
  expect(JSON.stringify(rows)).not.toMatch(/Never-kept|argon|"secrets/);

  await tab.chooseName((await tab.problems())[0].id, 'Night Porter');
  await tab.syncNow();
  const [problem] = await tab.problems();
  expect(problem).toMatchObject({ lostSecrets: true, error: { code: 'secret-not-kept' } });
  const retyped = { ...(await tab.reopen(problem.id)).values, password: values.password };
  await tab.save({ doctype: 'User', values: retyped, replaces: problem.id });
  await tab.syncNow();
  expect((await shop.stored('User', values.name)).roles).toMatchObject([{ role: 'Night Porter' }]);
  expect((await shop.server.signIn(values.name, values.password)).user).toBe(values.name);
});
