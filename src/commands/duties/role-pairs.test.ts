import { expect, test } from 'vitest';
import { inDays } from '../../server/fixtures/times.ts';
import { restClient } from '../../server/rest/fixtures/rest-client.ts';
import { ADMIN, PASSWORD, must, outcome, row, shopCompany } from '../fixtures/shop-company.ts';

const company = shopCompany();
const SETTINGS = ['OversightSettings', 'OversightSettings'];
const APART = 'roles-kept-apart';

const declare = async (first, second) =>
  company.admin.update(
    ...SETTINGS,
    await company.plus(...SETTINGS, 'rolePairs', { first, second }),
  );
const adding = async (doctype, name, table, added, by = company.admin) =>
  by.update(doctype, name, await company.plus(doctype, name, table, added));
const give = (user, role, more) => outcome(adding('User', user, 'roles', { role, ...more }));

async function pair(more) {
  const roles = [await company.role(), await company.role([], more)];
  await must(declare(...roles));
  return roles;
}

test('nobody is given both roles, at once or in turn, even by an Administrator', async () => {
  const [first, second] = await pair();
  const roles = [{ role: first }, { role: second }];
  const { error } = await company.admin.create('User', { name: 'both@example.com', roles });
  expect(error).toMatchObject({
    code: APART,
    details: { user: 'both@example.com', first, second },
  });
  expect(await give(await company.user([second]), first)).toBe(APART);
  expect([await give(ADMIN, first), await give(ADMIN, second)]).toEqual(['ok', APART]);
});

test('a team gives no way round, by its members or by its roles', async () => {
  const [first, second] = await pair();
  const user = await company.user();
  await company.team([user], [first]);
  expect(await give(user, second)).toBe(APART);
  const [giving, empty] = [await company.team([], [second]), await company.team([user])];
  expect(await outcome(adding('Team', giving, 'members', { user }))).toBe(APART);
  expect(await outcome(adding('Team', empty, 'roles', { role: second }))).toBe(APART);
  await expect(company.team([user], [second])).rejects.toThrow(APART);
});

test('one role may follow the other, but their periods may not meet, however far ahead', async () => {
  const [first, second] = await pair();
  const handover = inDays(30);
  const user = await company.user([{ role: first, validUntil: handover }]);
  expect(await give(user, second, { validFrom: inDays(29) })).toBe(APART);
  expect(await give(user, second, { validFrom: handover })).toBe('ok');
  const [one, other] = (await company.stored('User', user)).roles;
  const roles = [{ ...one, validUntil: inDays(31) }, other];
  expect(await outcome(company.admin.update('User', user, { roles }))).toBe(APART);
});

test('enabling a user, a role or a domain, or making a role administrate, is judged too', async () => {
  const { admin } = company;
  const sleeper = await company.user(await pair(), { enabled: false });
  expect(await outcome(admin.update('User', sleeper, { enabled: true }))).toBe(APART);

  const [first, second] = await pair();
  const user = await company.user([second]);
  await must(admin.update('Role', second, { disabled: true }));
  expect(await give(user, first)).toBe('ok');
  expect(await outcome(admin.update('Role', second, { disabled: false }))).toBe(APART);

  const seasonal = await pair({ restrictToDomain: 'Retail' });
  await company.user(seasonal);
  const opening = admin.update('SystemSettings', 'SystemSettings', { activeDomains: 'Retail' });
  expect(await outcome(opening)).toBe(APART);
  expect(await outcome(admin.update('Role', seasonal[1], { restrictToDomain: null }))).toBe(APART);

  const [payer, helper] = [await company.role(), await company.role()];
  await must(declare('System Manager', payer));
  await company.user([payer, helper]);
  expect(await outcome(admin.update('Role', helper, { administrate: true }))).toBe(APART);
});

test('REST and an import are refused alike, and a renamed role stays in its pair', async () => {
  const [first, second] = await pair();
  await must(company.admin.act('rename', 'Role', second, { newName: 'Renamed' }));
  const values = { roles: [{ role: first }, { role: 'Renamed' }] };
  const name = 'outside@example.com';
  const rest = restClient(
    company.server,
    await company.admin.post('generate-api-key', { user: ADMIN }),
  );
  expect((await rest.post('User', { name, ...values })).error.code).toBe(APART);
  const imported = { type: 'create', doctype: 'User', name, values, isImport: true };
  expect(await outcome(company.admin.send(imported))).toBe(APART);
});

test('a newcomer’s default role counts, and no pair can be made of it alone', async () => {
  const [first, second] = await pair();
  const open = { allowPublicRegistration: true, requireEmailVerification: false };
  await must(company.admin.update('AuthSettings', 'AuthSettings', { ...open, defaultRole: first }));
  await company.server.post('register', {
    email: 'new@example.com',
    password: PASSWORD,
    firstName: 'Zed',
  });
  expect(await give('new@example.com', second)).toBe(APART);

  for (const role of ['All', 'Guest', 'Desk User', 'Administrator']) {
    expect(await outcome(declare(first, role))).toBe('rolePairs.second not-pairable');
  }
  expect(await outcome(declare(first, first))).toBe('rolePairs.second same-role');
  expect(await outcome(declare(second, first))).toBe('rolePairs duplicate-row');
});

test('whoever held a pair before it was declared keeps it, but for no longer', async () => {
  const [first, second] = [await company.role(), await company.role()];
  const user = await company.user([first, { role: second, validUntil: inDays(10) }]);
  expect(await outcome(declare(first, second))).toBe('ok');
  expect(await give(user, await company.role())).toBe('ok');
  const until = async (days) => {
    const { roles } = await company.stored('User', user);
    const next = roles.map((each) =>
      each.role === second ? { ...each, validUntil: inDays(days) } : each,
    );
    return outcome(company.admin.update('User', user, { roles: next }));
  };
  expect([await until(11), await until(5), await until(10)]).toEqual([APART, 'ok', APART]);
});

test('a team’s leader is refused without learning a member’s other role', async () => {
  const [first, second] = await pair();
  const leader = await company.person([second, await company.role([row('Team', 'read write')])]);
  const team = await company.team([], [second]);
  const user = await company.user([first]);
  const { error } = await adding('Team', team, 'members', { user }, leader);
  expect(error.code).toBe('duties-kept-apart');
  expect(JSON.stringify(error)).not.toContain(first);
});
