import { withFormulas } from '../../commands/formulas.ts';
import { refOf } from '../../commands/links.ts';
import { targetOf } from '../../commands/policies/doc-share.ts';
import type { Ref } from '../../engine/document.ts';
import { RIGHTS } from '../../engine/rights.ts';
import type { DocumentCalls } from '../api/calls.ts';
import type { SaveRequest, Seen } from '../api/documents.ts';
import { linkOptions } from '../queries/link-options.ts';
import { list } from '../queries/list.ts';
import { blank, open } from '../queries/open.ts';
import { needsPreparing, prepareSearch } from '../queries/search-index.ts';
import type { Session } from '../session/session.ts';
import { type OnDocument, listOlder } from './older-documents.ts';
import { newName, save } from './save.ts';

export function documentCalls(
  session: Session,
  sync: () => Promise<void>,
  onDocument: OnDocument,
): DocumentCalls {
  const { workspace, drafts, connection } = session;
  const onSeen = (type: 'submit' | 'cancel' | 'delete') => async (doc: Seen) => {
    await onDocument(doc, (desk) => desk.run({ type, ...refOf(doc), base: doc.version ?? 0 }));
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
    open: (ref) => onDocument(ref, (desk) => open(desk, ref)),
    blank: (doctype) => workspace.use((desk) => blank(desk, doctype)),
    compute: (doctype, values) =>
      workspace.use((desk) => withFormulas(desk.schema, desk.doctype(doctype), values)),
    linkOptions: (query) => workspace.use((desk) => linkOptions(desk, query)),
    save: (request) =>
      onDocument(subjectOf(request), async (desk) => {
        const { draft } = request;
        if (draft === undefined) return save(desk, request);
        // The work is saved, whatever becomes of its draft.
        const ref = await save(desk, request, (entry) => drafts.tie(draft, entry).catch(() => {}));
        await drafts.set(draft, undefined).catch(() => {});
        return ref;
      }),
    submit: onSeen('submit'),
    cancel: onSeen('cancel'),
    delete: onSeen('delete'),
    amend: (ref, typed) =>
      onDocument(ref, async (desk) => {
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
      await onDocument(ref, (desk) =>
        desk.run({ type: 'assign', ...refOf(ref), owner, ownerTeam }),
      );
    },
  };
}

/** The stored document that a save is judged by: the one edited, or the one that a share is of. */
function subjectOf({ doctype, original, values }: SaveRequest): Ref | undefined {
  const ref =
    doctype === 'DocShare'
      ? targetOf({ ...original, ...values })
      : { doctype, name: original?.name ?? '' };
  return ref.name ? ref : undefined;
}
