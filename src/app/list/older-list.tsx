import { SearchX } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import type { OlderQuery } from '../../client/index.ts';
import { Button } from '../design/button.tsx';
import { EmptyState, Notice } from '../design/notice.tsx';
import { usePageRows } from '../design/use-row-window.ts';
import { FailureNotice } from '../failures/failure-notice.tsx';
import type { Layout } from './document-row.tsx';
import { DocumentTable } from './document-table.tsx';
import { useLeftRow } from './use-left-row.ts';
import { ROW_HEIGHT } from './use-listing.ts';
import { useOlder } from './use-older.ts';

const nothing = (): void => {};

/** Says which part of a partial list is on show, and leads to the other. */
export function OlderSwitch(props: { isOlder: boolean; onSwitch: () => void }): ReactNode {
  const { t } = useTranslation();
  return (
    <div className="older-switch">
      <Notice>{t(props.isOlder ? 'list.partial.older' : 'list.partial.list')}</Notice>
      <Button onClick={props.onSwitch}>
        {t(props.isOlder ? 'list.partial.showRecent' : 'list.partial.showOlder')}
      </Button>
    </div>
  );
}

/** Its rows are not on the device, so they can only be opened. Give it a new key for each query and each change of access. */
export function OlderList({ query, layout }: { query: OlderQuery; layout: Layout }): ReactNode {
  const { t } = useTranslation();
  const { leftAt, onOpen, returnTo } = useLeftRow(query.doctype, 'olderRow');
  const { rows, titles, isLooking, failure, retry, showMore } = useOlder(query, leftAt);
  const body = useRef<HTMLTableSectionElement>(null);
  const inView = usePageRows(body, rows.length, ROW_HEIGHT);
  useEffect(() => {
    if (!isLooking) returnTo(inView, rows.length);
  });
  const page = { rows, titles, total: rows.length, offset: 0 };
  return (
    <>
      {rows.length > 0 && (
        <div className="list card">
          <DocumentTable
            listing={{ page, inView, onOpen }}
            layout={{ ...layout, selected: undefined, onQuickEdit: undefined }}
            {...{ body, sort: undefined, isAllSelected: false, onSelectAll: nothing }}
          />
        </div>
      )}
      {rows.length === 0 && !isLooking && !failure && (
        <div className="card">
          <EmptyState
            icon={SearchX}
            title={t('list.partial.none')}
            text={t('list.partial.noneText')}
          />
        </div>
      )}
      {failure?.code === 'offline' ? (
        <Notice tone="warn">{t('list.partial.offline')}</Notice>
      ) : (
        <FailureNotice failure={failure} />
      )}
      {failure && <Button onClick={retry}>{t('list.partial.retry')}</Button>}
      <output className="muted">{isLooking && t('list.partial.looking')}</output>
      {showMore && <Button onClick={showMore}>{t('list.partial.more')}</Button>}
    </>
  );
}
