import { argon2id } from 'hash-wasm';
import { type Key, importKey, randomBytes } from '../../protocol/keys.ts';
import type { Platform } from '../platform.ts';
import type { VaultKey } from '../vault/vault.ts';

/** A vault's key under a password. Its cost is stored with it, so the cost can rise later. */
export interface PasswordWrap {
  readonly memory: number;
  readonly passes: number;
  readonly salt: Uint8Array;
  readonly iv: Uint8Array<ArrayBuffer>;
  readonly wrapped: ArrayBuffer;
}

export async function wrapWithPassword(
  vaultKey: Uint8Array,
  password: string,
  cost: Platform['argon2'],
): Promise<PasswordWrap> {
  const parameters = { ...cost, salt: randomBytes(16), iv: randomBytes(12) };
  const key = await keyFrom(password, parameters);
  const cipher = { name: 'AES-GCM', iv: parameters.iv };
  return {
    ...parameters,
    wrapped: await crypto.subtle.encrypt(cipher, key, Uint8Array.from(vaultKey)),
  };
}

/** Unlocking is decrypting: a wrong password gives no key, and there is no flag to flip. */
export async function unwrapWithPassword(
  wrap: PasswordWrap,
  password: string,
): Promise<VaultKey | undefined> {
  if (password === '') return undefined;
  const key = await keyFrom(password, wrap);
  const cipher = { name: 'AES-GCM', iv: wrap.iv };
  const bytes = await crypto.subtle.decrypt(cipher, key, wrap.wrapped).catch(() => undefined);
  return bytes && importKey(new Uint8Array(bytes));
}

async function keyFrom(
  password: string,
  { memory, passes, salt }: Omit<PasswordWrap, 'wrapped'>,
): Promise<Key<'password'>> {
  const bytes = await argon2id({
    password: password.normalize('NFKC'),
    salt,
    memorySize: memory,
    iterations: passes,
    parallelism: 1,
    hashLength: 32,
    outputType: 'binary',
  });
  return importKey(bytes);
}
