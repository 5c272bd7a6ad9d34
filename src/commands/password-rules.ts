import type { AuthPolicy } from '../doctypes/auth-policy.ts';
import type { Mistake } from '../errors/mistake.ts';
import { LIMITS } from './limits.ts';
import type { Fault } from './parse-value.ts';
import { scoreOf } from './password-strength.ts';

export type PasswordRules = Pick<AuthPolicy, Extract<keyof AuthPolicy, `password${string}`>>;

export async function mistakesInPassword(
  password: string,
  policy: PasswordRules,
  user: string,
): Promise<Mistake[]> {
  const faults: (Fault | false)[] = [
    Array.from(password).length < policy.passwordMinLength && {
      code: 'too-short',
      limit: policy.passwordMinLength,
    },
    password.length > LIMITS.passwordLength && { code: 'too-long', limit: LIMITS.passwordLength },
    policy.passwordRequireUppercase && !/\p{Lu}/u.test(password) && { code: 'needs-uppercase' },
    policy.passwordRequireNumber && !/\p{Nd}/u.test(password) && { code: 'needs-number' },
    policy.passwordRequireSpecial && !/[^\p{L}\p{N}]/u.test(password) && { code: 'needs-special' },
  ];
  const least = faults.some(Boolean) ? 0 : policy.passwordMinScore;
  if (least > 0 && (await scoreOf(password, user)) < least) faults.push({ code: 'too-guessable' });
  return faults.flatMap((fault) => (fault ? [{ field: 'password', ...fault }] : []));
}
