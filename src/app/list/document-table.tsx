import type { ComponentProps, ReactNode, RefObject } from 'react';
import type { ListPage } from '../../client/index.ts';
import { useSteadyHandler } from '../design/use-steady.ts';
import { useAgo } from '../i18n/use-now.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { DocumentRow } from './document-row.tsx';
import { TableHead } from './table-head.tsx';
import { type Listing, ROW_HEIGHT } from './use-listing.ts';
import './document-table.css';
import './document-cards.css';

interface DocumentTableProps extends ComponentProps<typeof TableHead> {
  readonly listing: Pick<Listing, 'inView' | 'onOpen'> & {
    readonly page?: Pick<ListPage, 'total' | 'rows' | 'titles'> & { readonly offset: number };
    /** The rows from this index on are yet to be drawn. */
    readonly until?: number;
  };
  readonly body: RefObject<HTMLTableSectionElement | null>;
}

export function DocumentTable({ listing, body, ...head }: DocumentTableProps): ReactNode {
  const { page, inView, until = Infinity } = listing;
  const { layout } = head;
  const wording = useWording();
  const ago = useAgo();
  const onOpen = useSteadyHandler(listing.onOpen);
  const onKeyDown = useSteadyHandler(inView.onKeyDown);
  if (!page) return undefined;
  return (
    <table
      role={layout.tree && 'treegrid'}
      className={inView.isLong ? 'long' : undefined}
      aria-label={wording.doctypes(layout.doctype.name)}
      aria-rowcount={page.total + 1}
    >
      <TableHead {...head} />
      <tbody ref={body}>
        {inView.isLong && <Gap height={inView.before} />}
        {inView.indexes.map((index) => {
          const row = page.rows[index - page.offset];
          return row && index < until ? (
            <DocumentRow
              key={`row ${row.doc.name}`}
              {...{ layout, row, index, ago, onOpen, onKeyDown }}
              titles={page.titles}
              measure={inView.rowProps(index).ref}
            />
          ) : (
            <Gap key={index} height={ROW_HEIGHT} />
          );
        })}
        {inView.isLong && <Gap height={inView.after} />}
      </tbody>
    </table>
  );
}

/** Stands for rows that are out of view, or yet to arrive. */
function Gap({ height }: { height: number }): ReactNode {
  return <tr className="gap" aria-hidden style={{ height }} />;
}
