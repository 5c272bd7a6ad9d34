import { authPolicyOf } from '../../doctypes/auth-policy.ts';
import { fail } from '../../errors/failure.ts';
import { mistakesInPassword } from '../password-rules.ts';
import type { Policy } from './policy.ts';

const EMAIL = /^[^\s@,;<>"\p{Lu}]+@[^\s@,;<>".\p{Lu}]+(\.[^\s@,;<>".\p{Lu}]+)+$/u;

export const userPolicy: Policy = {
  faultInName: (name) => (EMAIL.test(name) ? undefined : { code: 'not-an-email' }),

  async guard(_change, { secrets, state }) {
    if (secrets.password === undefined) return;
    const settings = await state.get({ doctype: 'AuthSettings', name: 'AuthSettings' });
    const mistakes = mistakesInPassword(secrets.password, authPolicyOf(settings));
    if (mistakes.length > 0) fail('invalid', { doctype: 'User', mistakes });
  },
};
