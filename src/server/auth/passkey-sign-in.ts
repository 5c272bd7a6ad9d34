import { fail } from '../../errors/failure.ts';
import type { Ceremony } from '../../protocol/passkeys.ts';
import type { ReplyOf, RequestOf } from '../../protocol/routes.ts';
import type { Company } from '../company/company.ts';
import { admit, auditingRefusal, requireAdmissible } from './admission.ts';
import { spend } from './challenges.ts';
import type { ClientInfo } from './client-info.ts';
import { findEnrolment } from './enrolments.ts';
import { asCredential, beginCeremony, loadVerifiers, verifyCeremony } from './passkey-ceremony.ts';
import { findPasskey, notePasskeyOpened, refuseOnSharedDevice } from './passkey-store.ts';

/** Only a device that a user is enrolled on is told which passkeys are theirs. */
export async function passkeyChallenge(
  company: Company,
  { ticket }: RequestOf<'passkey-challenge'>,
): Promise<Ceremony> {
  const enrolment = await enrolmentNamed(company, ticket);
  const user = enrolment?.standing === 'revoked' ? undefined : enrolment?.user_name;
  return beginCeremony(company, 'sign-in', user);
}

/** A full sign-in, or just the vault's key for a device that cannot get it from the passkey itself. */
export async function passkeySignIn(
  company: Company,
  request: RequestOf<'passkey-sign-in'>,
  client: ClientInfo,
): Promise<ReplyOf<'passkey-sign-in'>> {
  const { assertion, device } = request;
  const { id } = assertion;
  const stored = (await company.read(({ db }) => findPasskey(db, id))) ?? fail('passkey-refused');
  const { user_name: user, counter, built_into: home } = stored;
  const publicKey = Uint8Array.from(Buffer.from(stored.public_key, 'base64url'));
  const { verifyAuthenticationResponse } = await loadVerifiers();
  const { challenge, authenticationInfo } = await verifyCeremony(company, 'sign-in', (expected) =>
    verifyAuthenticationResponse({
      ...expected,
      response: asCredential(assertion),
      credential: { id, publicKey, counter },
    }),
  );
  const named = await enrolmentNamed(company, request.reopen);

  const reopened = await auditingRefusal(
    company,
    { user, device, address: client.address },
    async (transaction) => {
      const { db, now } = transaction;
      const isStill = (await findPasskey(db, id))?.user_name === user;
      if (!isStill || !(await spend(transaction, challenge))) fail('passkey-refused');
      if (home !== null || assertion.authenticatorAttachment === 'platform') {
        await refuseOnSharedDevice(transaction, user, [device, home ?? device]);
      }
      await db
        .updateTable('passkeys')
        .set({ counter: authenticationInfo.newCounter, last_used_at: now.toISOString() })
        .where('id', '=', id)
        .execute();
      const enrolment = named && (await findEnrolment(db, named.id));
      if (enrolment?.user_name !== user || enrolment.standing !== 'active') return undefined;
      await requireAdmissible(transaction, user, client);
      await notePasskeyOpened(transaction, id, enrolment.id);
      return company.keys.derive('vault', enrolment.id).toString('base64url');
    },
  );
  return reopened
    ? { reopened }
    : admit(company, { user, method: 'passkey', passkey: id }, request, client);
}

async function enrolmentNamed(company: Company, sealed: string | undefined) {
  const ticket = sealed === undefined ? undefined : await company.keys.openTicket(sealed);
  return ticket && company.read(({ db }) => findEnrolment(db, ticket.id));
}
