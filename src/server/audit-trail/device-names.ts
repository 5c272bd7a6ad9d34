import type { UserAccess } from '../../engine/access.ts';
import { parseDocument } from '../storage/documents.ts';
import type { Db } from '../storage/tables.ts';
import { storedTitle } from './stored-title.ts';

/** What staff call each device, for a reader of its document; else its browser, as a session has it. */
export async function deviceNames(db: Db, access: UserAccess, devices: ReadonlySet<string>) {
  if (devices.size === 0) return new Map<string, undefined>();
  const rows = await db
    .selectFrom('devices')
    .leftJoin('documents', (join) =>
      join.on('documents.doctype', '=', 'Device').onRef('documents.name', '=', 'devices.id'),
    )
    .select(['id', 'browser', 'data'])
    .where('id', 'in', [...devices])
    .execute();
  return new Map(
    rows.map(({ id, browser, data }) => {
      const doc = data === null ? undefined : parseDocument(data);
      return [
        id,
        doc && access.can('read', doc) ? storedTitle(access, doc) : (browser ?? undefined),
      ];
    }),
  );
}
