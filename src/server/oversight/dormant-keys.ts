import { guardCredentials } from '../../commands/policies/user.ts';
import { OVERSIGHT, reviewDaysOf } from '../../doctypes/built-in/oversight-settings.ts';
import { attempt, fail } from '../../errors/failure.ts';
import type { DormantKey } from '../../protocol/oversight.ts';
import type { Caller } from '../auth/sessions.ts';
import type { Company } from '../company/company.ts';
import { getDocument } from '../storage/documents.ts';

const DAY = 86_400_000;

/** The long-unused API keys that the caller could revoke. Keys never reach a device's storage. */
export function dormantKeys(company: Company, _request: unknown, caller: Caller) {
  return company.read(async ({ db, engine, now, accessOf }) => {
    const access = accessOf(caller.user);
    // A list of their own keys alone would pass for the company's.
    if (!access.isSystemManager) fail('cannot-answer-for-user', { user: '' });
    const days = reviewDaysOf(await getDocument(db, OVERSIGHT));
    const rows = await db
      .selectFrom('api_keys')
      .select(['id as apiKey', 'user_name as user', 'label', 'created_at as createdAt'])
      .select(['created_by as createdBy', 'last_used_at as lastUsedAt'])
      .where(
        ({ fn }) => fn.coalesce('last_used_at', 'created_at'),
        '<=',
        new Date(+now - days * DAY).toISOString(),
      )
      .orderBy('created_at')
      .execute();

    const keys: DormantKey[] = [];
    for (const key of rows) {
      const account = await getDocument(db, { doctype: 'User', name: key.user });
      if (!account) continue;
      const reach = await attempt(async () =>
        guardCredentials(account, 'password', { access, engine, now }),
      );
      if (reach.ok || key.user === caller.user) keys.push(key);
    }
    return { keys };
  });
}
