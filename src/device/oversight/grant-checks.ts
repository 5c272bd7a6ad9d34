import { refOf } from '../../commands/links.ts';
import { periodsOf } from '../../commands/policies/assignments.ts';
import { targetOf } from '../../commands/policies/doc-share.ts';
import { BUILT_IN_DOCTYPES } from '../../doctypes/built-in/index.ts';
import { SHIPPED_ROLES } from '../../doctypes/shipped-roles.ts';
import { type Document, type Row, rowsOf, textOf } from '../../engine/document.ts';
import { grantOf } from '../../engine/grants.ts';
import { instantOf } from '../../engine/period.ts';
import { roleRow, shareRecord } from '../../engine/records.ts';
import { RIGHTS, bitOf } from '../../engine/rights.ts';
import { ALL, GUEST, SYSTEM_ROLES } from '../../engine/role-names.ts';
import { isUnexpired } from '../../engine/shares.ts';
import type { Facts, Finding } from '../api/oversight.ts';
import { holdsAll } from '../calls/standing-in.ts';
import { titleOfLink } from '../queries/titles.ts';
import type { Desk } from '../workspace/desk.ts';
import { type Finder, removing, setting, staffOf } from './finding.ts';

/** Roles that nobody holds, is due to hold, or would get by registering. */
export const unusedRoles: Finder<'unusedRoles'> = async (desk) => {
  const { company, now } = desk;
  const staff = await staffOf(desk);
  if (!staff) return undefined;
  const enabled = staff.filter((user) => user.enabled);
  const names = new Set<unknown>(enabled.map(({ name }) => name));
  const teams = (await company.all('Team')).filter((team) =>
    rowsOf(team, 'members').some(({ user }) => names.has(user)),
  );
  const periods = [...enabled, ...teams].flatMap(periodsOf).filter(({ until }) => until > +now);
  const settings = await company.get({ doctype: 'AuthSettings', name: 'AuthSettings' });
  const used = new Set([
    ...SYSTEM_ROLES,
    ...periods.map(({ role }) => role),
    settings?.defaultRole,
  ]);
  return (await company.all('Role'))
    .filter((role) => !role.disabled && !used.has(role.name))
    .map((role) => ({
      check: 'unusedRoles',
      id: role.name,
      about: refOf(role),
      title: role.name,
      fixes: [{ kind: 'disableRole', command: setting(role, 'disabled', true) }],
    }));
};

/** Shares still in force that are for everyone, or old. */
export const shares: Finder<'shares'> = async (desk, oldAt) => {
  if (!holdsAll(desk, 'DocShare')) return undefined;
  const findings: Finding<'shares'>[] = [];
  for (const doc of await desk.company.all('DocShare')) {
    const share = shareRecord(doc);
    const isOld = instantOf(doc.createdAt, -Infinity) <= oldAt;
    if (!isUnexpired(share, +desk.now) || !(share.everyone || isOld)) continue;
    const command = { type: 'delete', ...refOf(doc), base: doc.version ?? 0 } as const;
    findings.push({
      check: 'shares',
      id: doc.name,
      about: refOf(doc),
      title: await titleOfLink(desk, targetOf(doc)),
      docType: share.shareDocType,
      holder: share.user
        ? await titleOfLink(desk, { doctype: 'User', name: share.user })
        : share.team,
      since: doc.createdAt ?? '',
      fixes: [{ kind: 'unshare', command }],
    });
  }
  return findings;
};

/** What Guest and All give, apart from the little that Keyward itself puts there. */
export const openRights: Finder<'openRights'> = async (desk) => {
  if (!holdsAll(desk, 'Role')) return undefined;
  const roles = (await desk.company.all('Role')).filter(({ name }) => [GUEST, ALL].includes(name));
  return roles.flatMap((role) => {
    const found = (table: string, row: Row, facts: Facts['openRights']): Finding<'openRights'> => ({
      check: 'openRights',
      id: JSON.stringify([role.name, table, row.id]),
      about: refOf(role),
      title: role.name,
      ...facts,
      fixes: [{ kind: 'removeRight', command: removing(role, table, row) }],
    });
    const shipped = SHIPPED_ROLES.find(({ name }) => name === role.name)?.customPermissions ?? [];
    const text = (row: Row, field: string) => textOf(row, field) ?? '';
    return [
      ...rowsOf(role, 'permissions').flatMap((row) => {
        const facts = beyondBuiltIn(desk, role, row);
        return facts ? [found('permissions', row, facts)] : [];
      }),
      ...rowsOf(role, 'screens').map((row) =>
        found('screens', row, { role: role.name, screen: text(row, 'screen') }),
      ),
      ...rowsOf(role, 'customPermissions')
        .map((row) => ({ row, permission: text(row, 'permission') }))
        .filter(({ permission }) => !shipped.includes(permission))
        .map(({ row, permission }) =>
          found('customPermissions', row, { role: role.name, permission }),
        ),
    ];
  });
};

/** A company's own doctype gets no such pass: its default rows may be the very mistake. */
function beyondBuiltIn({ schema }: Desk, role: Document, values: Row) {
  const row = roleRow(values);
  const { level, scope, rights } = grantOf(row);
  const builtIn = BUILT_IN_DOCTYPES.find(({ name }) => name === row.docType)?.permissions ?? [];
  const expected = builtIn
    .filter((each) => each.role === role.name)
    .map((each) => grantOf(roleRow(each)))
    .find((grant) => grant.level === level && grant.scope === scope);
  if (!schema.get(row.docType) || (rights & ~(expected?.rights ?? 0)) === 0) return undefined;
  const given = RIGHTS.filter((right) => rights & bitOf(right));
  return { role: role.name, docType: row.docType, level, rights: given };
}
