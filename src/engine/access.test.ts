import { describe, expect, test } from 'vitest';
import { AccessCache } from './access-cache.ts';
import {
  NOW,
  accessOf,
  engineOf,
  invoice,
  restriction,
  role,
  share,
  team,
  user,
} from './fixtures/small-company.ts';

const reader = role('Clerk', { readPerm: true });

describe('named permissions', () => {
  test('follow from level-0 rows, a wide scope including the narrower', () => {
    const clerk = role(
      'Clerk',
      { readPerm: true, exportPerm: true },
      { writePerm: true, ifTeam: true },
      { deletePerm: true, importPerm: true, ifOwner: true },
      { createPerm: true, permLevel: 1 },
    );
    const names =
      'READ_USER READ_TEAM READ_SYSTEM UPDATE_USER UPDATE_TEAM DELETE_USER IMPORT EXPORT';
    expect(
      accessOf(user('Clerk'), clerk, share({ user: 'ann', writeAccess: true })).permissions,
    ).toEqual(new Set(names.split(' ').map((name) => `TABLE_Invoice_${name}`)));
  });

  test('include the custom ones of held roles alone', () => {
    const custom = (name, permission, more?) => ({
      ...role(name),
      customPermissions: [{ permission }],
      ...more,
    });
    const access = accessOf(
      user('Off'),
      team('Chief'),
      custom('Chief', 'Refund', { administrate: true }),
      custom('System Manager', 'Backup'),
      custom('Off', 'Void', { disabled: true }),
      custom('Other', 'Discount'),
    );
    expect(['Refund', 'Backup', 'Void', 'Discount'].filter((name) => access.has(name))).toEqual([
      'Refund',
      'Backup',
    ]);
    expect(access.isSystemManager).toBe(true);
  });

  test('are all held by Administrator', () => {
    expect(accessOf(user('Administrator')).has('Refund')).toBe(true);
  });
});

describe('malformed records fail closed', () => {
  test.each([
    ['an unreadable start', [user({ role: 'Clerk', validFrom: 'soon' }), reader]],
    ['an end that is not text', [user({ role: 'Clerk', validUntil: 20_270_101 }), reader]],
    ['an end that is not ISO 8601', [user({ role: 'Clerk', validUntil: '07/01/2027' }), reader]],
    ['an unreadable expiry', [user(), share({ user: 'ann', expiresAt: 'never' })]],
    ['a flag in words', [user('Clerk'), role('Clerk', { readPerm: 'false' })]],
    ['a level out of range', [user('Clerk'), role('Clerk', { readPerm: true, permLevel: 32 })]],
    ['a restriction without a value', [user('Clerk'), reader, restriction(undefined)]],
  ])('%s', (_name, records) => {
    expect(accessOf(...records).can('read', invoice())).toBe(false);
  });
});

test("a time without an offset is UTC, and validUntil is the nearest of the user's bounds", () => {
  const later = { role: 'Clerk', validFrom: '2026-06-03T00:00+0200', validUntil: '2026-07-01' };
  expect(accessOf(user()).validUntil).toBe(Infinity);
  expect(accessOf(user(later)).validUntil).toBe(Date.UTC(2026, 5, 2, 22));
  expect(
    accessOf(user(later), share({ user: 'ann', expiresAt: '2026-06-02 09:00' })).validUntil,
  ).toBe(Date.UTC(2026, 5, 2, 9));
});

test('an unsaved document without an owner is created as its creator’s own', () => {
  const access = accessOf(
    user('Own'),
    role('Own', { createPerm: true, readPerm: true, ifOwner: true }),
  );
  expect(access.can('create', { doctype: 'Invoice' })).toBe(true);
  expect(access.fields('write', { doctype: 'Invoice' })).toEqual([
    'branch',
    'lines',
    'lines.branch',
  ]);
  expect(access.can('read', { doctype: 'Invoice', name: 'A' })).toBe(false);
});

test.each([
  ['East', [restriction('East')]],
  [undefined, [restriction('East'), restriction('West')]],
  ['West', [restriction('East'), restriction('West', { isDefault: true })]],
  [
    'West',
    [
      restriction('East', { user: undefined, team: 'Red', isDefault: true }),
      restriction('West', { isDefault: true }),
    ],
  ],
])('a new link starts as %s (%#)', (value, rows) => {
  const [link] = accessOf(user(), team(), ...rows).on('Invoice').restrictions.links;
  expect(link.set.defaultValue).toBe(value);
});

test('the cache keeps an access until a period ends or something that decides changes', () => {
  const engine = engineOf(user({ role: 'Clerk', validUntil: '2026-06-02' }), reader);
  const cache = new AccessCache(engine);
  const first = cache.forUser('ann', NOW);
  engine.put({ ...reader, description: 'Reads.' });
  engine.put(invoice());
  expect(cache.forUser('ann', NOW)).toBe(first);
  expect(cache.forUser('ann', new Date('2026-06-02')).roles).not.toContain('Clerk');
  expect(cache.forUser('ann', NOW).roles).toContain('Clerk');
});
