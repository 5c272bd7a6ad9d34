import { requireRight } from '../../commands/rights.ts';
import { fail } from '../../errors/failure.ts';
import type { MailStatus, MailTest } from '../../protocol/ways-in.ts';
import type { Caller } from '../auth/sessions.ts';
import type { Company } from '../company/company.ts';
import type { Mailer } from './mailer.ts';
import { queueMail } from './queue.ts';
import { readPost } from './transport.ts';

const TROUBLES_SHOWN = 20;

/** A failure names its recipient, so only those who manage users are shown any. */
export function mailStatus(company: Company, mailer: Mailer, caller: Caller): Promise<MailStatus> {
  return company.read(async ({ db, accessOf }) => {
    const access = accessOf(caller.user);
    requireRight(access, 'read', 'MailSettings');
    const { waiting } = await db
      .selectFrom('mail')
      .select(({ fn }) => fn.countAll().as('waiting'))
      .where('status', '=', 'waiting')
      .executeTakeFirstOrThrow();
    const troubles = await db
      .selectFrom('mail')
      .selectAll()
      .where('error', 'is not', null)
      // Whom a document went to is business data.
      .$if(!access.isAdministrator, (query) => query.where('kind', '!=', 'document'))
      .orderBy('queued_at', 'desc')
      .limit(access.isSystemManager ? TROUBLES_SHOWN : 0)
      .execute();
    return {
      folder: (await readPost(db)).smtp ? undefined : mailer.folder,
      waiting: Number(waiting),
      troubles: troubles.map(({ id, kind, recipient, ...row }) => ({
        id,
        kind,
        recipient,
        queuedAt: row.queued_at,
        retryAt: row.status === 'waiting' ? row.due_at : undefined,
        error: row.error ?? '',
      })),
    };
  });
}

/** Writes to the caller at once, past the queue, and says what the mail server answered. */
export async function sendTestMail(mailer: Mailer, { user }: Caller): Promise<MailTest> {
  const error = await mailer.send(async (transaction) => {
    if (!transaction.accessOf(user).isAdministrator) {
      fail('administrator-setting', { doctype: 'MailSettings' });
    }
    return queueMail(transaction, user, { kind: 'test' });
  });
  return { to: user, error };
}
