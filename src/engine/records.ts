/**
 * The parts of the security documents that decide access. Each is itself a valid document, so a
 * device's engine can be fed with the very records that the server's engine keeps.
 */
import { type NamedDocument, type Values, isEmpty, rowsOf, textOf } from './document.ts';
import { RIGHTS, type RightFlag, flagOf } from './rights.ts';

export type Assignment = {
  readonly role: string;
  readonly validFrom: string | undefined;
  readonly validUntil: string | undefined;
};

export type RoleRow = {
  readonly docType: string;
  readonly permLevel: number;
  readonly ifOwner: boolean;
  readonly ifTeam: boolean;
} & { readonly [flag in RightFlag]?: true };

// A flag that grants must be plainly on; a flag that limits counts on any sign of it.
const grants = (flag: unknown): boolean => flag === true || flag === 1;
const limits = (flag: unknown): boolean => Boolean(flag);

/** Keeps a bound that is not text unreadable, where dropping it would open the period. */
const bound = (time: unknown): string | undefined => {
  if (isEmpty(time)) return undefined;
  return time instanceof Date && !Number.isNaN(+time) ? time.toISOString() : asTime(time);
};
const asTime = (time: unknown): string => (typeof time === 'string' ? time : 'unreadable');

function assignments(doc: Values): Assignment[] {
  return rowsOf(doc, 'roles').map((row) => ({
    role: textOf(row, 'role') ?? '',
    validFrom: bound(row.validFrom),
    validUntil: bound(row.validUntil),
  }));
}

export function roleRow(row: Values): RoleRow {
  const flags = RIGHTS.map(flagOf).filter((flag) => grants(row[flag]));
  return {
    docType: textOf(row, 'docType') ?? '',
    permLevel: Number(row.permLevel ?? 0),
    ifOwner: limits(row.ifOwner),
    ifTeam: limits(row.ifTeam),
    ...Object.fromEntries(flags.map((flag) => [flag, true])),
  };
}

export function userRecord(doc: NamedDocument) {
  return {
    doctype: 'User',
    name: doc.name,
    enabled: grants(doc.enabled),
    roles: assignments(doc),
  } as const;
}

export function teamRecord(doc: NamedDocument) {
  return {
    doctype: 'Team',
    name: doc.name,
    members: rowsOf(doc, 'members').map((row) => ({ user: textOf(row, 'user') })),
    roles: assignments(doc),
  } as const;
}

export function roleRecord(doc: NamedDocument) {
  return {
    doctype: 'Role',
    name: doc.name,
    disabled: limits(doc.disabled),
    deskAccess: grants(doc.deskAccess),
    administrate: grants(doc.administrate),
    twoFactorAuth: limits(doc.twoFactorAuth),
    restrictToDomain: textOf(doc, 'restrictToDomain'),
    offlineAllowance: typeof doc.offlineAllowance === 'number' ? doc.offlineAllowance : undefined,
    permissions: rowsOf(doc, 'permissions').map(roleRow),
    screens: rowsOf(doc, 'screens').map((row) => ({ screen: textOf(row, 'screen') ?? '' })),
    reports: rowsOf(doc, 'reports').map((row) => ({ report: textOf(row, 'report') ?? '' })),
    customPermissions: rowsOf(doc, 'customPermissions').map((row) => ({
      permission: textOf(row, 'permission') ?? '',
    })),
  } as const;
}

export function shareRecord(doc: NamedDocument) {
  return {
    doctype: 'DocShare',
    name: doc.name,
    shareDocType: textOf(doc, 'shareDocType') ?? '',
    shareName: textOf(doc, 'shareName') ?? '',
    user: textOf(doc, 'user'),
    team: textOf(doc, 'team'),
    everyone: grants(doc.everyone),
    readAccess: grants(doc.readAccess),
    writeAccess: grants(doc.writeAccess),
    shareAccess: grants(doc.shareAccess),
    submitAccess: grants(doc.submitAccess),
    expiresAt: bound(doc.expiresAt),
  } as const;
}

export function restrictionRecord(doc: NamedDocument) {
  return {
    doctype: 'UserPermission',
    name: doc.name,
    user: textOf(doc, 'user'),
    team: textOf(doc, 'team'),
    allow: textOf(doc, 'allow') ?? '',
    forValue: textOf(doc, 'forValue') ?? '',
    applyToAllDoctypes: limits(doc.applyToAllDoctypes),
    applicableFor: textOf(doc, 'applicableFor'),
    hideDescendants: limits(doc.hideDescendants),
    isDefault: grants(doc.isDefault),
    exclude: limits(doc.exclude),
    strict: limits(doc.strict),
  } as const;
}

export function settingsRecord(doc: NamedDocument) {
  return {
    doctype: 'SystemSettings',
    name: doc.name,
    strictUserPermissions: limits(doc.strictUserPermissions),
    activeDomains: textOf(doc, 'activeDomains'),
  } as const;
}

export type UserRecord = ReturnType<typeof userRecord>;
export type TeamRecord = ReturnType<typeof teamRecord>;
export type RoleRecord = ReturnType<typeof roleRecord>;
export type ShareRecord = ReturnType<typeof shareRecord>;
export type RestrictionRecord = ReturnType<typeof restrictionRecord>;
export type SettingsRecord = ReturnType<typeof settingsRecord>;
