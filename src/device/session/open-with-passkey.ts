import { base64url } from 'jose';
import { attempt, fail, hasCode } from '../../errors/failure.ts';
import { importKey } from '../../protocol/keys.ts';
import { randomToken } from '../../protocol/seal.ts';
import { type Account, isShutOut } from '../accounts/accounts.ts';
import { unwrapWithPasskey } from '../accounts/passkey-wrap.ts';
import { wrapping } from '../accounts/store-sign-in.ts';
import type { PasskeyAnswer, PasskeyRequest } from '../api/auth.ts';
import type { Services } from '../services.ts';
import { deliverBeforeSignIn } from '../sync/deliver.ts';
import { post } from '../sync/server-api.ts';
import { type Door, type Entry, arrivalAt, enterOn, enterWithKey } from './entry.ts';
import { refuseEntry } from './refuse-entry.ts';

/** How long a passkey that works offline waits for a bad network. */
const PATIENCE = 1_500;

/** The server's challenge lets any of the user's passkeys in. The device's own, those that hold a key. */
export async function passkeyRequest(
  services: Services,
  login: string | undefined,
): Promise<PasskeyRequest> {
  const { platform, accounts } = services;
  const account = login === undefined ? undefined : await accounts.named(login);
  const candidates = login === undefined ? await accounts.all() : [account];
  const known = candidates.flatMap((each) => each?.wraps.passkeys ?? []);
  const keyed = known.filter(({ wrap }) => wrap).map(({ id, transports }) => ({ id, transports }));

  const asking = post(platform, 'passkey-challenge', { ticket: account?.ticket }).catch(
    (error: unknown) => {
      if (keyed.length > 0 || hasCode(error, 'offline')) return undefined;
      throw error;
    },
  );
  const impatience = new Promise<undefined>((resolve) => {
    if (keyed.length > 0) platform.after(PATIENCE, () => resolve(undefined));
  });
  const ceremony = await Promise.race([asking, impatience]);
  if (ceremony) return ceremony;
  if (keyed.length > 0) return { challenge: randomToken(), passkeys: keyed };
  const isBarred = known.some((each) => each.isPlatform) && (await accounts.barsPlatformPasskeys());
  return fail(isBarred ? 'passkey-shared-device' : 'passkey-needs-network');
}

export async function openWithPasskey(door: Door, answer: PasskeyAnswer): Promise<Entry> {
  const { services } = door;
  const { assertion, prf, request } = answer;
  const passkeyIn = (account?: Account) =>
    account?.wraps.passkeys?.find(({ id }) => id === assertion.id);
  const holder = (await services.accounts.all()).find(passkeyIn);
  const wrap = passkeyIn(holder)?.wrap;
  const key = wrap && prf && (await unwrapWithPasskey(wrap, prf));
  const isFromServer = request.origin !== undefined;

  // A challenge from the server shows that it is in reach, so it gets to say if the passkey still counts.
  if (isFromServer) {
    const account = holder ?? (await services.accounts.named(answer.login ?? ''));
    try {
      return await askServer(door, answer, account);
    } catch (error) {
      if (!hasCode(error, 'offline')) throw error;
    }
  }
  if (!holder || !key) fail('passkey-needs-network');
  const tried = await attempt(() => enterWithKey(door, { enrolment: holder.enrolment, key }));
  return tried.ok ? tried.value : refuseEntry(services, holder, tried.error);
}

/** Has the server check an assertion, and keeps the vault's key under the passkey if it gave one. */
export async function presentPasskey(
  services: Services,
  answer: PasskeyAnswer,
  account: Account | undefined,
) {
  const { assertion, prf, request } = answer;
  const { id } = assertion;
  const transports = request.passkeys.find((each) => each.id === id)?.transports ?? [];
  const passkey = {
    id,
    transports,
    prf,
    isPlatform: assertion.authenticatorAttachment === 'platform',
  };
  const reopen = account && !isShutOut(account) ? account.ticket : undefined;
  const arrival = await arrivalAt(services);
  const reply = await post(services.platform, 'passkey-sign-in', { ...arrival, assertion, reopen });
  if (account && 'reopened' in reply) {
    const addWraps = await wrapping(services.platform, reply.reopened, { passkey });
    await services.accounts.rewrap(account.enrolment, addWraps);
  }
  return { reply, passkey };
}

async function askServer(door: Door, answer: PasskeyAnswer, account: Account | undefined) {
  await deliverBeforeSignIn(door.services);
  const { reply, passkey } = await presentPasskey(door.services, answer, account);
  if (!('reopened' in reply)) return enterOn(door, reply, { passkey });
  const { enrolment } = account ?? fail('passkey-refused');
  const key = await importKey<'vault'>(base64url.decode(reply.reopened));
  return enterWithKey(door, { enrolment, key }, { isVouchedFor: true });
}
