import { instantOf } from './period.ts';
import type { ShareRecord } from './records.ts';
import { type Mask, READ, WRITE, bitOf, withImplied } from './rights.ts';

/** Any flag gives read and select; submit also gives write. */
export function rightsOfShare(share: ShareRecord): Mask {
  const given =
    (share.readAccess ? READ : 0) |
    (share.writeAccess ? WRITE : 0) |
    (share.shareAccess ? bitOf('share') : 0) |
    (share.submitAccess ? bitOf('submit') | WRITE : 0);
  return given === 0 ? 0 : withImplied(given | READ);
}

const expiries = new WeakMap<ShareRecord, number>();

/** Parsed once: a share to everyone is part of every user's access. */
export function expiryOf(share: ShareRecord): number {
  if (share.expiresAt === undefined) return Infinity;
  const expiry = expiries.get(share) ?? instantOf(share.expiresAt, Infinity);
  expiries.set(share, expiry);
  return expiry;
}

export function isUnexpired(share: ShareRecord, now: number): boolean {
  return now < expiryOf(share);
}
