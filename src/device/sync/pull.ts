import type { Digest } from '../../protocol/digest.ts';
import type { PullReply, PullRequest } from '../../protocol/pull.ts';
import { withNews } from '../../protocol/trail.ts';
import type { Session } from '../session/session.ts';
import type { Manifest } from '../vault/manifest.ts';
import type { Checkpoint, Replica } from '../vault/replica.ts';
import { markDrift } from './drift.ts';
import { reconcileAll } from './reconcile.ts';
import { reportCopy } from './report-copy.ts';
import { scrubDrafts } from './scrub-drafts.ts';
import { isOutgrown, pinMissing, survey, toRecheck, windowWith } from './window.ts';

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
  const { session } = options;
  const { workspace, connection } = session;
  let mustVerify = options.verify;
  let untold = 0;
  /** From a survey that no reconcile has followed yet. */
  let counts: Readonly<Record<string, number>> | undefined;
  for (;;) {
    const before = await workspace.useReplica(({ manifest }) => manifest);
    const isDue = Math.abs(options.now() - (before.verifiedAt ?? options.now())) > VERIFY_EVERY;
    const request = requestFor(before, mustVerify || isDue);
    const reply = await connection.post('pull', request);
    if (reply.forked) await session.services.events.deliverAgain();
    await workspace.useReplica((replica) =>
      replica.commit(checkpointOf(request, reply, replica, options.now())),
    );
    if (reply.checksums) await markDrift(workspace, reply.checksums, options.digest);
    untold += reply.put.length;
    if (!reply.more || reply.received - before.settled < LONG_OUTBOX) {
      options.onCheckpoint(untold);
      untold = 0;
    }
    mustVerify &&= !reply.checksums;

    const after = await workspace.useReplica(({ manifest }) => manifest);
    const unreconciled = reply.more ? [] : unreconciledIn(after.shelves);
    if (!counts && (unreconciled.length > 0 || isOutgrown(after))) {
      const surveyed = await survey(session, unreconciled);
      counts = surveyed.counts;
      if (surveyed.hasMoved) continue;
    }
    if (reply.more) continue;
    if (unreconciled.length > 0) {
      await reconcileAll(unreconciled, counts ?? {}, options);
      counts = undefined;
      continue;
    }
    // A draft goes with its document, so that must not be missing for its age alone.
    if (await pinMissing(session)) continue;
    await scrubDrafts(session);
    return reportCopy(session, reply.awaitsReport ?? false, options.now());
  }
}

function requestFor(manifest: Manifest, verify: boolean): PullRequest {
  const { cursor, horizon, shelves, digests, dismissed } = manifest;
  const views = Object.entries(shelves).map(([doctype, { view }]) => [doctype, view]);
  const window = windowWith(manifest.wanted, manifest);
  return {
    cursor,
    horizon,
    views: Object.fromEntries(views),
    window,
    recheck: window && toRecheck(manifest),
    ...digests,
    dismissed: dismissed?.slice(),
    verify,
  };
}

function checkpointOf(
  request: PullRequest,
  reply: PullReply,
  { manifest, parts }: Replica,
  now: number,
): Checkpoint {
  const { notices, trail } = reply;
  const { cursor, horizon, toReview, user, schema, inputs, problems, put, remove } = reply;
  const dropped = Object.keys(manifest.shelves).filter((doctype) => !(doctype in reply.views));
  const outdated = Object.entries(reply.views)
    .filter(([doctype, view]) => reply.forked || manifest.shelves[doctype]?.view !== view)
    .map(([doctype, view]) => {
      const isPartial = reply.partial.includes(doctype) || manifest.shelves[doctype]?.isPartial;
      return [doctype, { view, isPartial, reconcileAfter: '' }] as const;
    });
  const unfinished = unreconciledIn(manifest.shelves).filter((doctype) => doctype in reply.views);
  // Saves stay laid over the documents until those are sure to include them.
  const isComplete = !reply.more && outdated.length + unfinished.length === 0;
  // The settings say how large the window is, so the next survey is due at once.
  const isResized = put.some(({ doctype }) => doctype === 'SystemSettings');
  return {
    put,
    remove,
    shelves: Object.fromEntries([...dropped.map((doctype) => [doctype, null]), ...outdated]),
    manifest: {
      cursor,
      horizon,
      window: manifest.window && isResized ? { ...manifest.window, most: 0 } : manifest.window,
      pinned: request.window?.pins,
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

function unreconciledIn(shelves: Replica['manifest']['shelves']): string[] {
  return Object.keys(shelves).filter((doctype) => shelves[doctype]?.reconcileAfter !== undefined);
}
