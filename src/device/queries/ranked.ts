import type { Doctype } from '../../engine/doctype.ts';
import type { Document } from '../../engine/document.ts';
import { compareCodeUnits } from '../../engine/plain-order.ts';
import { orderFor } from '../../query/compare.ts';
import { readableWhere } from '../../query/readable-where.ts';
import { matcherFor } from '../../query/search.ts';
import { shownColumn } from '../../query/shown-column.ts';
import { roleNameIn } from '../../words/role-names.ts';
import type { ListQuery } from '../api/documents.ts';
import type { Desk } from '../workspace/desk.ts';
import { byRun } from '../workspace/indexes.ts';
import type { Run } from '../workspace/stock.ts';
import { Ranking } from './ranking.ts';
import { searchIndexOf } from './search-index.ts';

const LAST_CHANGED = { field: 'modifiedAt', descending: true };

/** The stored documents that a query matches, in its order. Asked again, it looks only at what changed. */
export async function ranked(desk: Desk, query: ListQuery): Promise<Ranking<Document>> {
  const doctype = desk.doctype(query.doctype);
  const { ranking, matchesIn } = await listingOf(desk, doctype, query);
  const groups: Run[] = [];
  for (const run of await desk.company.runs(doctype.name)) groups.push(await matchesIn(run));
  ranking.update(groups);
  return ranking;
}

/** A query's `filters` and `where`, each as a list of filters. */
export function filtersOf({
  filters = [],
  where = {},
}: ListQuery): readonly (readonly unknown[])[] {
  return [filters, Object.entries(where).map(([field, value]) => [field, '=', value])];
}

async function listingOf(desk: Desk, doctype: Doctype, query: ListQuery) {
  const { search, sort = LAST_CHANGED } = query;
  const matches = matcherFor(search);
  const index = matches && (await searchIndexOf(desk, doctype));
  const language = doctype.name === 'Role' && sort.field === 'name' ? query.language : undefined;
  const purpose = ['list', doctype.name, search, index?.id, filtersOf(query), sort, language];
  return desk.company.indexes.get(purpose, desk.access, (reader) => {
    const passes = readableWhere(reader.access, doctype, filtersOf(query));
    const { fieldtype, learn, shown } = shownColumn(reader, doctype, sort.field);
    const key = language ? ({ name }: Document) => roleNameIn(language, name) : shown;
    const order = orderFor(fieldtype, sort.descending ?? false);
    const sign = sort.descending ? -1 : 1;
    return {
      // Names settle ties, so that windows never overlap.
      ranking: new Ranking<Document>(
        (a, b) => order(key(a), key(b)) || sign * compareCodeUnits(a.name, b.name),
      ),
      matchesIn: byRun(async (run) => {
        const texts = (await index?.textsOf(run)) ?? [];
        const found = run.filter(
          (doc, at) => (!matches || matches(texts[at] ?? '')) && passes(doc),
        );
        await learn(found);
        return found;
      }),
    };
  });
}
