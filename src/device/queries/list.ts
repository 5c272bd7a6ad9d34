import type { Document } from '../../engine/document.ts';
import { viewOf } from '../../engine/view.ts';
import type { LinkOption, ListPage, ListQuery, ListRow } from '../api/documents.ts';
import type { Desk } from '../workspace/desk.ts';
import { ranked } from './ranked.ts';
import { titleOf, titlesIn } from './titles.ts';

export async function list(desk: Desk, query: ListQuery): Promise<ListPage> {
  const { offset = 0, limit = 50 } = query;
  const found = await ranked(desk, query);
  const rows = found.slice(offset, limit).flatMap((doc) => rowOf(desk, doc) ?? []);
  return {
    total: found.total,
    isPartial: desk.company.isPartial(query.doctype),
    rows,
    titles: await titlesIn(
      desk,
      rows.map(({ doc }) => doc),
    ),
  };
}

export function rowOf({ access, company }: Desk, stored: Document): ListRow | undefined {
  const doc = viewOf(access, stored);
  return doc && { doc, isPending: company.isPending(doc) };
}

export async function titledMatches(desk: Desk, query: ListQuery): Promise<LinkOption[]> {
  const found: LinkOption[] = [];
  for (const doc of (await ranked(desk, query)).slice(0, query.limit)) {
    found.push({ name: doc.name, title: await titleOf(desk, doc) });
  }
  return found;
}

/** Every match in the query's order, whatever its offset and limit. Show only `viewOf` each. */
export async function matching(desk: Desk, query: ListQuery): Promise<Document[]> {
  return (await ranked(desk, query)).slice();
}
