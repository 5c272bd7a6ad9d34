import { textOf } from '../../engine/document.ts';
import { fail } from '../../errors/failure.ts';
import type { Arrival, SignInOutcome } from '../../protocol/auth.ts';
import { randomToken } from '../../protocol/seal.ts';
import type { Company } from '../company/company.ts';
import type { Transaction } from '../company/transaction.ts';
import type { ClientInfo } from './client-info.ts';
import { enrolOrRenew, ticketOf } from './enrolments.ts';
import { startSession } from './sessions.ts';

/** Who someone has shown themselves to be, and how. */
export interface Proof {
  readonly user: string;
  readonly method: 'password' | 'passkey' | 'provider' | 'link';
  /** Asked under the write lock, for a proof that may have lapsed while it was being checked. */
  holds?(transaction: Transaction): Promise<boolean>;
}

/**
 * The one way in, however the user was proved. It applies every limit on the account, and either
 * asks for a further step or enrols the device, starts a session and releases the keys.
 */
export async function admit(
  company: Company,
  proof: Proof,
  arrival: Arrival,
  client: ClientInfo,
): Promise<SignInOutcome> {
  const { keys } = company;
  const { user } = proof;
  const tickets = await Promise.all(arrival.tickets.map((ticket) => keys.openTicket(ticket)));
  const session = { id: crypto.randomUUID(), token: randomToken() };
  const admitted = await company.write(async (transaction) => {
    const doc = await transaction.get({ doctype: 'User', name: user });
    if (!doc?.enabled || (await proof.holds?.(transaction)) === false) {
      // What was typed for an unknown account may be a password in the wrong box.
      const who = { user: doc ? user : null, device: arrival.device, address: client.address };
      await transaction.audit({ action: 'sign-in-failed', ...who });
      return undefined;
    }
    await transaction.db.deleteFrom('failures').where('login', '=', user).execute();
    const enrolment = await enrolOrRenew(transaction, user, arrival.device, tickets);
    const startedAt = transaction.now.toISOString();
    await startSession(transaction, enrolment, { ...session, startedAt }, client);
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
