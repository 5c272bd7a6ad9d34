import type { Ref } from '../engine/document.ts';
import type { Right } from '../engine/rights.ts';

/** Why a change to users, roles, teams, shares, restrictions or settings is refused. */
export const GUARD_ERRORS = {
  'share-needs-one-holder': () => 'A share is for exactly one of a user, a team and everyone.',
  'share-gives-nothing': () => 'A share must give at least one right.',
  'share-with-self': () => 'You cannot share a document with yourself.',
  'share-exceeds-own': (d: Ref & { rights: readonly Right[] }) =>
    `You cannot give ${d.rights.join(', ')} on ${d.doctype} ${d.name}, which you do not hold there.`,
  'share-outlasts-own': (d: Ref & { until: string }) =>
    `Your own access to ${d.doctype} ${d.name} ends at ${d.until}. The share must end by then.`,

  'own-restriction': () => "You cannot change your own restrictions, or your own team's.",
  'restriction-needs-one-holder': () => 'A restriction is for exactly one of a user and a team.',
  'restriction-duplicate': (d: { allow: string; forValue: string }) =>
    `They already have this restriction on ${d.allow} ${d.forValue}.`,
  'restriction-default-overlaps': (d: { allow: string }) =>
    `They already have a default ${d.allow} for these documents.`,
  'restriction-checks-nothing': (d: { allow: string; applicableFor: string }) =>
    `${d.applicableFor} has no link to ${d.allow} that a restriction could check.`,
  'team-restricted': (d: { team: string }) =>
    `Leaving ${d.team} lifts restrictions that you may not remove.`,

  'administrator-role': () => 'Only an Administrator gives, takes or edits the Administrator role.',
  'administrator-account': () => "Only an Administrator changes an Administrator's account.",
  'last-administrator': () => 'Some enabled user must hold Administrator, with no end date.',
  'administrate-flag': () => "Only an Administrator changes a role's Administrate flag.",
  'administrator-setting': (d: { doctype: string }) =>
    `Only an Administrator changes ${d.doctype}.`,
  'widens-own-access': () => 'This would widen your own access. Ask an Administrator.',

  'own-security': (d: { fields: readonly string[] }) =>
    `You cannot change ${d.fields.join(', ')} on your own account.`,
  'own-time-zone': () => 'Your sign-in hours follow your time zone, so you cannot change it.',
  'credentials-out-of-reach': (d: { user: string }) =>
    `${d.user} has a role that you lack, so you cannot change how they sign in.`,

  'roles-need-manager': () => 'Only a System Manager changes roles.',
  'role-not-held': (d: { role: string }) => `You cannot hand out ${d.role}: you do not hold it.`,
  'role-outlasts-own': (d: { role: string; until: string }) =>
    `You hold ${d.role} until ${d.until}, and cannot hand it out for longer.`,
  'role-automatic': (d: { role: string }) => `${d.role} is held automatically, never assigned.`,
  'role-disabled': (d: { role: string }) => `${d.role} is disabled, so it cannot be assigned.`,
  'role-assigned': (d: { role: string; users: number; teams: number }) =>
    `${d.role} is still assigned (users: ${d.users}, teams: ${d.teams}). Take it from them first.`,
  'system-role': (d: { role: string }) =>
    `${d.role} is a system role: it is never deleted, renamed, disabled or tied to a domain.`,
  'default-role-privileged': (d: { role: string }) =>
    `Anyone who registers gets the default role, so ${d.role} cannot be it and manage access too.`,
  'system-permission': (d: { permission: string }) =>
    `Keyward checks ${d.permission} by name, so it is never deleted or renamed.`,
  'permission-missing': (d: { permission: string }) => `This needs the permission ${d.permission}.`,

  'session-by-sign-in': () => 'A session starts only by signing in, and keeps its name.',
  'session-stays-revoked': () => 'A revoked session stays revoked. Its user can sign in again.',
};
