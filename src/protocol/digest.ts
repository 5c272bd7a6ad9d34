import { createXXHash64 } from 'hash-wasm';

/** A fast fingerprint of a value's JSON. It finds differences, and keeps no secret. */
export type Digest = (value: unknown) => string;

export async function createDigest(): Promise<Digest> {
  const hasher = await createXXHash64();
  return (value) => hasher.init().update(JSON.stringify(value)).digest();
}

/** Sums digests, so that the order of the documents does not matter. */
export function addDigest(checksum: string, digest: string): string {
  return BigInt.asUintN(64, BigInt(`0x${checksum}`) + BigInt(`0x${digest}`)).toString(16);
}

export const EMPTY_CHECKSUM = '0';
