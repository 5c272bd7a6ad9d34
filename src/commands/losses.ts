import type { Cause } from '../doctypes/device-record.ts';
import type { UserAccess } from '../engine/access.ts';
import { type Document, rowsOf, textOf } from '../engine/document.ts';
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
  if (cause === 'share' && before) {
    const [old, next] = [shareRecord(before), after && shareRecord(after)];
    if (!isUnexpired(old, +now) || (next && covers(next, old))) return [];
    return users.filter((user) => old.everyone || names(engine, old, user));
  }
  if (cause === 'owner' && before && after) {
    const owners = { user: textOf(before, 'owner'), team: textOf(before, 'ownerTeam') };
    return users.filter(
      (user) => names(engine, owners, user) && losesOn(accessOf(user), before, after),
    );
  }

  const undone = [{ ...refOf(change), after: before }];
  const concerned = engine.supposing(undone, () =>
    users.filter((user) => mayConcern(engine, change, user)).map((user) => [user, accessOf(user)]),
  ) as [string, UserAccess][];
  return concerned.flatMap(([user, earlier]) => {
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

/** Spares compiling everyone's access for a change to a few. It is asked of the company as it was. */
function mayConcern(engine: CompanyEngine, change: Change, user: string): boolean {
  const { doctype, name, before, after } = change;
  const { directory } = engine;
  if (doctype === 'User') return name === user;
  if (doctype === 'UserPermission') {
    return [before, after].some((row) => row && names(engine, row, user));
  }
  // Joining a team can bring its restrictions.
  if (doctype === 'Team') {
    return [before, after].some((team) => rowsOf(team, 'members').some((row) => row.user === user));
  }
  if (doctype !== 'Role' || name === SYSTEM_MANAGER || AUTOMATIC_ROLES.includes(name)) return true;
  const holders = [directory.users.get(user), ...directory.teamsOf(user)];
  return holders.some((holder) => holder?.roles.some(({ role }) => role === name));
}

function names(
  { directory }: CompanyEngine,
  holder: { readonly user?: unknown; readonly team?: unknown } | Document,
  user: string,
): boolean {
  return holder.user === user || directory.teamsOf(user).some(({ name }) => name === holder.team);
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
