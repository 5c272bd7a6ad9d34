import { importKey, randomBytes } from '../../protocol/keys.ts';
import type { PasskeyRef } from '../../protocol/passkeys.ts';
import type { VaultKey } from '../vault/vault.ts';

/** A vault's key under a passkey's PRF output. */
interface PasskeyWrap {
  readonly salt: Uint8Array<ArrayBuffer>;
  readonly iv: Uint8Array<ArrayBuffer>;
  readonly wrapped: ArrayBuffer;
}

/** A passkey that has been used on this device. */
export interface LocalPasskey extends PasskeyRef {
  readonly isPlatform: boolean;
  /** Only once an assertion has really returned a key. Without it, the server must help. */
  readonly wrap?: PasskeyWrap;
}

export async function wrapWithPasskey(vaultKey: Uint8Array, prf: Uint8Array): Promise<PasskeyWrap> {
  const [salt, iv] = [randomBytes(16), randomBytes(12)];
  const key = await keyFrom(prf, salt);
  const wrapped = await crypto.subtle.encrypt(
    { name: 'AES-GCM', iv },
    key,
    Uint8Array.from(vaultKey),
  );
  return { salt, iv, wrapped };
}

export async function unwrapWithPasskey(
  { salt, iv, wrapped }: PasskeyWrap,
  prf: Uint8Array,
): Promise<VaultKey | undefined> {
  const key = await keyFrom(prf, salt);
  const bytes = await crypto.subtle
    .decrypt({ name: 'AES-GCM', iv }, key, wrapped)
    .catch(() => undefined);
  return bytes && importKey(new Uint8Array(bytes));
}

async function keyFrom(prf: Uint8Array, salt: PasskeyWrap['salt']): Promise<CryptoKey> {
  const material = await crypto.subtle.importKey('raw', Uint8Array.from(prf), 'HKDF', false, [
    'deriveKey',
  ]);
  const info = new TextEncoder().encode('keyward vault wrap');
  return crypto.subtle.deriveKey(
    { name: 'HKDF', hash: 'SHA-256', salt, info },
    material,
    { name: 'AES-GCM', length: 256 },
    false,
    ['encrypt', 'decrypt'],
  );
}
