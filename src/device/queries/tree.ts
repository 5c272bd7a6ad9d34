import type { Document } from '../../engine/document.ts';
import { shownColumn } from '../../query/shown-column.ts';
import type { Slice, TreePage, TreePlace } from '../api/console.ts';
import type { Desk } from '../workspace/desk.ts';
import { matching, rowOf } from './list.ts';
import { titlesIn } from './titles.ts';

interface Node {
  readonly doc: Document;
  readonly place: TreePlace;
}

export async function tree(
  desk: Desk,
  name: string,
  closed: readonly string[],
  { offset, limit }: Slice,
): Promise<TreePage> {
  const { nodes, shown } = await desk.company.answers.to(
    ['tree', name, closed],
    desk.access,
    async () => {
      const doctype = desk.doctype(name);
      const { titleField = 'name', parentField } = doctype;
      const docs = await matching(desk, { doctype: name, sort: { field: titleField } });
      const parent = parentField ? shownColumn(desk, doctype, parentField) : undefined;
      return {
        nodes: docs.length,
        shown: unfold(docs, (doc) => parent?.value(doc), new Set(closed)),
      };
    },
  );
  const rows = shown.slice(offset, offset + limit).flatMap(({ doc, place }) => {
    const row = rowOf(desk, doc);
    return row ? { ...row, place } : [];
  });
  const views = rows.map(({ doc }) => doc);
  const titles = await titlesIn(desk, views);
  return { nodes, total: shown.length, isPartial: false, rows, titles };
}

/** Commands refuse a cycle, and cap the depth. */
function unfold(
  docs: readonly Document[],
  parentOf: (doc: Document) => unknown,
  closed: ReadonlySet<string>,
): Node[] {
  const roots: Document[] = [];
  const childrenOf = new Map<unknown, Document[]>(docs.map(({ name }) => [name, []]));
  for (const doc of docs) (childrenOf.get(parentOf(doc)) ?? roots).push(doc);

  const shown: Node[] = [];
  const visit = (level: readonly Document[], depth: number): void => {
    for (const [index, doc] of level.entries()) {
      const under = childrenOf.get(doc.name) ?? [];
      const place = { depth, children: under.length, position: index + 1, siblings: level.length };
      shown.push({ doc, place });
      if (!closed.has(doc.name)) visit(under, depth + 1);
    }
  };
  visit(roots, 0);
  return shown;
}
