import { beforeAll, describe, expect, test } from 'vitest';
import { inDays } from '../../server/fixtures/times.ts';
import { ADMIN, PASSWORD, must, outcome, row, shopCompany } from '../fixtures/shop-company.ts';

const company = shopCompany();
let manager;
beforeAll(async () => {
  manager = await company.person(['System Manager']);
});

const holding = (...roles) => ({ roles: roles.map((role) => ({ role })) });
const password = `${PASSWORD}!`;

describe('Administrator', () => {
  test('is given and taken only by an Administrator, through a team too', async () => {
    const [user, other] = [await company.user(), await company.user()];
    const [plain, board] = [await company.team(), await company.team([other], ['Administrator'])];
    const later = { roles: [{ role: 'Administrator', validFrom: inDays(9) }] };
    for (const send of [
      (who) => who.create('User', { name: 'root@example.com', ...holding('Administrator') }),
      (who) => who.update('User', user, later),
      (who) => who.update('Team', plain, holding('Administrator')),
      async (who) =>
        who.update('Team', board, await company.plus('Team', board, 'members', { user })),
      (who) => who.update('Team', board, { members: [] }),
      (who) => who.act('delete', 'Team', board),
      (who) => who.update('Role', 'Administrator', { twoFactorAuth: true }),
    ]) {
      expect(await outcome(send(manager))).toBe('administrator-role');
      expect(await outcome(send(company.admin))).toBe('ok');
    }
  });

  test("alone changes an Administrator's account", async () => {
    const user = await company.user();
    expect(await outcome(manager.update('User', user, { password }))).toBe('ok');
    await company.team([user], [{ role: 'Administrator', validFrom: inDays(9) }]);
    for (const send of [
      (who) => who.update('User', user, { password }),
      (who) => who.update('User', user, { phone: '1' }),
      (who) => who.update('User', user, { enabled: false }),
      (who) => who.act('rename', 'User', user, { newName: 'moved@example.com' }),
    ]) {
      expect(await outcome(send(manager))).toBe('administrator-account');
      expect(await outcome(send(company.admin))).toBe('ok');
    }
    const revoke = manager.update('Session', company.admin.session.id, { isValid: false });
    expect(await outcome(revoke)).toBe('administrator-account');
  });
});

describe('anyone but a System Manager', () => {
  const editsPeople = [
    row('User', 'read write create'),
    row('User', 'read write', { permLevel: 1 }),
    row('Team', 'read write'),
  ];

  test('hands out only roles they hold, for no longer than they do', async () => {
    const [role, validUntil] = [await company.role(), inDays(5)];
    const clerk = await company.person([await company.role(editsPeople), { role, validUntil }]);
    const user = await company.user();
    const give = (assignment) => outcome(clerk.update('User', user, { roles: [assignment] }));
    expect(await give({ role: 'Sales User' })).toBe('role-not-held');
    expect(await give({ role })).toBe('role-outlasts-own');
    expect(await give({ role, validFrom: inDays(6), validUntil: inDays(7) })).toBe(
      'role-outlasts-own',
    );
    expect(await give({ role, validUntil })).toBe('ok');

    const join = async (...roles) =>
      outcome(clerk.update('Team', await company.team([], roles), { members: [{ user }] }));
    expect(await join('Sales User')).toBe('role-not-held');
    expect(await join(role)).toBe('role-outlasts-own');
    expect(await join({ role, validUntil })).toBe('ok');
    expect(await outcome(manager.update('User', user, holding('Sales User')))).toBe('ok');
  });

  test('changes credentials only of users whose roles they all hold', async () => {
    const role = await company.role(editsPeople);
    const clerk = await company.person([role]);
    const [peer, seller] = [await company.user([role]), await company.user()];
    await company.team([seller], ['Sales User']);
    for (const values of [{ password }, { restrictIp: '10.0.0.1' }, { enabled: false }]) {
      expect(await outcome(clerk.update('User', seller, values))).toBe('credentials-out-of-reach');
      expect(await outcome(clerk.update('User', peer, values))).toBe('ok');
    }
    const rename = (user) =>
      outcome(clerk.act('rename', 'User', user, { newName: 'new@example.com' }));
    expect(await rename(seller)).toBe('credentials-out-of-reach');
    expect(await rename(peer)).toBe('ok');
    expect(await outcome(clerk.update('User', seller, { phone: '1' }))).toBe('ok');
  });
});

describe('on their own account', () => {
  test('everyone edits their profile, and no security field', async () => {
    const me = await company.person();
    expect(await outcome(me.update('User', me.user, { firstName: 'Me', timeZone: 'UTC' }))).toBe(
      'ok',
    );
    expect(await outcome(me.update('User', me.user, holding('Sales User')))).toBe(
      'field-forbidden',
    );
    expect(await outcome(me.update('User', manager.user, { firstName: 'You' }))).toBe('forbidden');
    const newName = 'me@example.com';
    expect(await outcome(me.act('rename', 'User', me.user, { newName }))).toBe('own-security');
  });

  test('a System Manager changes no security field either', async () => {
    for (const values of [{ roles: [] }, { password }, { simultaneousSessions: 9 }]) {
      expect(await outcome(manager.update('User', manager.user, values))).toBe('own-security');
    }
    expect(await outcome(company.admin.update('User', ADMIN, { simultaneousSessions: 9 }))).toBe(
      'ok',
    );
  });

  test('nobody moves their sign-in hours by changing time zone', async () => {
    const me = await company.person([], { loginAfter: '00:00' });
    const values = { timeZone: 'Asia/Tokyo' };
    expect(await outcome(me.update('User', me.user, values))).toBe('own-time-zone');
    expect(await outcome(manager.update('User', me.user, values))).toBe('ok');
  });
});

test('automatic and disabled roles are not assigned, nor empty periods', async () => {
  const user = await company.user();
  const give = (assignment) => outcome(company.admin.update('User', user, { roles: [assignment] }));
  for (const role of ['All', 'Guest', 'Desk User'])
    expect(await give({ role })).toBe('role-automatic');
  expect(await give({ role: await company.role([], { disabled: true }) })).toBe('role-disabled');
  const backwards = { role: 'Sales User', validFrom: inDays(2), validUntil: inDays(1) };
  expect(await give(backwards)).toBe('roles.validUntil ends-before-start');
});

test.each([
  [{ timeZone: 'Mars/Olympus' }, 'timeZone not-a-time-zone'],
  [{ timeZone: 'Africa/Douala' }, 'ok'],
  [{ restrictIp: '10.1' }, 'restrictIp not-an-address'],
  [{ restrictIp: '10.0.0.0/33' }, 'restrictIp not-an-address'],
  [{ restrictIp: '192.0.2.7, 10.0.0.0/8,2001:db8::/32' }, 'ok'],
  [{ username: ADMIN }, 'username has-at-sign'],
  [{ password: 'short' }, 'password too-short, password needs-uppercase, password needs-number'],
])('a User with %j: %s', async (values, expected) => {
  expect(await outcome(manager.update('User', await company.user(), values))).toBe(expected);
});

test('a username is unique in any letter case, until it is given up', async () => {
  const [first, second] = [await company.user([], { username: 'Élodie' }), await company.user()];
  expect(await outcome(manager.update('User', second, { username: 'éLODIE' }))).toBe(
    'username taken',
  );
  await must(manager.update('User', first, { username: 'ÉLODIE' }));
  await must(manager.update('User', first, { username: null }));
  expect(await outcome(manager.update('User', second, { username: 'éLODIE' }))).toBe('ok');
});

test("a User's name is a lower-case email, and is never reused", async () => {
  expect(await outcome(manager.create('User', { name: 'Ann@example.com' }))).toBe(
    'name not-an-email',
  );
  const name = await company.user();
  await must(manager.act('delete', 'User', name));
  expect(await outcome(manager.create('User', { name }))).toBe('name-taken');
});

test('a session is never made, renamed or revived by a command', async () => {
  const { admin } = company;
  const { id } = (await company.person()).session;
  expect(await outcome(admin.create('Session', { name: 'forged' }))).toBe('session-by-sign-in');
  expect(await outcome(admin.act('rename', 'Session', id, { newName: 'x' }))).toBe(
    'session-by-sign-in',
  );
  expect(await outcome(manager.update('Session', id, { isValid: false }))).toBe('ok');
  expect(await outcome(admin.update('Session', id, { isValid: true }))).toBe(
    'session-stays-revoked',
  );
});
