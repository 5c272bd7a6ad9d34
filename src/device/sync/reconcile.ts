import type { Digest } from '../../protocol/digest.ts';
import { compareNames } from '../../protocol/name-order.ts';
import { HELD_PER_RECONCILE, type ReconcileRequest } from '../../protocol/pull.ts';
import type { Replica } from '../vault/replica.ts';
import type { PullOptions } from './pull.ts';
import { windowWith } from './window.ts';

/** Reconciles doctypes in turn, and says how far it has come in the documents that were counted. */
export async function reconcileAll(
  doctypes: readonly string[],
  counts: Readonly<Record<string, number>>,
  options: PullOptions,
): Promise<void> {
  const total = doctypes.reduce((sum, doctype) => sum + (counts[doctype] ?? 0), 0);
  let done = 0;
  options.onDocuments(done, total);
  for (const doctype of doctypes) {
    const size = counts[doctype] ?? 0;
    await reconcile(doctype, options, (passed) =>
      options.onDocuments(done + Math.min(passed, size), total),
    );
    options.onDocuments((done += size), total);
  }
}

/** Compares a doctype with the server's, a stretch of names at a time, and takes what differs. */
async function reconcile(
  doctype: string,
  options: PullOptions,
  onPassed: (documents: number) => void,
): Promise<void> {
  const { workspace, connection } = options.session;
  // Whatever arrives from here on lies behind the stretch being compared, so this list stays true.
  let ahead = await workspace.useReplica(async (replica) => {
    const names = (await replica.shelf(doctype)).names.toSorted(compareNames);
    return beyond(replica.manifest.shelves[doctype]?.reconcileAfter ?? '', names);
  });
  for (;;) {
    const request = await workspace.useReplica((replica) =>
      nextStretch(replica, doctype, ahead, options.digest),
    );
    const reply = request && (await connection.post('reconcile', request));
    if (!request || !reply || reply.outdated) return;
    const { next, put, horizon } = reply;
    const entry = { view: request.view, reconcileAfter: next ?? undefined };
    const held = await workspace.useReplica(async (replica) => {
      await replica.commit({
        manifest: { horizon },
        put,
        remove: reply.remove.map((name) => ({ doctype, name })),
        // Until its end, a shelf that was partial still is.
        shelves: { [doctype]: next === null ? { ...entry, isPartial: reply.isPartial } : entry },
      });
      return replica.manifest.shelves[doctype]?.count ?? 0;
    });
    ahead = next === null ? [] : beyond(next, ahead);
    onPassed(held - ahead.length);
    options.onCheckpoint(put.length);
    if (next === null) return;
  }
}

function beyond(name: string, sorted: readonly string[]): string[] {
  const first = sorted.findIndex((each) => compareNames(each, name) > 0);
  return first === -1 ? [] : sorted.slice(first);
}

async function nextStretch(
  replica: Replica,
  doctype: string,
  ahead: readonly string[],
  digest: Digest,
): Promise<ReconcileRequest | undefined> {
  const shelf = await replica.shelf(doctype);
  const { manifest } = replica;
  const { view, reconcileAfter: after } = manifest.shelves[doctype] ?? {};
  if (view === undefined || after === undefined) return undefined;
  const held = ahead
    .slice(0, HELD_PER_RECONCILE)
    .map((name): [string, string] => [name, digest(shelf.get(name) ?? null)]);
  const { horizon } = manifest;
  const window = windowWith(manifest.pinned, manifest);
  return { doctype, view, window, horizon, after, held, toEnd: held.length === ahead.length };
}
