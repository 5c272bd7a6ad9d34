import { scopeOf } from '../../commands/restrictions.ts';
import { requireTransfer } from '../../commands/transfer.ts';
import type { UserAccess } from '../../engine/access.ts';
import type { Directory } from '../../engine/directory.ts';
import { type Document, textOf } from '../../engine/document.ts';
import { grantOf } from '../../engine/grants.ts';
import { isActive, tenuresOf } from '../../engine/held-roles.ts';
import { userRecord } from '../../engine/records.ts';
import { type Mask, RIGHTS, bitOf } from '../../engine/rights.ts';
import { ADMINISTRATOR, AUTOMATIC_ROLES, SYSTEM_MANAGER } from '../../engine/role-names.ts';
import { rightsOfShare } from '../../engine/shares.ts';
import { fail } from '../../errors/failure.ts';
import type { MadeFile, TableCell } from '../../formats/table.ts';
import { writeTable } from '../../formats/write-table.ts';
import { HOLDING_COLUMNS, type HoldingsExport } from '../api/oversight.ts';
import { sharesReaching } from '../calls/sharing-calls.ts';
import { DECIDING, requireEveryone } from '../calls/standing-in.ts';
import type { Desk } from '../workspace/desk.ts';
import { staffOf } from './finding.ts';

type Holding = Partial<Record<(typeof HOLDING_COLUMNS)[number], TableCell>>;

/** An auditor takes the file for the whole truth, so it is made from everything or not at all. */
export async function requireHoldings(desk: Desk): Promise<Document[]> {
  for (const doctype of DECIDING) requireTransfer(desk.access, 'export', doctype);
  requireEveryone(desk);
  const staff = (await staffOf(desk)) ?? fail('cannot-answer-for-user', { user: '' });
  for (const doctype of DECIDING) {
    const docs = await desk.company.all(doctype);
    if (!docs.every((doc) => desk.access.can('export', doc))) {
      fail('cannot-answer-for-user', { user: '' });
    }
  }
  return staff;
}

export async function exportHoldings(desk: Desk, request: HoldingsExport): Promise<MadeFile> {
  const { format, title, headings } = request;
  const staff = await requireHoldings(desk);
  const rows = staff
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((user) => holdingsOf(desk, user))
    .map((holding) => HOLDING_COLUMNS.map((key) => holding[key]));
  const columns = HOLDING_COLUMNS.map((key) => ({ key, label: headings[key] }));
  const file = await writeTable({ title, columns, rows }, format);
  await desk.record({ action: 'export', subject: 'who-has-what', format, count: rows.length });
  return file;
}

/** What a user has now or is due to have. A disabled one has nothing, and gets one row to say so. */
function holdingsOf({ company: { engine }, now }: Desk, user: Document): Holding[] {
  const who = { user: user.name, fullName: textOf(user, 'fullName'), enabled: !!user.enabled };
  if (!user.enabled) return [who];
  const { directory } = engine;
  const access = engine.forUser(user.name, { now });
  const tenures = tenuresOf(userRecord(user), directory.teamsOf(user.name)).filter(
    ({ role, until }) => until > +now && isActive(directory, role),
  );
  const holdings = [
    ...tenures.flatMap(({ role, team, from, until }) => {
      const period = { validFrom: timeOf(from), validUntil: timeOf(until) };
      const rows = givenBy(role, directory);
      return (rows.length > 0 ? rows : [{}]).map((row) => ({ ...row, role, team, ...period }));
    }),
    ...access.roles
      .filter((role) => AUTOMATIC_ROLES.includes(role))
      .flatMap((role) => givenBy(role, directory).map((row) => ({ ...row, role }))),
  ];
  return [
    ...holdings.map((holding) => ({ ...who, kind: 'role', ...holding })),
    ...sharesAndRestrictions(access).map((holding) => ({ ...who, ...holding })),
  ];
}

function givenBy(name: string, { roles }: Directory): Holding[] {
  if (name === ADMINISTRATOR) return [{ docType: '*', scope: 'all', rights: RIGHTS.join(', ') }];
  const role = roles.get(name);
  const sources = new Set([role, role?.administrate ? roles.get(SYSTEM_MANAGER) : undefined]);
  return [...sources].flatMap((source): Holding[] => [
    ...(source?.permissions ?? []).map((row) => {
      const { level, scope, rights } = grantOf(row);
      return { docType: row.docType, level, scope, rights: namesOf(rights) };
    }),
    ...(source?.screens ?? []).map(({ screen }) => ({ kind: 'screen', value: screen })),
    ...(source?.customPermissions ?? []).map(({ permission }) => ({
      kind: 'permission',
      value: permission,
    })),
  ]);
}

function sharesAndRestrictions(access: UserAccess): Holding[] {
  const restrictions = access.isAdministrator ? [] : [...access.profile.restrictions.values()];
  return [
    ...sharesReaching(access).map((share) => ({
      kind: 'share',
      team: share.team,
      docType: share.shareDocType,
      value: share.shareName,
      scope: share.everyone ? 'everyone' : undefined,
      rights: namesOf(rightsOfShare(share)),
      validUntil: share.expiresAt,
    })),
    ...restrictions.flat().map((row) => ({
      kind: row.exclude ? 'exclusion' : 'restriction',
      team: row.team,
      docType: row.allow,
      value: row.forValue,
      scope: scopeOf(row) ?? 'all',
    })),
  ];
}

function namesOf(rights: Mask): string {
  return RIGHTS.filter((right) => rights & bitOf(right)).join(', ');
}

function timeOf(time: number): string | undefined {
  return Number.isFinite(time) ? new Date(time).toISOString() : undefined;
}
