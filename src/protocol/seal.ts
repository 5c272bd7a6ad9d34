import { CompactEncrypt, type JWK, base64url, compactDecrypt, errors, importJWK } from 'jose';
import { randomBytes } from './keys.ts';

/** Named in the authenticated header, so that what was sealed for one use fails at another. */
export type Purpose =
  'entry' | 'event' | 'counters' | 'resume' | 'session' | 'passkey' | 'ticket' | 'secrets';

const CIPHER = 'A256GCM';

/** A value as a compact JWE that only holders of the key can read, or could have made. */
export function seal(value: unknown, purpose: Purpose, key: CryptoKey): Promise<string> {
  return encrypt(value, purpose, 'dir', key);
}

/** Undefined when the text is damaged, or was sealed with another key or for another purpose. */
export function unseal(sealed: string, purpose: Purpose, key: CryptoKey): Promise<unknown> {
  return decrypt(sealed, purpose, 'dir', key);
}

/** Sealed to the server's public key: not even the device that wrote it can read it again. */
export async function sealForServer(value: unknown, publicKey: JWK): Promise<string> {
  return encrypt(value, 'secrets', 'ECDH-ES', await importJWK(publicKey, 'ECDH-ES'));
}

export async function unsealAsServer(sealed: string, privateKey: JWK): Promise<unknown> {
  return decrypt(sealed, 'secrets', 'ECDH-ES', await importJWK(privateKey, 'ECDH-ES'));
}

export function randomToken(): string {
  return base64url.encode(randomBytes(32));
}

function encrypt(value: unknown, purpose: Purpose, alg: string, key: CryptoKey | Uint8Array) {
  return new CompactEncrypt(new TextEncoder().encode(JSON.stringify(value)))
    .setProtectedHeader({ alg, enc: CIPHER, typ: purpose })
    .encrypt(key);
}

async function decrypt(sealed: string, purpose: Purpose, alg: string, key: CryptoKey | Uint8Array) {
  try {
    const { plaintext, protectedHeader } = await compactDecrypt(sealed, key, {
      keyManagementAlgorithms: [alg],
      contentEncryptionAlgorithms: [CIPHER],
    });
    if (protectedHeader.typ !== purpose) return undefined;
    return JSON.parse(new TextDecoder().decode(plaintext)) as unknown;
  } catch (error) {
    const kinds = [errors.JOSEError, SyntaxError, TypeError, DOMException];
    if (kinds.some((kind) => error instanceof kind)) return undefined;
    throw error;
  }
}
