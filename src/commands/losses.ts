import type { Cause } from '../doctypes/device-record.ts';
import type { UserAccess } from '../engine/access.ts';
import { type Document, type Values, rowsOf, textOf } from '../engine/document.ts';
import type { CompanyEngine } from '../engine/engine.ts';
import { recordsIn } from '../engine/holder-index.ts';
import { type ShareRecord, shareRecord } from '../engine/records.ts';
import { RIGHTS } from '../engine/rights.ts';
import { AUTOMATIC_ROLES, SYSTEM_MANAGER } from '../engine/role-names.ts';
import { expiryOf, isUnexpired, rightsOfShare } from '../engine/shares.ts';
import type { Change } from './context.ts';
import { refOf } from './links.ts';
import { isWider } from './policies/is-wider.ts';
import { momentsOf } from './policies/moments.ts';

const CAUSES = new Map<string, Cause['cause']>([
  ['User', 'user'],
  ['Role', 'role'],
  ['Team', 'team'],
  ['DocShare', 'share'],
  ['UserPermission', 'restriction'],
  ['SystemSettings', 'settings'],
]);

/** Undefined for a change that cannot take access from anyone. */
export function causeOf(engine: CompanyEngine, change: Change): Cause | undefined {
  const { doctype, name, before, after } = change;
  const cause = CAUSES.get(doctype);
  if (cause === 'restriction') return { cause, team: textOf(after ?? before, 'team') };
  if (!before) return undefined;
  if (cause === 'share') return { cause, team: textOf(before, 'team') };
  if (cause === 'role' || cause === 'team') return { cause, [cause]: name };
  if (cause) return { cause };
  if (!after) return undefined;
  const differs = (field?: string): boolean =>
    field !== undefined && textOf(before, field) !== textOf(after, field);
  if (differs(engine.schema.get(doctype)?.parentField)) return { cause: 'tree' };
  return differs('owner') || differs('ownerTeam') ? { cause: 'owner' } : undefined;
}

/**
 * Those of `users` who could do something before a change, now or at a later time, that they cannot
 * after it. The engine already has the change.
 */
export function whoLoses(
  engine: CompanyEngine,
  change: Change,
  users: readonly string[],
  now: Date,
): string[] {
  const { before, after } = change;
  const { cause } = causeOf(engine, change) ?? {};
  const accessOf = (user: string, moment = now) => engine.forUser(user, { now: moment });
  if (cause === undefined) return [];
  const named = new Set(usersNamedBy(engine, change) ?? users);
  const concerned = users.filter(
    (user) => named.has(user) && (cause !== 'role' || mayHold(engine, user, change.name)),
  );
  if (concerned.length === 0) return [];
  if (cause === 'share' && before) {
    const [old, next] = [shareRecord(before), after && shareRecord(after)];
    return !isUnexpired(old, +now) || (next && covers(next, old)) ? [] : concerned;
  }
  if (cause === 'owner' && before && after) {
    return concerned.filter((user) => losesOn(accessOf(user), before, after));
  }
  // A team's shares are deleted with it, so there is no telling what it gave.
  if (cause === 'team' && !after) return concerned;

  const undone = [{ ...refOf(change), after: before }];
  const asTheyWere = engine.supposing(undone, () =>
    concerned.map((user) => [user, accessOf(user)] as const),
  );
  return asTheyWere.flatMap(([user, earlier]) => {
    const later = accessOf(user);
    const loses =
      losesTeamShares(earlier, later) ||
      (cause === 'user' && limitsHours(change)) ||
      momentsOf([earlier, later], now).some((moment) => {
        if (moment === now) return isWider(later, earlier, () => true);
        const then = engine.supposing(undone, () => accessOf(user, moment));
        return isWider(accessOf(user, moment), then, () => true);
      });
    return loses ? [user] : [];
  });
}

/** The only users whom a change can concern. Undefined where that could be anyone. */
export function usersNamedBy(engine: CompanyEngine, change: Change): string[] | undefined {
  const { name, before, after } = change;
  const membersOf = (team: Values | undefined): string[] =>
    rowsOf(team, 'members').flatMap((row) => textOf(row, 'user') ?? []);
  const holders = (doc: Document | undefined, user: string, team: string): string[] => [
    ...[textOf(doc, user)].filter((each) => each !== undefined),
    ...membersOf(engine.directory.get({ doctype: 'Team', name: textOf(doc, team) ?? '' })),
  ];
  switch (causeOf(engine, change)?.cause) {
    case 'user':
      return [name];
    // Joining a team can bring its restrictions.
    case 'team':
      return [before, after].flatMap(membersOf);
    case 'restriction':
      return [before, after].flatMap((row) => holders(row, 'user', 'team'));
    case 'share':
      return before?.everyone ? undefined : holders(before, 'user', 'team');
    case 'owner':
      return holders(before, 'owner', 'ownerTeam');
    default:
      return undefined;
  }
}

/** Spares compiling everyone's access for a change to a role that few hold. */
function mayHold({ directory }: CompanyEngine, user: string, role: string): boolean {
  if (role === SYSTEM_MANAGER || AUTOMATIC_ROLES.includes(role)) return true;
  const holders = [directory.users.get(user), ...directory.teamsOf(user)];
  return holders.some((holder) => holder?.roles.some((row) => row.role === role));
}

function covers(next: ShareRecord, old: ShareRecord): boolean {
  const keys = ['user', 'team', 'everyone', 'shareDocType', 'shareName'] as const;
  return (
    keys.every((key) => next[key] === old[key]) &&
    (rightsOfShare(old) & ~rightsOfShare(next)) === 0 &&
    expiryOf(next) >= expiryOf(old)
  );
}

function losesOn(access: UserAccess, before: Document, after: Document): boolean {
  return RIGHTS.some((right) => access.can(right, before) && !access.can(right, after));
}

function losesTeamShares({ teams, profile }: UserAccess, later: UserAccess): boolean {
  const left = teams.filter((team) => !later.teams.includes(team));
  return (
    left.length > 0 &&
    recordsIn([...profile.shares.values()].flat()).some(
      (share) => left.includes(share.team ?? '') && isUnexpired(share, profile.now),
    )
  );
}

function limitsHours({ before, after }: Change): boolean {
  return ['loginAfter', 'loginBefore'].some(
    (field) => textOf(after, field) !== undefined && after?.[field] !== before?.[field],
  );
}
