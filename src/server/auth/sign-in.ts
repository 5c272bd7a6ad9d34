import { countAttempt } from '../../commands/lockout.ts';
import { textOf } from '../../engine/document.ts';
import { fail } from '../../errors/failure.ts';
import type { SignInReply, SignInRequest } from '../../protocol/auth.ts';
import { randomToken } from '../../protocol/seal.ts';
import type { Company } from '../company/company.ts';
import type { Ticket } from '../company/keys.ts';
import { readSecret } from '../company/secrets.ts';
import { needsSetup } from '../company/setup.ts';
import type { Transaction } from '../company/transaction.ts';
import type { ClientInfo } from './client-info.ts';
import { type Enrolment, enrol, enrolmentOf, ticketOf } from './enrolments.ts';
import { isPassword } from './passwords.ts';
import { startSession } from './sessions.ts';

/** A full sign-in. It enrols the device, or renews its enrolment, and releases its keys. */
export async function signIn(
  company: Company,
  request: SignInRequest,
  client: ClientInfo,
): Promise<SignInReply> {
  const { keys } = company;
  const user = request.login.trim().toLowerCase();
  const ref = { doctype: 'User', name: user };
  const hash = await company.write(async (transaction) => {
    if (needsSetup(transaction.engine)) fail('not-set-up');
    await noteAttempt(transaction, user);
    return readSecret(transaction.db, ref, 'password');
  });
  const isRight = await isPassword(request.password, hash);
  const tickets = await Promise.all(request.tickets.map((ticket) => keys.openTicket(ticket)));

  const session = { id: crypto.randomUUID(), token: randomToken() };
  const admitted = await company.write(async (transaction) => {
    const { db, now } = transaction;
    // The password may have been changed, or the user disabled, while the hash was checked.
    const doc = await transaction.get(ref);
    if (!isRight || !doc?.enabled || hash !== (await readSecret(db, ref, 'password'))) {
      // What was typed for an unknown account may be a password in the wrong box.
      const who = { user: doc ? user : null, device: request.device, address: client.address };
      await transaction.audit({ action: 'sign-in-failed', ...who });
      return undefined;
    }
    await db.deleteFrom('failures').where('login', '=', user).execute();
    const enrolment =
      (await renewedEnrolment(transaction, user, tickets)) ??
      (await enrol(transaction, user, request.device));
    await startSession(
      transaction,
      enrolment,
      { ...session, startedAt: now.toISOString() },
      client,
    );
    return { enrolment, fullName: textOf(doc, 'fullName') ?? user };
  });
  if (!admitted) fail('wrong-credentials');

  const { id, series_part: seriesPart } = admitted.enrolment;
  return {
    user,
    fullName: admitted.fullName,
    enrolment: {
      id,
      ticket: await keys.sealTicket(ticketOf(admitted.enrolment)),
      key: keys.derive('enrolment', id).toString('base64url'),
      seriesPart,
    },
    vaultKey: keys.derive('vault', id).toString('base64url'),
    serverKey: keys.publicKey,
    session,
  };
}

async function noteAttempt(transaction: Transaction, login: string): Promise<void> {
  const { db, now } = transaction;
  const row = await db
    .selectFrom('failures')
    .selectAll()
    .where('login', '=', login)
    .executeTakeFirst();
  const earlier = row && { count: row.count, lastAt: Date.parse(row.last_at) };
  const { count } = countAttempt(earlier, await transaction.authPolicy(), +now);
  const attempts = { count, last_at: now.toISOString() };
  await db
    .insertInto('failures')
    .values({ login, ...attempts })
    .onConflict((key) => key.column('login').doUpdateSet(attempts))
    .execute();
}

async function renewedEnrolment(
  transaction: Transaction,
  user: string,
  tickets: readonly (Ticket | undefined)[],
): Promise<Enrolment | undefined> {
  for (const ticket of tickets) {
    const enrolment = ticket && (await enrolmentOf(transaction, ticket));
    if (enrolment?.user_name !== user || enrolment.standing === 'revoked') continue;
    await transaction.db
      .updateTable('enrolments')
      .set({ standing: 'active' })
      .where('id', '=', enrolment.id)
      .execute();
    return enrolment;
  }
  return undefined;
}
