import { expect, test } from 'vitest';
import { inDays } from '../../server/fixtures/times.ts';
import { ADMIN, must, outcome, shopCompany } from '../fixtures/shop-company.ts';

const company = shopCompany();
const role = 'Administrator';

test('the last enabled holder keeps it with no end, directly or through a team', async () => {
  const { admin } = company;
  await company.user([role], { enabled: false });
  await company.user([{ role, validUntil: inDays(30) }]);
  await company.user([{ role, validFrom: inDays(1) }]);
  for (const values of [
    { roles: [] },
    { enabled: false },
    { roles: [{ role, validUntil: inDays(999) }] },
    { roles: [{ role, validFrom: inDays(1) }] },
  ]) {
    expect(await outcome(admin.update('User', ADMIN, values))).toBe('last-administrator');
  }

  const team = await company.team([ADMIN], [role]);
  await must(admin.update('User', ADMIN, { roles: [] }));
  for (const values of [{ members: [] }, { roles: [{ role, validUntil: inDays(9) }] }]) {
    expect(await outcome(admin.update('Team', team, values))).toBe('last-administrator');
  }
  expect(await outcome(admin.act('delete', 'Team', team))).toBe('last-administrator');
  expect(await outcome(admin.update('User', ADMIN, { enabled: false }))).toBe('last-administrator');

  await company.user([role]);
  expect(await outcome(admin.update('Team', team, { members: [] }))).toBe('ok');
});
