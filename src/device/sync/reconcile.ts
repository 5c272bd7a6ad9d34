import type { Digest } from '../../protocol/digest.ts';
import { compareNames } from '../../protocol/name-order.ts';
import { HELD_PER_RECONCILE, type ReconcileRequest } from '../../protocol/pull.ts';
import type { Replica } from '../vault/replica.ts';
import type { PullOptions } from './pull.ts';

/** Reconciles doctypes in turn, and says how far it has come in documents. */
export async function reconcileAll(doctypes: readonly string[], options: PullOptions) {
  const sizes = await expectedSizes(doctypes, options);
  const total = sizes.reduce((sum, size) => sum + size, 0);
  let done = 0;
  options.onDocuments(done, total);
  for (const [index, doctype] of doctypes.entries()) {
    const size = sizes[index] ?? 0;
    await reconcile(doctype, options, (passed) =>
      options.onDocuments(done + Math.min(passed, size), total),
    );
    options.onDocuments((done += size), total);
  }
}

/** Counting costs the server a read, so what the device already holds is its own estimate. */
async function expectedSizes(doctypes: readonly string[], { session }: PullOptions) {
  const { shelves, syncedAt } = await session.workspace.useReplica(({ manifest }) => manifest);
  const unknown = doctypes.filter((doctype) => syncedAt === undefined || !shelves[doctype]?.count);
  const reply =
    unknown.length > 0 ? await session.connection.post('count', { doctypes: unknown }) : undefined;
  return doctypes.map((doctype) => reply?.counts[doctype] ?? shelves[doctype]?.count ?? 0);
}

/** Compares a doctype with the server's, a stretch of names at a time, and takes what differs. */
async function reconcile(
  doctype: string,
  options: PullOptions,
  onPassed: (documents: number) => void,
): Promise<void> {
  const { workspace, connection } = options.session;
  // Whatever arrives from here on lies behind the stretch being compared, so this list stays true.
  const names = await workspace.useReplica(async (replica) =>
    [...(await replica.shelf(doctype)).documents.keys()].toSorted(compareNames),
  );
  for (;;) {
    const request = await workspace.useReplica((replica) =>
      nextStretch(replica, doctype, names, options.digest),
    );
    const reply = request && (await connection.post('reconcile', request));
    if (!request || !reply || reply.outdated) return;
    const passed = await workspace.useReplica(async (replica) => {
      await replica.commit({
        manifest: { horizon: reply.horizon },
        put: reply.put,
        remove: reply.remove.map((name) => ({ doctype, name })),
        shelves: { [doctype]: { view: request.view, reconcileAfter: reply.next ?? undefined } },
      });
      const held = [...(await replica.shelf(doctype)).documents.keys()];
      const { next } = reply;
      return held.filter((name) => next === null || compareNames(name, next) <= 0).length;
    });
    onPassed(passed);
    options.onCheckpoint(reply.put.length);
  }
}

async function nextStretch(
  replica: Replica,
  doctype: string,
  names: readonly string[],
  digest: Digest,
): Promise<ReconcileRequest | undefined> {
  const { documents } = await replica.shelf(doctype);
  const { view, reconcileAfter: after } = replica.manifest.shelves[doctype] ?? {};
  if (view === undefined || after === undefined) return undefined;
  const ahead = names.filter((name) => compareNames(name, after) > 0 && documents.has(name));
  const held = ahead
    .slice(0, HELD_PER_RECONCILE)
    .map((name): [string, string] => [name, digest(documents.get(name))]);
  const { horizon } = replica.manifest;
  return { doctype, view, horizon, after, held, toEnd: held.length === ahead.length };
}
