import { isSame } from '../../commands/parse-value.ts';
import type { Doctype } from '../../engine/doctype.ts';
import { type Document, isEmpty } from '../../engine/document.ts';
import { viewOf } from '../../engine/view.ts';
import type { ListPage, ListQuery } from '../api/documents.ts';
import type { Desk } from '../workspace/workspace.ts';
import { type Column, columnOf } from './column.ts';
import { collator, matcherFor } from './search.ts';
import { titlesIn } from './titles.ts';

const LAST_CHANGED = { field: 'modifiedAt', descending: true };

export async function list(desk: Desk, query: ListQuery): Promise<ListPage> {
  const { company, access } = desk;
  const { sort = LAST_CHANGED, offset = 0, limit = 50 } = query;
  const doctype = desk.doctype(query.doctype);
  const found = await find(desk, doctype, query);
  const ordered = sorted(found, await columnOf(desk, doctype, sort.field, found), sort.descending);
  const views = ordered.slice(offset, offset + limit).flatMap((doc) => viewOf(access, doc) ?? []);
  return {
    total: found.length,
    rows: views.map((doc) => ({ doc, isPending: company.isPending(doc) })),
    titles: await titlesIn(desk, views),
  };
}

async function find(desk: Desk, doctype: Doctype, query: ListQuery): Promise<Document[]> {
  const { access } = desk;
  let docs = (await desk.company.all(doctype.name)).filter((doc) => access.can('read', doc));
  for (const [field, wanted] of Object.entries(query.where ?? {})) {
    const column = await columnOf(desk, doctype, field, []);
    docs = docs.filter((doc) => isSame(column.value(doc), wanted));
  }
  const matches = matcherFor(query.search);
  if (!matches) return docs;
  const columns: Column[] = [];
  for (const field of new Set([
    'name',
    doctype.titleField ?? 'name',
    ...(doctype.searchFields ?? []),
  ])) {
    columns.push(await columnOf(desk, doctype, field, docs));
  }
  return docs.filter((doc) =>
    matches(columns.flatMap((each) => [each.value(doc), each.shown(doc)])),
  );
}

/** Empty values go last either way, and names settle ties, so that pages never overlap. */
function sorted(docs: readonly Document[], column: Column, descending = false): Document[] {
  const isNumber = ['Int', 'Float', 'Currency', 'Check'].includes(column.fieldtype);
  const isTime = ['Date', 'Datetime', 'Time'].includes(column.fieldtype);
  const compare = (a: unknown, b: unknown): number => {
    if (isNumber) return Number(a) - Number(b);
    return isTime ? order(String(a), String(b)) : collator.compare(String(a), String(b));
  };
  const sign = descending ? -1 : 1;
  return docs
    .map((doc) => ({ doc, key: column.shown(doc) }))
    .toSorted(
      (a, b) =>
        Number(isEmpty(a.key)) - Number(isEmpty(b.key)) ||
        sign * (compare(a.key, b.key) || order(a.doc.name, b.doc.name)),
    )
    .map(({ doc }) => doc);
}

function order(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
