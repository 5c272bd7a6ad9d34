import type { State } from '../../commands/context.ts';
import { refOf } from '../../commands/links.ts';
import type { Ref } from '../../engine/document.ts';
import { findComment } from '../activity/store.ts';
import { getDocument, linksTo } from '../storage/documents.ts';
import { type Authored, authoredChanges, othersChanges } from '../storage/log.ts';
import type { Db, Tables } from '../storage/tables.ts';

/** What commands look up most. A write has its own, which asks the database less. */
export interface Lookups extends Pick<State, 'get'> {
  formerName(ref: Ref): Promise<Tables['former_names'] | undefined>;
  authoredChanges(ref: Ref): Promise<readonly Authored[]>;
}

/** The company as a command from this origin reads it. */
export function storedState(db: Db, origin: string, lookups = lookupsIn(db)): State {
  return {
    get: (ref) => lookups.get(ref),
    isWhole: () => true,
    linksTo: (ref) => linksTo(db, ref),
    async othersChanges(ref, since) {
      if ((await lookups.get(ref))?.version === since) return [];
      return othersChanges(db, ref, {
        since,
        origin,
        authored: await lookups.authoredChanges(ref),
      });
    },
    writerOfComment: async (ref, id) => (await findComment(db, ref, id))?.by,
    async formerName(ref) {
      const row = await lookups.formerName(ref);
      return row && { renamedTo: row.renamed_to ?? undefined, version: row.position };
    },
  };
}

function lookupsIn(db: Db): Lookups {
  return {
    get: (ref) => getDocument(db, ref),
    formerName: (ref) =>
      db
        .selectFrom('former_names')
        .selectAll()
        .where((where) => where.and(refOf(ref)))
        .executeTakeFirst(),
    authoredChanges: async ({ doctype, name }) =>
      (await authoredChanges(db, doctype, [name])).get(name) ?? [],
  };
}
