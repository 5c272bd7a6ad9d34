import type { Context } from '../../commands/context.ts';
import { OPEN_REQUESTS } from '../../commands/links.ts';
import { adviceOn, mayGrantAnything } from '../../commands/requests/advice.ts';
import { type Case, caseOf } from '../../commands/requests/case.ts';
import { runCommand } from '../../commands/run-command.ts';
import { OVERSIGHT } from '../../doctypes/built-in/oversight-settings.ts';
import type { UserAccess } from '../../engine/access.ts';
import type { Document } from '../../engine/document.ts';
import type { Incoming } from '../../protocol/oversight.ts';
import type { Caller } from '../auth/sessions.ts';
import type { Snapshot } from '../company/company.ts';
import { storedState } from '../company/stored-state.ts';
import { parseDocument } from '../storage/documents.ts';
import type { Db } from '../storage/tables.ts';

/** The rest follow as these are answered, which bounds the size of a pull. */
const MOST_SENT = 100;

interface Known {
  readonly stamp: string;
  readonly incoming: Incoming | undefined;
}

/** By request. An access is replaced whenever anyone's rights change, and its advice goes with it. */
const known = new WeakMap<UserAccess, Map<string, Known>>();

/**
 * The open requests that the caller could grant, oldest first. Only the server knows the asker's
 * rights, so it works out the grants here, and the device can then answer offline.
 * The snapshot must still hold the engine.
 */
export async function incomingFor(snapshot: Snapshot, caller: Caller): Promise<Incoming[]> {
  const { db, engine, head, now } = snapshot;
  const access = snapshot.accessOf(caller.user);
  const requests = await openRequests(db, access);
  if (requests.length === 0) return [];
  const context: Context = {
    state: storedState(db, caller.enrolment.id),
    engine,
    access,
    author: caller.user,
    seriesPart: caller.enrolment.series_part,
    seen: head.position,
    secrets: {},
    now,
  };
  const pairs = (await context.state.get(OVERSIGHT))?.version;

  const found = new Map<string, Known>();
  const sent: Incoming[] = [];
  for (const request of requests) {
    const asked = await caseOf(request, context);
    const stamp = [request.version, asked.doc?.version, asked.asker.validUntil, pairs].join();
    const earlier = known.get(access)?.get(request.name);
    const incoming =
      earlier?.stamp === stamp ? earlier.incoming : await asIncoming(request, asked, context);
    found.set(request.name, { stamp, incoming });
    if (incoming && sent.push(incoming) === MOST_SENT) break;
  }
  known.set(access, found);
  return sent;
}

async function asIncoming(request: Document, asked: Case, context: Context) {
  const advice = await adviceOn(asked, context, runCommand);
  return advice && { request: { ...request, docName: asked.doc?.name ?? request.docName }, advice };
}

async function openRequests(db: Db, access: UserAccess): Promise<Document[]> {
  if (access.profile.status !== 'member' || !mayGrantAnything(access)) return [];
  const rows = await db
    .selectFrom('links')
    .innerJoin('documents', (join) =>
      join
        .onRef('documents.doctype', '=', 'links.doctype')
        .onRef('documents.name', '=', 'links.name'),
    )
    .select('data')
    .where('to_doctype', '=', OPEN_REQUESTS)
    .execute();
  return rows
    .map(({ data }) => parseDocument(data))
    .toSorted((a, b) => (a.version ?? 0) - (b.version ?? 0));
}
