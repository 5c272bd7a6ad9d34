import { withFormulas } from '../../commands/formulas.ts';
import { refOf } from '../../commands/links.ts';
import { targetOf } from '../../commands/policies/doc-share.ts';
import { RIGHTS } from '../../engine/rights.ts';
import type { DocumentCalls } from '../api/calls.ts';
import type { Seen } from '../api/documents.ts';
import { linkOptions } from '../queries/link-options.ts';
import { list } from '../queries/list.ts';
import { blank, open } from '../queries/open.ts';
import { needsPreparing, prepareSearch } from '../queries/search-index.ts';
import type { Session } from '../session/session.ts';
import { ensureHeld, fetchOlder, listOlder, mayBeOlder } from './older-documents.ts';
import { newName, save } from './save.ts';

export function documentCalls(session: Session, sync: () => Promise<void>): DocumentCalls {
  const { workspace, drafts, connection } = session;
  const onSeen = (type: 'submit' | 'cancel' | 'delete') => async (doc: Seen) => {
    await workspace.use((desk) => desk.run({ type, ...refOf(doc), base: doc.version ?? 0 }));
  };
  return {
    doctypes: () =>
      workspace.use(({ schema, access, company }) =>
        schema.doctypes.map((doctype) => ({
          ...doctype,
          rights: RIGHTS.filter((right) => access.canAny(right, doctype.name)),
          isPartial: company.isPartial(doctype.name),
        })),
      ),
    list: (query) =>
      workspace.use(async (desk) => {
        const page = await list(desk, query);
        // If that fails, a search makes the texts itself, and meets the cause.
        if (await needsPreparing(desk, query.doctype)) {
          prepareSearch(workspace, query.doctype).catch(() => {});
        }
        return page;
      }),
    listOlder: (query) => listOlder(session, query),
    async open(ref) {
      const held = await workspace.use(async (desk) =>
        (await mayBeOlder(desk, ref)) ? undefined : open(desk, ref),
      );
      if (held) return held;
      await fetchOlder(session, ref, sync);
      return workspace.use((desk) => open(desk, ref));
    },
    blank: (doctype) => workspace.use((desk) => blank(desk, doctype)),
    compute: (doctype, values) =>
      workspace.use((desk) => withFormulas(desk.schema, desk.doctype(doctype), values)),
    linkOptions: (query) => workspace.use((desk) => linkOptions(desk, query)),
    async save(request) {
      if (request.doctype === 'DocShare') {
        const shared = targetOf({ ...request.original, ...request.values });
        if (shared.name) await ensureHeld(session, shared, sync);
      }
      return workspace.use(async (desk) => {
        const { draft } = request;
        if (draft === undefined) return save(desk, request);
        // The work is saved, whatever becomes of its draft.
        const ref = await save(desk, request, (entry) => drafts.tie(draft, entry).catch(() => {}));
        await drafts.set(draft, undefined).catch(() => {});
        return ref;
      });
    },
    submit: onSeen('submit'),
    cancel: onSeen('cancel'),
    delete: onSeen('delete'),
    amend: (ref, typed) =>
      workspace.use(async (desk) => {
        const name = newName(desk, desk.doctype(ref.doctype), typed);
        await desk.run({ type: 'amend', ...refOf(ref), newName: name });
        return { doctype: ref.doctype, name };
      }),
    async rename(ref, typed) {
      const name = await workspace.use((desk) => newName(desk, desk.doctype(ref.doctype), typed));
      // The document itself may still be waiting in the outbox.
      await sync();
      await connection.post('command', {
        command: { type: 'rename', ...refOf(ref), newName: name },
      });
      await sync();
      return { doctype: ref.doctype, name };
    },
    async assign(ref, { owner, ownerTeam }) {
      await workspace.use((desk) => desk.run({ type: 'assign', ...refOf(ref), owner, ownerTeam }));
    },
  };
}
