import { hasOnAll } from '../../commands/rights.ts';
import type { Ref } from '../../engine/document.ts';
import type { CommentNotice } from '../../protocol/activity.ts';
import type { Desk } from '../workspace/desk.ts';
import { titlesInEntries } from './titles.ts';

export async function unreadNotices(desk: Desk) {
  const { parts, manifest } = desk.replica;
  const notices: CommentNotice[] = [];
  for (const notice of parts.notices) {
    if (!manifest.dismissed?.includes(notice.id) && (await stillReads(desk, notice))) {
      notices.push(notice);
    }
  }
  const users = notices.flatMap(({ by, unreached = [] }) => [by, ...unreached]);
  return { notices, titles: await titlesInEntries(desk, [], users) };
}

/** A period may have ended since the last sync. Where it can, this leaves the doctype's pages shut. */
async function stillReads({ access, company }: Desk, ref: Ref): Promise<boolean> {
  if (hasOnAll(access, 'read', ref.doctype)) return true;
  const doc = await company.get(ref);
  return doc !== undefined && access.can('read', doc);
}
