import { type ReactNode, useState } from 'react';
import type { Client, Counted, Slice, Values } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { PAGE_SIZE, Pager, pageStart } from '../design/pager.tsx';
import { Unanswered } from '../failures/unanswered.tsx';
import '../design/panel.css';

interface PagedEntriesProps<Item> {
  /** Asked anew when the page turns or anything changes. For another question, change the `key`. */
  readonly ask: (client: Client, slice: Slice) => Promise<Counted<Item>>;
  readonly empty: string;
  /** Gives one `<li>`. */
  readonly children: (item: Item) => ReactNode;
}

/** Asks for the documents whose fields equal these values. */
export function listed(doctype: string, where: Values) {
  return async ({ documents }: Client, slice: Slice) => {
    const { total, rows, titles } = await documents.list({ doctype, where, ...slice });
    return { total, items: rows.map(({ doc }) => ({ doc, titles })) };
  };
}

export function PagedEntries<Item>({ ask, empty, children }: PagedEntriesProps<Item>): ReactNode {
  const [offset, setOffset] = useState(0);
  const { value, error } = useLive((client) => ask(client, { offset, limit: PAGE_SIZE }), [offset]);
  if (!value) return <Unanswered failure={error?.failure} />;
  if (offset > 0 && offset >= value.total) setOffset(pageStart(value.total - 1));
  if (value.total === 0) return <p className="muted">{empty}</p>;
  return (
    <>
      <ul className="entries">{value.items.map(children)}</ul>
      <Pager offset={offset} total={value.total} onChange={setOffset} />
    </>
  );
}
