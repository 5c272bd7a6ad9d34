import { describe, expect, test } from 'vitest';
import {
  accessOf,
  invoice,
  restriction,
  role,
  share,
  team,
  user,
} from './fixtures/small-company.ts';
import { viewOf } from './view.ts';

const reader = role('Clerk', { readPerm: true });

describe('an allowed right names', () => {
  test('each role, and the team that it came through', () => {
    const access = accessOf(
      user('Clerk'),
      reader,
      team('Chief', 'Clerk'),
      role('Chief', { readPerm: true }),
    );
    expect(access.explain('select', invoice())).toEqual({
      allowed: true,
      grantedByRoles: ['Clerk', 'Chief'],
      denialReason: undefined,
      viaSharing: false,
      isOwnerBased: false,
      steps: [
        { code: 'role-grants', role: 'Clerk', scope: 'all' },
        { code: 'role-grants', role: 'Chief', team: 'Red', scope: 'all' },
      ],
    });
  });

  test('Administrator alone, whatever else allows it', () => {
    expect(
      accessOf(user('Clerk'), reader, team('Administrator')).explain('read', invoice()),
    ).toMatchObject({
      grantedByRoles: ['Administrator'],
      steps: [{ code: 'administrator', team: 'Red' }],
    });
  });

  test('ownership, only when nothing wider allows it', () => {
    const own = role('Own', { readPerm: true, ifOwner: true });
    const mine = invoice({ owner: 'ann' });
    expect(accessOf(user('Own'), own).explain('read', mine).isOwnerBased).toBe(true);
    expect(accessOf(user('Own', 'Clerk'), own, reader).explain('read', mine).isOwnerBased).toBe(
      false,
    );
  });

  test.each([
    [{ user: 'ann' }, { to: 'user' }],
    [{ team: 'Red' }, { to: 'team', team: 'Red' }],
    [{ everyone: true }, { to: 'everyone' }],
  ])('the share to %o', (holder, named) => {
    expect(accessOf(user(), team(), share(holder)).explain('read', invoice())).toMatchObject({
      grantedByRoles: [],
      viaSharing: true,
      steps: [{ code: 'no-role' }, { code: 'share-grants', share: 'S', ...named }],
    });
    expect(
      accessOf(user('Clerk'), reader, team(), share(holder)).explain('read', invoice()).viaSharing,
    ).toBe(false);
  });
});

describe('a refusal', () => {
  test.each([
    ['unknown-right', 'raed', 'Invoice', [user('Administrator')], 'There is no right called raed.'],
    [
      'unknown-doctype',
      'read',
      'constructor',
      [user('Administrator')],
      'There is no doctype called constructor.',
    ],
    [
      'child-doctype',
      'read',
      'Line',
      [user('Administrator')],
      'Line rows are reached only through their parent document.',
    ],
    [
      'not-submittable',
      'submit',
      'Invoice',
      [user('Administrator')],
      'Invoice is not submittable.',
    ],
    ['unknown-user', 'read', 'Invoice', [], 'There is no such user.'],
    ['disabled-user', 'read', 'Invoice', [{ ...user(), enabled: false }], 'The user is disabled.'],
    ['no-role', 'write', 'Invoice', [user('Clerk'), reader], 'No role gives write on Invoice.'],
  ])('is coded %s', (code, right, doctype, records, denialReason) => {
    const access = accessOf(...records);
    expect(access.explain(right, doctype)).toMatchObject({
      allowed: false,
      denialReason,
      steps: [{ code }],
    });
    expect(access.can(right, { doctype })).toBe(false);
  });

  test('names the row that does not reach, and the share that has expired', () => {
    const expired = share({ user: 'ann', expiresAt: '2026-01-01' });
    const access = accessOf(user('Own'), role('Own', { readPerm: true, ifTeam: true }), expired);
    expect(access.explain('read', invoice()).steps).toEqual([
      { code: 'out-of-scope', role: 'Own', scope: 'team' },
      { code: 'share-expired', share: 'S', to: 'user' },
    ]);
  });

  test.each([
    [{ branch: 'West' }, 'branch', 'not-allowed', 'East'],
    [{ branch: '' }, 'branch', 'empty', 'East'],
    [{ branch: 'East', lines: [{ branch: 'Port' }] }, 'lines.branch', 'excluded', 'Port'],
  ])('names the restriction that stops %j', (values, field, obstacle, decider) => {
    const rows = [restriction('East', { strict: true }), restriction('Port', { exclude: true })];
    const explanation = accessOf(user('Clerk'), reader, ...rows).explain('read', invoice(values));
    expect(explanation.steps).toEqual([
      { code: 'role-restricted', role: 'Clerk', scope: 'all' },
      { code: 'restriction', allow: 'Branch', field, obstacle, restrictions: [`R-${decider}`] },
    ]);
    expect(JSON.stringify(explanation)).not.toContain('West');
  });

  test('on a copy says that a hidden field decided, and not what it holds', () => {
    const printer = role('Clerk', { printPerm: true });
    const access = accessOf(user('Clerk'), printer, restriction('East'), share({ user: 'ann' }));
    const copy = viewOf(access, invoice({ branch: 'East', auditedAt: 'West' }));
    expect(JSON.stringify(copy)).not.toContain('West');
    expect(access.explain('print', copy).steps.at(-1)).toEqual({ code: 'hidden-restriction' });
  });
});
