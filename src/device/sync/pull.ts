import { type Digest, EMPTY_CHECKSUM, addDigest } from '../../protocol/digest.ts';
import type { PullReply } from '../../protocol/pull.ts';
import { withNews } from '../../protocol/trail.ts';
import type { Session } from '../session/session.ts';
import type { Checkpoint, Replica } from '../vault/replica.ts';
import { reconcileAll } from './reconcile.ts';
import { reportCopy } from './report-copy.ts';
import { scrubDrafts } from './scrub-drafts.ts';

export interface PullOptions {
  readonly session: Session;
  readonly digest: Digest;
  /** Compares checksums even if that is not due. */
  readonly verify: boolean;
  now(): number;
  onCheckpoint(documents: number): void;
  /** While whole doctypes are compared: how many of their documents are in step with the server. */
  onDocuments(done: number, total: number): void;
}

const VERIFY_EVERY = 24 * 3_600_000;
/** Showing a page replays the outbox over it. Past this many entries, as after an import, only the last is shown. */
const LONG_OUTBOX = 500;

/** Brings the replica up to date. Each step is stored with its cursor, so a cut loses only that step. */
export async function pullAll(options: PullOptions): Promise<void> {
  const { workspace, connection } = options.session;
  let mustVerify = options.verify;
  let untold = 0;
  for (;;) {
    const manifest = await workspace.useReplica((replica) => replica.manifest);
    const views = Object.entries(manifest.shelves).map(([doctype, { view }]) => [doctype, view]);
    const { verifiedAt = options.now(), digests } = manifest;
    const reply = await connection.post('pull', {
      cursor: manifest.cursor,
      horizon: manifest.horizon,
      views: Object.fromEntries(views),
      schema: digests.schema,
      inputs: digests.inputs,
      problems: digests.problems,
      incoming: digests.incoming,
      notices: digests.notices,
      trail: digests.trail,
      dismissed: manifest.dismissed?.slice(),
      verify: mustVerify || Math.abs(options.now() - verifiedAt) > VERIFY_EVERY,
    });
    if (reply.forked) await options.session.services.events.deliverAgain();
    const unreconciled = await workspace.useReplica(async (replica) => {
      await replica.commit(checkpointOf(reply, replica, options));
      if (reply.checksums) await markDrift(replica, reply.checksums, options);
      return unreconciledIn(replica.manifest.shelves);
    });
    untold += reply.put.length;
    if (!reply.more || reply.received - manifest.settled < LONG_OUTBOX) {
      options.onCheckpoint(untold);
      untold = 0;
    }
    mustVerify &&= !reply.checksums;
    if (reply.more) continue;
    if (unreconciled.length > 0) {
      await reconcileAll(unreconciled, options);
      continue;
    }
    await scrubDrafts(options.session);
    return reportCopy(options.session, reply.awaitsReport ?? false, options.now());
  }
}

function checkpointOf(
  reply: PullReply,
  { manifest, parts }: Replica,
  options: PullOptions,
): Checkpoint {
  const { notices, trail } = reply;
  const { cursor, horizon, toReview, user, schema, inputs, problems, put, remove } = reply;
  const dropped = Object.keys(manifest.shelves).filter((doctype) => !(doctype in reply.views));
  const outdated = Object.entries(reply.views)
    .filter(([doctype, view]) => reply.forked || manifest.shelves[doctype]?.view !== view)
    .map(([doctype, view]) => [doctype, { view, reconcileAfter: '' }] as const);
  const unfinished = unreconciledIn(manifest.shelves).filter((doctype) => doctype in reply.views);
  // Saves stay laid over the documents until those are sure to include them.
  const isComplete = !reply.more && outdated.length + unfinished.length === 0;
  const now = options.now();
  return {
    put,
    remove,
    shelves: Object.fromEntries([...dropped.map((doctype) => [doctype, null]), ...outdated]),
    manifest: {
      cursor,
      horizon,
      toReview,
      dismissed: manifest.dismissed?.filter(
        (id) => !notices || notices.list.some((each) => each.id === id),
      ),
      user,
      settled: isComplete ? reply.received : Math.min(reply.received, manifest.settled),
      syncedAt: isComplete ? now : manifest.syncedAt,
      verifiedAt: reply.checksums ? now : (manifest.verifiedAt ?? now),
    },
    parts: {
      schema: schema && { digest: schema.digest, value: schema.doctypes },
      inputs: inputs && { digest: inputs.digest, value: inputs.records },
      incoming: reply.incoming && { digest: reply.incoming.digest, value: reply.incoming.list },
      notices: notices && { digest: notices.digest, value: notices.list },
      trail: trail && { digest: trail.digest, value: withNews(parts.trail, trail) },
      problems:
        isComplete && problems ? { digest: problems.digest, value: problems.list } : undefined,
    },
  };
}

/** Sends back to be reconciled whatever no longer adds up to the server's checksum. */
async function markDrift(
  replica: Replica,
  checksums: Readonly<Record<string, string>>,
  { digest }: PullOptions,
): Promise<void> {
  for (const [doctype, expected] of Object.entries(checksums)) {
    const { documents } = await replica.shelf(doctype);
    const entry = replica.manifest.shelves[doctype];
    const sum = [...documents.values()].map(digest).reduce(addDigest, EMPTY_CHECKSUM);
    if (!entry || entry.reconcileAfter !== undefined || sum === expected) continue;
    await replica.commit({ shelves: { [doctype]: { view: entry.view, reconcileAfter: '' } } });
  }
}

function unreconciledIn(shelves: Replica['manifest']['shelves']): string[] {
  return Object.keys(shelves).filter((doctype) => shelves[doctype]?.reconcileAfter !== undefined);
}
