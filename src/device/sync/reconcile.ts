import type { Digest } from '../../protocol/digest.ts';
import { compareNames } from '../../protocol/name-order.ts';
import { HELD_PER_RECONCILE, type ReconcileRequest } from '../../protocol/pull.ts';
import type { Replica } from '../vault/replica.ts';
import type { PullOptions } from './pull.ts';

/** Compares a doctype with the server's, a stretch of names at a time, and takes what differs. */
export async function reconcile(doctype: string, options: PullOptions): Promise<void> {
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
    await workspace.useReplica((replica) =>
      replica.commit({
        manifest: { horizon: reply.horizon },
        put: reply.put,
        remove: reply.remove.map((name) => ({ doctype, name })),
        shelves: { [doctype]: { view: request.view, reconcileAfter: reply.next ?? undefined } },
      }),
    );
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
