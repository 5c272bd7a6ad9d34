import type { Doctype } from '../../engine/doctype.ts';
import type { Document } from '../../engine/document.ts';
import { compareCodeUnits } from '../../engine/plain-order.ts';
import { viewOf } from '../../engine/view.ts';
import { orderFor } from '../../query/compare.ts';
import { matchersFor } from '../../query/filter.ts';
import type { LinkOption, ListPage, ListQuery, ListRow } from '../api/documents.ts';
import type { Desk } from '../workspace/desk.ts';
import { type Column, columnOf } from './column.ts';
import { Ranking } from './ranking.ts';
import { aliasesOf, matcherFor } from './search.ts';
import { titleOf, titlesIn } from './titles.ts';

const LAST_CHANGED = { field: 'modifiedAt', descending: true };

export async function list(desk: Desk, query: ListQuery): Promise<ListPage> {
  const { offset = 0, limit = 50 } = query;
  const found = await ranked(desk, query);
  const rows = found.slice(offset, limit).flatMap(({ doc }) => rowOf(desk, doc) ?? []);
  return {
    total: found.total,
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
  for (const { doc } of (await ranked(desk, query)).slice(0, query.limit)) {
    found.push({ name: doc.name, title: await titleOf(desk, doc) });
  }
  return found;
}

/** Every match in the query's order, whatever its offset and limit. Show only `viewOf` each. */
export async function matching(desk: Desk, query: ListQuery): Promise<Document[]> {
  return (await ranked(desk, query)).slice().map(({ doc }) => doc);
}

function ranked(desk: Desk, query: ListQuery) {
  const { search, filters, where, sort = LAST_CHANGED } = query;
  const doctype = desk.doctype(query.doctype);
  // As entries, since JSON would drop a key whose value is undefined.
  const question = ['list', doctype.name, search, filters, Object.entries(where ?? {}), sort];
  return desk.company.answers.to(question, desk.access, async () => {
    const found = await searched(desk, doctype, await filtered(desk, doctype, query), search);
    const column = await columnOf(desk, doctype, sort.field, found);
    const order = orderFor(column.fieldtype, sort.descending ?? false);
    const sign = sort.descending ? -1 : 1;
    // Names settle ties, so that windows never overlap.
    return new Ranking(
      found.map((doc) => ({ doc, key: column.shown(doc) })),
      (a, b) => order(a.key, b.key) || sign * compareCodeUnits(a.doc.name, b.doc.name),
    );
  });
}

async function filtered(desk: Desk, doctype: Doctype, query: ListQuery): Promise<Document[]> {
  const { access, schema } = desk;
  const equal = Object.entries(query.where ?? {}).map(([field, value]) => [field, '=', value]);
  const matchers = [query.filters ?? [], equal].flatMap((each) =>
    matchersFor(schema, doctype, each),
  );
  // Whoever reads a document reads its level 0, so most filters need no copy of it.
  const isGuarded = matchers.some(({ column }) => column.levels !== 1);
  return (await desk.company.all(doctype.name)).filter((doc) => {
    const seen = access.can('read', doc) && (isGuarded ? viewOf(access, doc) : doc);
    return seen && matchers.every(({ holds }) => holds(seen));
  });
}

async function searched(desk: Desk, doctype: Doctype, docs: Document[], search?: string) {
  const matches = matcherFor(search);
  if (!matches) return docs;
  const { titleField = 'name', searchFields = [] } = doctype;
  const columns: Column[] = [];
  for (const field of new Set(['name', titleField, ...searchFields])) {
    columns.push(await columnOf(desk, doctype, field, docs));
  }
  return docs.filter((doc) =>
    matches([...columns.flatMap((each) => [each.value(doc), each.shown(doc)]), ...aliasesOf(doc)]),
  );
}
