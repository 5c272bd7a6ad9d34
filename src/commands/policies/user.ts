import { User } from '../../doctypes/built-in/user.ts';
import { type Document, isEmpty } from '../../engine/document.ts';
import { ADMINISTRATOR } from '../../engine/role-names.ts';
import { fail } from '../../errors/failure.ts';
import type { Authority, Context } from '../context.ts';
import { isSame } from '../parse-value.ts';
import { guardAssignments, rolesAhead } from './assignments.ts';
import { guardLastAdministrator } from './last-administrator.ts';
import type { Policy } from './policy.ts';
import { validateUser } from './user-values.ts';

const EMAIL = /^[^\s@,;<>"\p{Lu}]+@[^\s@,;<>".\p{Lu}]+(\.[^\s@,;<>".\p{Lu}]+)+$/u;

const SECURITY_FIELDS = User.fields
  .filter((field) => field.permLevel)
  .map(({ fieldname }) => fieldname);

/** What decides who can sign in to an account, from where and when. */
const CREDENTIALS = [
  ...SECURITY_FIELDS.filter((field) => field !== 'roles' && field !== 'hiddenModules'),
  'name',
  'username',
];

export const userPolicy: Policy = {
  faultInName: (name) => (EMAIL.test(name) ? undefined : { code: 'not-an-email' }),

  async guard(change, context) {
    const { before, after } = change;
    if (before) guardAccount(before, changedFields(before, after, context), context);
    await guardAssignments(change, context);
    await guardLastAdministrator(change, context);
    if (after) await validateUser(before, after, context);
  },

  /** Password resets go to the address, so changing it is as much as setting the password. */
  guardRename: (user, context) => guardCredentials(user, 'name', context),
};

/** Refuses anyone who could not set this user's password. */
export function guardCredentials(user: Document, field: 'name' | 'password', context: Authority) {
  guardAccount(user, [field], context);
  if (!context.access.fields('write', user).includes('password')) {
    fail('field-forbidden', { doctype: 'User', fields: [field] });
  }
}

export function guardAdministratorAccount(user: Document, context: Authority): void {
  if (!context.access.isAdministrator && rolesAhead(user, context).includes(ADMINISTRATOR)) {
    fail('administrator-account');
  }
}

function guardAccount(user: Document, changed: readonly string[], context: Authority): void {
  const { access } = context;
  if (access.isAdministrator) return;
  const movesHours =
    changed.includes('timeZone') && !(isEmpty(user.loginAfter) && isEmpty(user.loginBefore));

  if (user.name === access.user) {
    const fields = changed.filter((field) => field === 'name' || SECURITY_FIELDS.includes(field));
    if (fields.length > 0) fail('own-security', { fields });
    if (movesHours) fail('own-time-zone');
    return;
  }
  guardAdministratorAccount(user, context);
  const changesCredentials = movesHours || changed.some((field) => CREDENTIALS.includes(field));
  if (access.isSystemManager || !changesCredentials) return;
  if (!rolesAhead(user, context).every((role) => access.roles.includes(role))) {
    fail('credentials-out-of-reach', { user: user.name });
  }
}

function changedFields(before: Document, after: Document | undefined, { secrets }: Context) {
  if (!after) return ['enabled'];
  const comparable = (value: unknown): unknown =>
    Array.isArray(value) ? value.length > 0 && JSON.stringify(value) : value;
  return User.fields
    .map(({ fieldname }) => fieldname)
    .filter(
      (field) => field in secrets || !isSame(comparable(before[field]), comparable(after[field])),
    );
}
