import { Navigate } from '@tanstack/react-router';
import { ListTree, SearchX } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { DoctypeInfo } from '../../client/index.ts';
import { Button } from '../design/button.tsx';
import { Badge, EmptyState } from '../design/notice.tsx';
import { Page } from '../design/page.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { FilterBar } from '../filters/filter-bar.tsx';
import { useKept } from '../form/use-kept.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { toDocument } from '../routing/places.ts';
import { iconOf } from '../shell/doctype-icon.tsx';
import { listTailoringOf } from '../tailored/lists.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { BulkActions, bulkActionsOf } from './bulk-actions.tsx';
import { canAdd } from './can-add.ts';
import { columnsOf } from './columns.ts';
import { DocumentTable } from './document-table.tsx';
import { ListActions } from './list-actions.tsx';
import type { ListView } from './list-address.ts';
import { OlderList, OlderSwitch } from './older-list.tsx';
import { QuickEdit } from './quick-edit.tsx';
import { SearchBox } from './search-box.tsx';
import { useLayout } from './use-layout.ts';
import { useListView } from './use-list-view.ts';
import { useListing } from './use-listing.ts';
import { MOST_SELECTED, useSelection } from './use-selection.ts';
import './list.css';

export function ListScreen({ doctype: name }: { doctype: string }): ReactNode {
  const doctype = useWorkspace().doctypes.get(name);
  if (doctype?.isSingle) return <Navigate {...toDocument({ doctype: name, name })} replace />;
  return doctype && <List key={name} doctype={doctype} />;
}

function List({ doctype }: { doctype: DoctypeInfo }): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { name, parentField } = doctype;
  const tailoring = listTailoringOf(name);
  const { Tools } = tailoring;
  const [view, change] = useListView(name);
  const { search = '', filters = [], sort } = view;
  const query = { ...view, doctype: name };

  const isTree = parentField !== undefined && !search && filters.length === 0 && !sort;
  const [closed, setClosed] = useState<readonly string[]>([]);
  const body = useRef<HTMLTableSectionElement>(null);
  const listing = useListing(
    { ...query, language: wording.language },
    isTree ? closed : undefined,
    body,
  );
  const { page } = listing;
  const { selection, names, ...selecting } = useSelection(query);
  const [edited, keepEdited] = useKept<string>(`quick-edit ${name}`);
  const [wantsOlder, keepOlder] = useKept<true>(`older ${name}`);
  const isOlder = doctype.isPartial && wantsOlder === true;

  const { readable = [], writable = [] } = page ?? {};
  const treeField = page?.isTree ? parentField : undefined;
  const quickFields = treeField ? [treeField] : tailoring.quickEdit;
  const actions = bulkActionsOf(doctype, tailoring, writable);
  const layout = useLayout({
    doctype,
    tailoring,
    columns: columnsOf(doctype, readable).filter(({ fieldname }) => fieldname !== treeField),
    selected: actions.length > 0 ? names : undefined,
    onSelect: selecting.select,
    onQuickEdit: quickFields?.some((field) => writable.includes(field)) ? keepEdited : undefined,
    tree: treeField
      ? {
          closed,
          canAdd: canAdd(doctype),
          onToggle: (node) =>
            setClosed(
              closed.includes(node) ? closed.filter((each) => each !== node) : [...closed, node],
            ),
        }
      : undefined,
  });
  const isAllSelected =
    page !== undefined &&
    names.size >= Math.min(page.matches, MOST_SELECTED) &&
    page.rows.every(({ doc }) => names.has(doc.name));

  return (
    <Page
      title={wording.doctypes(name)}
      badges={
        page &&
        !isOlder && (
          <>
            <Badge>{wording.format.number(page.matches)}</Badge>
            {page.isPartial && <Badge tone="warn">{t('list.partial.badge')}</Badge>}
          </>
        )
      }
      actions={<ListActions doctype={doctype} query={query} />}
    >
      <div className="list-tools cluster">
        <SearchBox
          label={t('list.search')}
          value={search}
          onChange={(next) => change({ search: next })}
        />
        <FilterBar
          doctype={doctype}
          filters={filters}
          onChange={(next) => change({ filters: next })}
        />
        <div className="cluster">
          {parentField && !isTree && (
            <Button
              icon={ListTree}
              onClick={() => change({ search: '', filters: [], sort: undefined })}
            >
              {t('tree.show')}
            </Button>
          )}
          {Tools && <Tools doctype={doctype} />}
        </div>
      </div>
      <FailureNotice failure={listing.failure ?? selecting.failure} />
      <span className="visually-hidden" aria-live="polite">
        {page && !isOlder && t('list.count', { count: page.matches })}
      </span>
      {doctype.isPartial && (
        <OlderSwitch isOlder={isOlder} onSwitch={() => keepOlder(isOlder ? undefined : true)} />
      )}
      {isOlder && page && (
        <OlderList key={JSON.stringify([query, page.standing])} {...{ query, layout }} />
      )}
      {page && !isOlder && (
        <div className="list card" aria-busy={listing.isLoading}>
          {page.total === 0 ? (
            <Nothing doctype={doctype} view={view} onClear={() => change({ search: '' })} />
          ) : (
            <DocumentTable
              {...{ listing, body, layout, sort }}
              isAllSelected={isAllSelected || selecting.isFetching}
              onSelectAll={selecting.selectAll}
              onSort={(next) => {
                change({ sort: next });
                scrollTo({ top: 0 });
              }}
            />
          )}
        </div>
      )}
      {names.size > 0 && <BulkActions {...{ selection, actions, tailoring, writable }} />}
      {quickFields && edited && (
        <QuickEdit
          key={edited}
          doctype={doctype}
          name={edited}
          fields={quickFields}
          onClose={() => keepEdited()}
        />
      )}
    </Page>
  );
}

function Nothing(props: { doctype: DoctypeInfo; view: ListView; onClear: () => void }): ReactNode {
  const { t } = useTranslation();
  const {
    doctype,
    view: { search, filters },
  } = props;
  const doctypes = useWording().doctypes(doctype.name);
  if (doctype.isPartial) {
    return (
      <EmptyState
        icon={SearchX}
        title={t('list.partial.noneRecent')}
        text={t('list.partial.noneRecentText')}
      />
    );
  }
  if (search) {
    return (
      <EmptyState icon={SearchX} title={t('list.noMatch', { search })} text={t('list.noMatchText')}>
        <Button onClick={props.onClear}>{t('list.clear')}</Button>
      </EmptyState>
    );
  }
  return filters?.length ? (
    <EmptyState icon={SearchX} title={t('filters.noMatch')} text={t('filters.noMatchText')} />
  ) : (
    <EmptyState
      icon={iconOf(doctype.name)}
      title={t('list.none', { doctypes })}
      text={t(canAdd(doctype) ? 'list.noneCreate' : 'list.noneText', { doctypes })}
    />
  );
}
