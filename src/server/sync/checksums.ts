import { type Digest, EMPTY_CHECKSUM, addDigest } from '../../protocol/digest.ts';
import { sentCopy } from '../activity/sent-copy.ts';
import { scanVisible } from '../storage/scan-visible.ts';
import type { Db } from '../storage/tables.ts';
import type { Held } from './news.ts';

/** What each doctype adds up to on a device that is up to date. It reads all that the device holds. */
export async function checksumsOf(db: Db, { access, doctypes, cuts }: Held, digest: Digest) {
  const sums: Record<string, string> = {};
  for (const doctype of doctypes) {
    let sum = EMPTY_CHECKSUM;
    for await (const batch of scanVisible(db, access, doctype, { cut: cuts.get(doctype) })) {
      const copies = batch.flatMap((stored) => sentCopy(access, stored) ?? []);
      sum = copies.map(digest).reduce(addDigest, sum);
    }
    sums[doctype] = sum;
  }
  return sums;
}
