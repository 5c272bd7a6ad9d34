import { type Digest, EMPTY_CHECKSUM, addDigest } from '../../protocol/digest.ts';
import type { Workspace } from '../workspace/workspace.ts';

/** As many as are digested in about 25 ms, after which other calls have their turn. */
const PAGES_PER_TURN = 20;

/** Sends back to be reconciled whatever no longer adds up to the server's checksum. */
export async function markDrift(
  workspace: Workspace,
  checksums: Readonly<Record<string, string>>,
  digest: Digest,
): Promise<void> {
  const shelves = await workspace.useReplica(async (replica) => {
    const found = [];
    for (const doctype of Object.keys(checksums)) {
      found.push({ doctype, pages: (await replica.shelf(doctype)).pages });
    }
    return found;
  });
  for (const { doctype, pages } of shelves) {
    let sum = EMPTY_CHECKSUM;
    for (const [index, page] of pages.entries()) {
      sum = page.map(digest).reduce(addDigest, sum);
      if ((index + 1) % PAGES_PER_TURN === 0) await workspace.useReplica(() => {});
    }
    if (sum === checksums[doctype]) continue;
    await workspace.useReplica(async (replica) => {
      const entry = replica.manifest.shelves[doctype];
      if (!entry || entry.reconcileAfter !== undefined) return;
      await replica.commit({ shelves: { [doctype]: { view: entry.view, reconcileAfter: '' } } });
    });
  }
}
