import type { Directory } from './directory.ts';
import { type HeldRole, type Tenure, memberRoles, tenuresOf, visitorRoles } from './held-roles.ts';
import { type Bucket, recordsIn } from './holder-index.ts';
import type { RestrictionRecord, ShareRecord, TeamRecord } from './records.ts';
import type { Tree } from './tree.ts';

/** All that decides one user's access at one moment. Later changes to the directory leave it alone. */
export interface Profile {
  readonly user: string | null;
  readonly status: 'visitor' | 'member' | 'unknown' | 'disabled';
  readonly now: number;
  readonly roles: readonly HeldRole[];
  readonly tenures: readonly Tenure[];
  readonly teams: ReadonlyMap<string, TeamRecord>;
  /** By shared doctype, expired ones included. */
  readonly shares: ReadonlyMap<string, readonly Bucket<ShareRecord>[]>;
  /** By restricted type. */
  readonly restrictions: ReadonlyMap<string, readonly RestrictionRecord[]>;
  /** The restricted types that are trees. */
  readonly trees: ReadonlyMap<string, Tree>;
  readonly strict: boolean;
}

export function profileOf(directory: Directory, user: string | null, now: number): Profile {
  const nothing = {
    user,
    now,
    roles: [],
    tenures: [],
    teams: new Map(),
    shares: new Map(),
    restrictions: new Map(),
    trees: new Map(),
    strict: directory.settings?.strictUserPermissions ?? false,
  };
  if (user === null) return { ...nothing, status: 'visitor', roles: visitorRoles(directory) };
  const record = directory.users.get(user);
  if (!record) return { ...nothing, status: 'unknown' };
  if (!record.enabled) return { ...nothing, status: 'disabled' };

  const teams = new Map(directory.teamsOf(user).map((team) => [team.name, team]));
  const tenures = tenuresOf(record, [...teams.values()]);
  const restrictions = new Map<string, RestrictionRecord[]>();
  const trees = new Map<string, Tree>();
  for (const [type, buckets] of directory.restrictions.lend(user, teams.keys())) {
    restrictions.set(type, recordsIn(buckets));
    const tree = directory.lendTree(type);
    if (tree) trees.set(type, tree);
  }
  return {
    ...nothing,
    status: 'member',
    roles: memberRoles(directory, tenures, now),
    tenures,
    teams,
    shares: directory.shares.lend(user, teams.keys()),
    restrictions,
    trees,
  };
}
