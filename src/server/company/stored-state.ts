import type { State } from '../../commands/context.ts';
import { findComment } from '../activity/store.ts';
import { getDocument, linksTo } from '../storage/documents.ts';
import { othersChanges } from '../storage/log.ts';
import type { Db } from '../storage/tables.ts';

/** The company as a command from this origin reads it. */
export function storedState(
  db: Db,
  origin: string,
  get: State['get'] = (ref) => getDocument(db, ref),
): State {
  return {
    get,
    isWhole: () => true,
    linksTo: (ref) => linksTo(db, ref),
    othersChanges: async (ref, since) =>
      (await get(ref))?.version === since ? [] : othersChanges(db, ref, { since, origin }),
    writerOfComment: async (ref, id) => (await findComment(db, ref, id))?.by,
    formerName: async ({ doctype, name }) => {
      const row = await db
        .selectFrom('former_names')
        .selectAll()
        .where((where) => where.and({ doctype, name }))
        .executeTakeFirst();
      return row && { renamedTo: row.renamed_to ?? undefined, version: row.position };
    },
  };
}
