import {
  type AuthPolicy,
  type SecondFactor,
  authPolicyOf,
  offlineAllowanceOf,
  secondFactorOf,
} from '../../doctypes/auth-policy.ts';
import { type Document, rowsOf, textOf } from '../../engine/document.ts';
import type { Identity } from '../api/state.ts';
import type { Desk } from '../workspace/desk.ts';

/** What a session must know without waiting for the vault. */
export interface Standpoint {
  readonly identity: Identity;
  readonly policy: AuthPolicy;
  /** The user's own User. */
  readonly account: Document | undefined;
  readonly secondFactor: SecondFactor;
  /** In days. */
  readonly offlineAllowance: number;
  /** Absent until the first sync has ended. */
  readonly syncedAt: number | undefined;
  /** How many documents and unsent changes the device holds for this user. */
  readonly size: number;
  readonly problems: number;
  readonly toReview: number;
  /** When one of the user's periods next starts or ends. */
  readonly validUntil: number;
}

export async function standpointOf(desk: Desk): Promise<Standpoint> {
  const { company, access, replica } = desk;
  const { user } = company.author;
  const single = (doctype: string) => company.get({ doctype, name: doctype });
  const account = await company.get({ doctype: 'User', name: user });
  const policy = authPolicyOf(await single('AuthSettings'));
  const shelves = Object.values(replica.manifest.shelves);
  return {
    identity: {
      user,
      fullName: textOf(account, 'fullName') ?? user,
      roles: access.roles,
      teams: access.teams,
      isAdministrator: access.isAdministrator,
      isSystemManager: access.isSystemManager,
      screens: access.screens,
      hiddenModules: rowsOf(account, 'hiddenModules').flatMap((row) => textOf(row, 'module') ?? []),
      language: textOf(account, 'language'),
      timeZone: textOf(account, 'timeZone'),
      muteSounds: account?.muteSounds === true,
      companyName: textOf(await single('SystemSettings'), 'companyName'),
    },
    policy,
    account,
    secondFactor: secondFactorOf(policy, account, access),
    offlineAllowance: offlineAllowanceOf(policy, access),
    syncedAt: replica.manifest.syncedAt,
    size: shelves.reduce((size, { count = 0 }) => size + count, desk.unsent.length),
    problems: desk.problems.length,
    toReview: replica.manifest.toReview ?? 0,
    validUntil: access.validUntil,
  };
}
