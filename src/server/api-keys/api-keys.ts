import { randomBytes } from 'node:crypto';
import { fail } from '../../errors/failure.ts';
import type { RequestOf } from '../../protocol/routes.ts';
import { randomToken } from '../../protocol/seal.ts';
import type { ApiKeyInfo, ApiKeyPair, CredentialsInfo } from '../../protocol/ways-in.ts';
import { type Caller, attributionOf } from '../auth/sessions.ts';
import { fingerprint } from '../auth/fingerprint.ts';
import type { Company } from '../company/company.ts';
import { passwordBasis } from '../mail/links.ts';
import { queueMail } from '../mail/queue.ts';
import { accountInReach } from '../onboarding/credential-right.ts';
import type { Db } from '../storage/tables.ts';
import { dropApiKeys } from './drop-keys.ts';

export interface ApiKeyTables {
  api_keys: {
    /** The public half of the pair. */
    id: string;
    user_name: string;
    secret_hash: string;
    label: string | null;
    created_at: string;
    created_by: string;
    last_used_at: string | null;
  };
}

const KEYS_PER_USER = 10;

export function credentialsOf(
  company: Company,
  { user }: RequestOf<'credentials'>,
  caller: Caller,
): Promise<CredentialsInfo> {
  return company.write(async (transaction) => {
    await accountInReach(transaction, user, caller);
    return {
      hasPassword: (await passwordBasis(transaction.db, user)) !== '',
      allowApiKeys: (await transaction.authPolicy()).allowApiKeys,
      apiKeys: await keysOf(transaction.db, user),
    };
  });
}

/** The reply is the only place where the secret ever appears. */
export function generateApiKey(
  company: Company,
  { user, label }: RequestOf<'generate-api-key'>,
  caller: Caller,
): Promise<ApiKeyPair> {
  return company.write(async (transaction) => {
    const { db, now } = transaction;
    if (!(await transaction.authPolicy()).allowApiKeys) fail('api-keys-not-allowed');
    if (!(await accountInReach(transaction, user, caller)).enabled) fail('user-disabled', { user });
    if ((await keysOf(db, user)).length >= KEYS_PER_USER) {
      fail('too-many-api-keys', { limit: KEYS_PER_USER });
    }
    const pair = { apiKey: randomBytes(8).toString('hex'), apiSecret: randomToken() };
    await db
      .insertInto('api_keys')
      .values({
        id: pair.apiKey,
        user_name: user,
        secret_hash: fingerprint(pair.apiSecret),
        label: label?.trim() || null,
        created_at: now.toISOString(),
        created_by: caller.user,
        last_used_at: null,
      })
      .execute();
    await transaction.audit({
      ...attributionOf(caller),
      action: 'api-key-made',
      doctype: 'User',
      name: user,
      fields: [{ field: 'apiKey', before: null, after: pair.apiKey }],
    });
    await queueMail(transaction, user, { kind: 'api-key' });
    return pair;
  });
}

export async function revokeApiKeys(
  company: Company,
  { user, apiKey }: RequestOf<'revoke-api-keys'>,
  caller: Caller,
): Promise<void> {
  await company.write(async (transaction) => {
    await accountInReach(transaction, user, caller);
    await dropApiKeys(transaction, user, attributionOf(caller), apiKey);
  });
}

function keysOf(db: Db, user: string): Promise<ApiKeyInfo[]> {
  return db
    .selectFrom('api_keys')
    .select(['id as apiKey', 'label', 'created_at as createdAt', 'created_by as createdBy'])
    .select('last_used_at as lastUsedAt')
    .where('user_name', '=', user)
    .orderBy('created_at')
    .execute();
}
