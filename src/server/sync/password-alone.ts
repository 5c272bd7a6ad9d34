import type { Command } from '../../commands/command.ts';
import type { Change } from '../../commands/context.ts';
import { usersNamedBy } from '../../commands/losses.ts';
import { momentsOf } from '../../commands/policies/moments.ts';
import { runCommand } from '../../commands/run-command.ts';
import { REQUEST } from '../../doctypes/built-in/access-request.ts';
import { roleRequiresSecondFactor } from '../../doctypes/auth-policy.ts';
import type { UserAccess } from '../../engine/access.ts';
import { textOf } from '../../engine/document.ts';
import { WRITE } from '../../engine/rights.ts';
import type { Enrolment } from '../auth/enrolments.ts';
import { isAdmitted } from '../auth/resume.ts';
import { secondFactorFor } from '../auth/second-factor.ts';
import { findSession } from '../auth/session-start.ts';
import { changedFields } from '../company/audit.ts';
import { type Actor, contextFor } from '../company/execute.ts';
import type { Transaction } from '../company/transaction.ts';
import type { Kept } from './outcomes.ts';

/** Mail is among them, since it carries codes and links that set a password. */
const SETTINGS = ['AuthSettings', 'MailSettings', 'SignInProvider'];
const GIVE_ROLES = ['User', 'Team', 'Role', 'SystemSettings'];
const ACCOUNT_FIELDS = [
  'username',
  'mustChangePassword',
  'twoFactorEnabled',
  'hasSecondFactor',
  'restrictIp',
  'loginAfter',
  'loginBefore',
];

/**
 * Sealed work needs no session, and so no code. Whoever knows only the password must not be able to
 * change with it how anyone signs in, nor hand someone else the means to.
 */
export async function awaitsSecondFactor(
  transaction: Transaction,
  author: Enrolment,
  { command, session, lostSecrets }: Kept,
  actor: Actor,
): Promise<boolean> {
  if (![...SETTINGS, ...GIVE_ROLES, 'DocShare', REQUEST].includes(command.doctype)) return false;
  if (!(await secondFactorFor(transaction, author.user_name)).isAsked) return false;
  if (await isProved(transaction, author, session)) return false;
  return lostSecrets || bearsOnSignIn(transaction, command, actor);
}

/** Whether this is a session of the author's that the server has admitted, and that still stands. */
export async function isProved(transaction: Transaction, author: Enrolment, session?: string) {
  const known = session === undefined ? undefined : await findSession(transaction.db, session);
  return known?.enrolment === author.id && isAdmitted(transaction, author, known);
}

async function bearsOnSignIn(transaction: Transaction, command: Command, actor: Actor) {
  const result = await runCommand(command, contextFor(transaction, actor));
  if (!result.ok) return false;
  return result.value.some((change) => isWayIn(change) || loosensRoles(transaction, change));
}

function isWayIn(change: Change): boolean {
  const { doctype, before, after } = change;
  if (doctype === 'DocShare') {
    return [...SETTINGS, ...GIVE_ROLES].includes(textOf(after, 'shareDocType') ?? '');
  }
  if (doctype !== 'User') return SETTINGS.includes(doctype);
  if (!before || !after) return !before;
  const isOpened = !before.enabled && !!after.enabled;
  return isOpened || changedFields(change).some(({ field }) => ACCOUNT_FIELDS.includes(field));
}

/** Whether anyone, now or later, gains a say in signing in, or is spared a second factor. */
function loosensRoles({ engine, now }: Transaction, change: Change): boolean {
  if (!GIVE_ROLES.includes(change.doctype)) return false;
  const users = usersNamedBy(engine, change) ?? [null, ...engine.directory.users.keys()];
  const everyone = () => users.map((user) => engine.forUser(user, { now }));
  const supposed = engine.supposing([change], everyone);
  return everyone().some((before, index) => {
    const after = supposed[index] ?? before;
    return momentsOf([before, after], now).some((moment) => {
      if (moment === now) return isLooser(before, after);
      const then = () => engine.forUser(before.user, { now: moment });
      return isLooser(then(), engine.supposing([change], then));
    });
  });
}

function isLooser(before: UserAccess, after: UserAccess): boolean {
  // A disabled user holds no role, and signs in with nothing.
  if (after.roles.length === 0) return false;
  const had = powersOf(before);
  return (
    powersOf(after).some((has, index) => has && !had[index]) ||
    (roleRequiresSecondFactor(before) && !roleRequiresSecondFactor(after))
  );
}

function powersOf(access: UserAccess): boolean[] {
  return [
    access.isAdministrator,
    access.isSystemManager,
    !!access.on('User')?.fieldGrants.some(({ rights }) => (rights & WRITE) !== 0),
    ...SETTINGS.map((doctype) => access.canAny('write', doctype)),
  ];
}
