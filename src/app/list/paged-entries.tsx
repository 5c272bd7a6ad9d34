import { type ReactElement, type ReactNode, cloneElement, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import type { Client, Counted, Slice, Values } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { useBoxedRows } from '../design/use-row-window.ts';
import { Unanswered } from '../failures/unanswered.tsx';
import { useSlice } from './use-slice.ts';
import '../design/panel.css';

const ENTRY_HEIGHT = 61;

interface PagedEntriesProps<Item> {
  /** Asked anew as it scrolls, and when anything changes. For another question, change the `key`. */
  readonly ask: (client: Client, slice: Slice) => Promise<Counted<Item>>;
  /** A sentence, or a whole empty state. */
  readonly empty?: ReactNode;
  readonly className?: string;
  readonly label?: string;
  /** Gives one `<li>`. */
  readonly children: (item: Item) => ReactElement<object>;
}

/** Asks for the documents whose fields equal these values. */
export function listed(doctype: string, where: Values) {
  return async ({ documents }: Client, slice: Slice) => {
    const { total, rows, titles } = await documents.list({ doctype, where, ...slice });
    return { total, items: rows.map(({ doc }) => ({ doc, titles })) };
  };
}

/** For an answer that comes whole. */
export function sliceOf<Item>(items: readonly Item[], slice: Slice): Counted<Item> {
  return { total: items.length, items: items.slice(slice.offset, slice.offset + slice.limit) };
}

/** Any number of entries, of which only those in view are fetched and drawn. */
export function PagedEntries<Item>(props: PagedEntriesProps<Item>): ReactNode {
  const { ask, empty, className = 'entries', label, children } = props;
  const { t } = useTranslation();
  const box = useRef<HTMLDivElement>(null);
  const [slice, follow] = useSlice();
  const { value, error } = useLive(
    async (client) => ({ ...(await ask(client, slice)), offset: slice.offset }),
    [slice],
  );
  const rows = useBoxedRows(box, value?.total ?? 0, ENTRY_HEIGHT);
  follow(rows.indexes);
  if (!value) return <Unanswered failure={error?.failure} />;
  const { total, items, offset } = value;
  if (total === 0) return typeof empty === 'string' ? <p className="muted">{empty}</p> : empty;

  const count = t('list.count', { count: total });
  const scrolling = { className: 'row-scroller', role: 'group', tabIndex: 0, 'aria-label': count };
  return (
    <>
      {rows.isLong && <p className="muted small">{count}</p>}
      <div ref={box} role="presentation" {...(rows.isLong && scrolling)} onKeyDown={rows.onKeyDown}>
        <ul
          className={className}
          aria-label={label}
          style={{ paddingTop: rows.before, paddingBottom: rows.after }}
        >
          {rows.indexes.map((index) => {
            const item = items[index - offset];
            const place = { 'aria-posinset': index + 1, 'aria-setsize': total };
            return item === undefined ? (
              <li key={index} aria-hidden style={{ height: ENTRY_HEIGHT }} />
            ) : (
              cloneElement(children(item), { ...rows.rowProps(index), ...place })
            );
          })}
        </ul>
      </div>
    </>
  );
}
