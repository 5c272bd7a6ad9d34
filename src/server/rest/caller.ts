import { guardCredentials } from '../../commands/policies/user.ts';
import { requireSignInHours } from '../../commands/sign-in-hours.ts';
import { instantOf } from '../../engine/period.ts';
import { GUEST } from '../../engine/role-names.ts';
import { KeywardError, attempt, fail } from '../../errors/failure.ts';
import type { ApiKeyTables } from '../api-keys/api-keys.ts';
import { requireAllowedAddress } from '../auth/addresses.ts';
import type { ClientInfo } from '../auth/client-info.ts';
import { fingerprint } from '../auth/fingerprint.ts';
import { readAuthPolicy } from '../auth/read-policy.ts';
import type { Company, Snapshot } from '../company/company.ts';
import type { Transaction } from '../company/transaction.ts';
import { guestAccess } from '../onboarding/guest-access.ts';
import { getDocument } from '../storage/documents.ts';
import type { RefusalLog } from './refusal-log.ts';

/** A program with an API key, or a visitor with none. */
export interface RestCaller {
  readonly user: string;
  /** Names the key in the audit trail. */
  readonly device: string;
  readonly address: string;
}

type StoredKey = ApiKeyTables['api_keys'];

const NOTE_USE_EVERY = 5 * 60_000;
const NOTE_ACTIVITY_EVERY = 12 * 3_600_000;

/** A request with a wrong key is refused, never taken for a visitor's. */
export async function restCallerOf(
  company: Company,
  headers: Headers,
  { address }: ClientInfo,
  refusals: RefusalLog,
): Promise<RestCaller> {
  const authorization = headers.get('authorization');
  if (authorization === null) {
    const policy = await company.read(({ db }) => readAuthPolicy(db));
    // Another site's page must not act as a visitor from inside the company's network.
    const isForeign = (headers.get('origin') ?? company.origin) !== company.origin;
    if (guestAccess(policy) === 'never' || isForeign) fail('api-key-required');
    return { user: GUEST, device: 'api', address };
  }

  const [, id, secret] = /^token ([\w-]+):([\w-]+)$/i.exec(authorization) ?? [];
  if (id === undefined || secret === undefined) fail('api-key-required');
  const { key, verdict } = await company.read(async (snapshot) => {
    const { db } = snapshot;
    const found = await db
      .selectFrom('api_keys')
      .selectAll()
      .where('id', '=', id)
      .executeTakeFirst();
    return { key: found, verdict: await attempt(() => admitKey(snapshot, found, secret, address)) };
  });
  const device = `api:${id}`;
  if (!verdict.ok) {
    const who = key ? { user: key.user_name, device } : { user: null };
    await refusals.keyRefused({ ...who, address }, verdict.error.code);
    throw new KeywardError(verdict.error);
  }
  const { user_name: user, last_used_at: lastUsedAt } = verdict.value;
  if (!lastUsedAt || +company.now - Date.parse(lastUsedAt) >= NOTE_USE_EVERY) {
    await company.write((transaction) => noteUse(transaction, id, user));
  }
  return { user, device, address };
}

async function admitKey(
  { db, now, engine, accessOf }: Snapshot,
  key: StoredKey | undefined,
  secret: string,
  address: string,
): Promise<StoredKey> {
  const hash = fingerprint(secret);
  if (key?.secret_hash !== hash) fail('api-key-invalid');
  const user = await getDocument(db, { doctype: 'User', name: key.user_name });
  if (!user?.enabled) fail('api-key-invalid');
  // Whoever made the key has seen it, and must not gain by its user's promotion or outstay their own post.
  if (key.created_by !== user.name) {
    const maker = { access: accessOf(key.created_by), engine, now };
    const { ok } = await attempt(async () => guardCredentials(user, 'password', maker));
    if (!ok) fail('api-key-invalid');
  }
  if (!(await readAuthPolicy(db)).allowApiKeys) fail('api-keys-not-allowed');
  requireAllowedAddress(user, address);
  requireSignInHours(user, +now);
  return key;
}

/** An account that only a program uses must not look dormant, or someone will disable it. */
async function noteUse(transaction: Transaction, key: string, user: string): Promise<void> {
  const { db, now } = transaction;
  const time = now.toISOString();
  await db.updateTable('api_keys').set({ last_used_at: time }).where('id', '=', key).execute();
  const ref = { doctype: 'User', name: user };
  const noted = instantOf((await transaction.get(ref))?.lastActive, -Infinity);
  if (+now - noted >= NOTE_ACTIVITY_EVERY) await transaction.annotate(ref, { lastActive: time });
}
