import { Link, Navigate } from '@tanstack/react-router';
import { Plus, SearchX } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { DoctypeInfo, LinkOption } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Badge, EmptyState } from '../design/notice.tsx';
import { Page } from '../design/page.tsx';
import { PAGE_SIZE, Pager, pageStart } from '../design/pager.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { FilterBar } from '../filters/filter-bar.tsx';
import { useKept } from '../form/use-kept.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { PrintLink } from '../print/print-link.tsx';
import { toDocument, toNew } from '../routing/places.ts';
import { ShareSelection } from '../share/share-dialog.tsx';
import { iconOf } from '../shell/doctype-icon.tsx';
import { listTailoringOf } from '../tailored/lists.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { canAdd } from './columns.ts';
import { DocumentTable } from './document-table.tsx';
import type { ListView } from './list-address.ts';
import { QuickEdit } from './quick-edit.tsx';
import { SearchBox } from './search-box.tsx';
import { SelectionBar } from './selection-bar.tsx';
import { useListView } from './use-list-view.ts';
import '../design/panel.css';
import './list.css';

export function ListScreen({ doctype: name }: { doctype: string }): ReactNode {
  const doctype = useWorkspace().doctypes.get(name);
  if (doctype?.isSingle) return <Navigate {...toDocument({ doctype: name, name })} replace />;
  return doctype && <List key={name} doctype={doctype} />;
}

function List({ doctype }: { doctype: DoctypeInfo }): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { name } = doctype;
  const tailoring = listTailoringOf(name);
  const { Tools, quickEdit } = tailoring;
  const canWrite = doctype.rights.includes('write');
  const Bulk = canWrite ? tailoring.Bulk : undefined;
  const canShare = doctype.rights.includes('share') && doctype.module !== 'Setup';
  const canPrint = doctype.rights.includes('print');
  const [items = [], keepItems] = useKept<readonly LinkOption[]>(`selection ${name}`);
  const [edited, keepEdited] = useKept<string>(`quick-edit ${name}`);
  const selection = {
    doctype: name,
    items,
    onChange: (next: readonly LinkOption[]) => keepItems(next.length > 0 ? next : undefined),
  };
  const [view, changeView] = useListView(name);
  const [offset, setOffset] = useState(0);
  const { search = '', filters = [] } = view;
  const query = { ...view, doctype: name };
  const {
    value: page,
    error,
    isLoading,
  } = useLive(
    (client) => client.documents.list({ ...query, offset, limit: PAGE_SIZE }),
    [query, offset],
  );
  const doctypes = wording.doctypes(name);

  // Rows may leave while a later page is open.
  if (page && !isLoading && offset > 0 && offset >= page.total) {
    setOffset(pageStart(page.total - 1));
  }

  const change = (changes: ListView): void => {
    setOffset(0);
    changeView(changes);
  };

  const add = canAdd(doctype) && (
    <Link {...toNew(name)} className="button primary">
      <Plus />
      <span className="add-label">{t('list.new', { doctype: wording.doctype(name) })}</span>
    </Link>
  );
  const empty = search ? (
    <EmptyState icon={SearchX} title={t('list.noMatch', { search })} text={t('list.noMatchText')}>
      <Button onClick={() => change({ search: '' })}>{t('list.clear')}</Button>
    </EmptyState>
  ) : filters.length > 0 ? (
    <EmptyState icon={SearchX} title={t('filters.noMatch')} text={t('filters.noMatchText')} />
  ) : (
    <EmptyState
      icon={iconOf(name)}
      title={t('list.none', { doctypes })}
      text={t(add ? 'list.noneCreate' : 'list.noneText', { doctypes })}
    />
  );

  return (
    <Page
      title={doctypes}
      badges={page && <Badge>{wording.format.number(page.total)}</Badge>}
      actions={add}
    >
      <div className="panel-head">
        <SearchBox
          label={t('list.search')}
          value={search}
          onChange={(next) => change({ search: next })}
        />
        {Tools && <Tools doctype={doctype} />}
      </div>
      <FilterBar
        doctype={doctype}
        filters={filters}
        onChange={(next) => change({ filters: next })}
      />
      <FailureNotice failure={error?.failure} />
      {page && (
        <>
          <div className="list card" aria-busy={isLoading}>
            {page.total === 0 ? (
              empty
            ) : (
              <DocumentTable
                doctype={doctype}
                page={page}
                tailoring={tailoring}
                selection={Bulk || canShare || canPrint ? selection : undefined}
                onQuickEdit={quickEdit && canWrite ? keepEdited : undefined}
                sort={view.sort}
                onSort={(sort) => change({ sort })}
              />
            )}
          </div>
          <Pager offset={offset} total={page.total} onChange={setOffset} />
        </>
      )}
      {items.length > 0 && (
        <SelectionBar {...selection}>
          {Bulk && <Bulk {...selection} />}
          {canShare && <ShareSelection {...selection} />}
          {canPrint && <PrintLink doctype={name} names={items.map((item) => item.name)} />}
        </SelectionBar>
      )}
      {quickEdit && edited && (
        <QuickEdit
          key={edited}
          doctype={doctype}
          name={edited}
          fields={quickEdit}
          onClose={() => keepEdited()}
        />
      )}
    </Page>
  );
}
