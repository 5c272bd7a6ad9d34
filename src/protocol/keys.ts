declare const purpose: unique symbol;

/** An AES-GCM key that the type checker keeps to one purpose. */
export type Key<Purpose extends string> = CryptoKey & { readonly [purpose]: Purpose };

/** Shared by one user's enrolment on one device and the server. It seals that user's outbox. */
export type EnrolmentKey = Key<'enrolment'>;

/** The key cannot be read back out, by this code or any other. */
export async function importKey<Purpose extends string>(bytes: Uint8Array): Promise<Key<Purpose>> {
  const raw = Uint8Array.from(bytes);
  const key = await crypto.subtle.importKey('raw', raw, 'AES-GCM', false, ['encrypt', 'decrypt']);
  return key as Key<Purpose>;
}

export function randomBytes(length: number): Uint8Array<ArrayBuffer> {
  return crypto.getRandomValues(new Uint8Array(length));
}
