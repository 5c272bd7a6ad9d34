import { textOf } from '../../engine/document.ts';
import { fail } from '../../errors/failure.ts';
import type { Creation } from '../../protocol/passkeys.ts';
import type { RequestOf } from '../../protocol/routes.ts';
import type { Company } from '../company/company.ts';
import type { Transaction } from '../company/transaction.ts';
import { getDocument } from '../storage/documents.ts';
import { dropChallenges, spend } from './challenges.ts';
import { asCredential, beginCeremony, loadVerifiers, verifyCeremony } from './passkey-ceremony.ts';
import {
  enrolmentsOpenedBy,
  findPasskey,
  passkeysOf,
  refuseOnSharedDevice,
} from './passkey-store.ts';
import { type Caller, attributionOf } from './sessions.ts';
import { confirmPassword } from './sign-in.ts';
import { setStanding } from './standing.ts';

const MOST_PASSKEYS = 20;

/** It takes the password, or anyone who found a tablet unlocked could add a key of their own. */
export async function beginPasskey(
  company: Company,
  { password }: RequestOf<'passkey-creation'>,
  caller: Caller,
): Promise<Creation> {
  const { user, session } = caller;
  await confirmPassword(company, caller, password);
  const ceremony = await beginCeremony(company, session, user);
  requireRoom(ceremony.passkeys);
  return company.read(async ({ db }) => {
    const settings = await getDocument(db, { doctype: 'SystemSettings', name: 'SystemSettings' });
    const account = await getDocument(db, { doctype: 'User', name: user });
    const id = company.keys.derive('passkey', user).toString('base64url');
    return {
      ...ceremony,
      company: textOf(settings, 'companyName') ?? 'Keyward',
      user: { id, name: user, displayName: textOf(account, 'fullName') ?? user },
    };
  });
}

export async function addPasskey(
  company: Company,
  { name, attestation }: RequestOf<'passkey-add'>,
  caller: Caller,
) {
  const { user, session, enrolment } = caller;
  const { transports = [], ...signed } = attestation.response;
  const { verifyRegistrationResponse } = await loadVerifiers();
  const { challenge, registrationInfo } = await verifyCeremony(company, session, (expected) =>
    verifyRegistrationResponse({
      ...expected,
      response: asCredential({ ...attestation, response: signed }),
    }),
  );
  const { id, publicKey, counter } = registrationInfo?.credential ?? fail('passkey-refused');
  const attachment = attestation.authenticatorAttachment;
  const isPlatform = attachment ? attachment === 'platform' : transports.includes('internal');

  return changing(company, caller, 'passkey-added', async (transaction) => {
    const { db, now } = transaction;
    if (await findPasskey(db, id)) fail('passkey-exists');
    if (!(await spend(transaction, challenge))) fail('passkey-refused');
    requireRoom(await passkeysOf(db, user));
    if (isPlatform) await refuseOnSharedDevice(transaction, user, [enrolment.device]);
    await db
      .insertInto('passkeys')
      .values({
        id,
        user_name: user,
        name,
        public_key: Buffer.from(publicKey).toString('base64url'),
        counter,
        transports: JSON.stringify(transports),
        built_into: isPlatform ? enrolment.device : null,
        enrolments: '[]',
        created_at: now.toISOString(),
        last_used_at: null,
      })
      .execute();
  });
}

export function renamePasskey(
  company: Company,
  { id, name }: RequestOf<'passkey-rename'>,
  caller: Caller,
) {
  return changing(company, caller, 'passkey-renamed', async (transaction) => {
    await requireOwn(transaction, id, caller);
    await transaction.db.updateTable('passkeys').set({ name }).where('id', '=', id).execute();
  });
}

/** Other devices that it could open without the server must sign in again. */
export function removePasskey(
  company: Company,
  { id }: RequestOf<'passkey-remove'>,
  caller: Caller,
) {
  return changing(company, caller, 'passkey-removed', async (transaction) => {
    for (const opened of enrolmentsOpenedBy(await requireOwn(transaction, id, caller))) {
      await setStanding(transaction, { id: opened }, 'stale', caller.enrolment.id);
    }
    await transaction.db.deleteFrom('passkeys').where('id', '=', id).execute();
    await dropChallenges(transaction.db, caller.user);
  });
}

function changing(
  company: Company,
  caller: Caller,
  action: string,
  work: (transaction: Transaction) => Promise<void>,
) {
  return company.write(async (transaction) => {
    await work(transaction);
    await transaction.audit({
      action,
      ...attributionOf(caller),
      doctype: 'User',
      name: caller.user,
    });
    return { passkeys: await passkeysOf(transaction.db, caller.user) };
  });
}

async function requireOwn({ db }: Transaction, id: string, { user }: Caller) {
  const passkey = await findPasskey(db, id);
  return passkey?.user_name === user ? passkey : fail('passkey-refused');
}

function requireRoom(passkeys: readonly unknown[]): void {
  if (passkeys.length >= MOST_PASSKEYS) fail('too-many-passkeys', { limit: MOST_PASSKEYS });
}
