import { type Overlap, overlapsOf, pairsIn } from '../../commands/duties/role-pairs.ts';
import { refOf } from '../../commands/links.ts';
import { authPolicyOf, secondFactorOf } from '../../doctypes/auth-policy.ts';
import { OVERSIGHT } from '../../doctypes/built-in/oversight-settings.ts';
import { type Document, rowsOf, textOf } from '../../engine/document.ts';
import type { Tenure } from '../../engine/held-roles.ts';
import { instantOf } from '../../engine/period.ts';
import type { Finding, Fix } from '../api/oversight.ts';
import type { Desk } from '../workspace/desk.ts';
import { type Finder, removing, setting, staffOf } from './finding.ts';

function about(user: Document) {
  return { id: user.name, about: refOf(user), title: textOf(user, 'fullName') ?? user.name };
}

/** Those who held a pair before it was declared, or are due to. */
export const brokenPairs: Finder<'brokenPairs'> = async (desk) => {
  const { access, company, now } = desk;
  const [staff, settings] = [await staffOf(desk), await company.get(OVERSIGHT)];
  if (!staff || !settings || !access.fields('read', settings).includes('rolePairs')) {
    return undefined;
  }
  const pairs = pairsIn(settings);
  const findings: Finding<'brokenPairs'>[] = [];
  for (const user of staff) {
    const overlaps = overlapsOf(user.name, pairs, company.engine.directory, now);
    for (const pair of new Set(overlaps.map((overlap) => overlap.pair))) {
      const own = overlaps.filter((overlap) => overlap.pair === pair);
      const from = Math.min(...own.map((overlap) => overlap.from));
      findings.push({
        check: 'brokenPairs',
        ...about(user),
        id: JSON.stringify([user.name, pair.first, pair.second]),
        ...pair,
        ...(from > +now && { from: new Date(from).toISOString() }),
        fixes: await waysOut(desk, user, own),
      });
    }
  }
  return findings;
};

async function waysOut(desk: Desk, user: Document, overlaps: readonly Overlap[]): Promise<Fix[]> {
  const fixes = new Map<string, Fix>();
  for (const tenure of overlaps.flatMap(({ tenures }) => tenures)) {
    const fix = await ending(desk, user, tenure);
    if (fix) fixes.set(`${fix.kind} ${fix.name}`, fix);
  }
  return [...fixes.values()];
}

async function ending({ company }: Desk, user: Document, { role, team }: Tenure) {
  if (team === undefined) {
    const row = rowsOf(user, 'roles').find((each) => each.role === role);
    return (
      row && ({ kind: 'takeRole', name: role, command: removing(user, 'roles', row) } as const)
    );
  }
  const doc = await company.get({ doctype: 'Team', name: team });
  const row = rowsOf(doc, 'members').find((each) => each.user === user.name);
  if (!doc || !row) return undefined;
  return { kind: 'leaveTeam', name: team, command: removing(doc, 'members', row) } as const;
}

/** Administrators, and whoever else has a System Manager's powers, whom a password alone lets in. */
export const secondFactor: Finder<'secondFactor'> = async (desk) => {
  const { company, now } = desk;
  const policy = authPolicyOf(await company.get({ doctype: 'AuthSettings', name: 'AuthSettings' }));
  return (await staffOf(desk))?.flatMap((user): Finding<'secondFactor'>[] => {
    const access = company.engine.forUser(user.name, { now });
    if (!access.isSystemManager) return [];
    const { isAsked, isSetUp, isRequired, isAllowed, method } = secondFactorOf(
      policy,
      user,
      access,
    );
    if (isAsked && (isSetUp || method === 'Email')) return [];
    const fix = { kind: 'require', command: setting(user, 'twoFactorEnabled', true) } as const;
    return [
      {
        check: 'secondFactor',
        ...about(user),
        isRequired,
        isAllowed,
        fixes: isRequired ? [] : [fix],
      },
    ];
  });
};

export const dormantAccounts: Finder<'dormantAccounts'> = async (desk, oldAt) =>
  (await staffOf(desk))?.flatMap((user): Finding<'dormantAccounts'>[] => {
    const times = ['lastActive', 'lastLogin'].flatMap((field) => textOf(user, field) ?? []);
    const lastActive = times.toSorted().at(-1);
    const isRecent = instantOf(lastActive ?? user.createdAt, -Infinity) > oldAt;
    if (!user.enabled || isRecent || user.name === desk.access.user) return [];
    const fix = { kind: 'disableUser', command: setting(user, 'enabled', false) } as const;
    return [{ check: 'dormantAccounts', ...about(user), lastActive, fixes: [fix] }];
  });
