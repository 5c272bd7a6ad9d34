/** What a full device has left on the server. */
import { refOf } from '../../commands/links.ts';
import type { Ref } from '../../engine/document.ts';
import { viewOf } from '../../engine/view.ts';
import { fail } from '../../errors/failure.ts';
import type { OlderPage, OlderQuery } from '../api/documents.ts';
import { filtersOf } from '../queries/ranked.ts';
import { titlesIn } from '../queries/titles.ts';
import type { Session } from '../session/session.ts';
import { pin, toRecheck } from '../sync/window.ts';
import type { Desk } from '../workspace/desk.ts';

export async function listOlder(session: Session, query: OlderQuery): Promise<OlderPage> {
  const { workspace, connection } = session;
  const floor = await workspace.use((desk) => {
    const { name } = desk.doctype(query.doctype);
    return desk.company.isPartial(name) ? desk.replica.manifest.window?.floor : 0;
  });
  if (!floor) return { rows: [], titles: {} };
  const { documents, next } = await connection.post('older', {
    doctype: query.doctype,
    before: query.from ?? floor,
    search: query.search,
    filters: filtersOf(query).flat(),
  });
  return workspace.use(async (desk) => {
    const views = documents.flatMap((doc) => viewOf(desk.access, doc) ?? []);
    return {
      rows: views.map((doc) => ({ doc, isPending: desk.company.isPending(doc) })),
      titles: await titlesIn(desk, views),
      next: next ?? undefined,
    };
  });
}

/** Whether a document is missing here only for its age, as far as the device can tell. */
async function mayBeOlder({ company, replica }: Desk, ref: Ref): Promise<boolean> {
  if (!company.isPartial(ref.doctype) || company.isPending(ref)) return false;
  const isPinned = replica.manifest.pinned?.some((each) => isSame(each, ref));
  return !isPinned && (await company.get(ref)) === undefined;
}

/** Brings it with a pull, so that it is then kept up to date, and taken away, like any other. */
async function fetchOlder(session: Session, ref: Ref, sync: () => Promise<void>) {
  await pin(session, [ref]);
  await sync();
  const manifest = await session.workspace.useReplica((replica) => replica.manifest);
  if (manifest.window?.floor && toRecheck(manifest).some((each) => isSame(each, ref))) {
    fail('only-on-server', refOf(ref));
  }
}

/** Like `workspace.use`, for work on one document, which its user need not have opened first. */
export type OnDocument = <Value>(
  ref: Ref | undefined,
  work: (desk: Desk) => Value | Promise<Value>,
) => Promise<Value>;

export function fetchingOlder(session: Session, sync: () => Promise<void>): OnDocument {
  const { workspace } = session;
  return async (ref, work) => {
    if (!ref) return workspace.use(work);
    const done = await workspace.use(async (desk) =>
      (await mayBeOlder(desk, ref)) ? undefined : { value: await work(desk) },
    );
    if (done) return done.value;
    await fetchOlder(session, ref, sync);
    return workspace.use(work);
  };
}

function isSame(a: Ref, b: Ref): boolean {
  return a.doctype === b.doctype && a.name === b.name;
}
