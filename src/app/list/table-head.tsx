import { ArrowDown, ArrowUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { ListQuery } from '../../client/index.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { classOf } from './columns.ts';
import type { Layout } from './document-row.tsx';

export type Sort = NonNullable<ListQuery['sort']>;

const LATEST_FIRST: Sort = { field: 'modifiedAt', descending: true };

interface TableHeadProps {
  readonly layout: Layout;
  readonly isAllSelected: boolean;
  readonly onSelectAll: (isOn: boolean) => void;
  readonly sort: Sort | undefined;
  /** Absent where the order is fixed. */
  readonly onSort?: (sort: Sort) => void;
}

export function TableHead({ layout, isAllSelected, ...props }: TableHeadProps): ReactNode {
  const { doctype, tailoring, selected, tree } = layout;
  const { t } = useTranslation();
  const wording = useWording();
  const first = doctype.titleField ?? 'name';
  const sort = props.sort ?? (tree ? undefined : LATEST_FIRST);
  const actions = [
    tree?.canAdd && t('tree.addHeading'),
    layout.onQuickEdit && t(tree ? 'tree.move' : 'bulk.quickEdit'),
  ];

  const heading = (field: string, text: string, className?: string): ReactNode => {
    const isSorted = sort?.field === field;
    const order = sort?.descending ? 'descending' : 'ascending';
    return (
      <th key={field} scope="col" className={className} aria-sort={isSorted ? order : undefined}>
        <button
          type="button"
          disabled={!props.onSort}
          onClick={() => props.onSort?.({ field, descending: isSorted && !sort.descending })}
        >
          <span className="truncate">{text}</span>
          {isSorted && (sort.descending ? <ArrowDown /> : <ArrowUp />)}
        </button>
      </th>
    );
  };

  return (
    <thead>
      <tr aria-rowindex={1} className={props.onSort ? undefined : 'unsorted'}>
        {selected && (
          <th scope="col" className="selector">
            <span className="visually-hidden">{t('bulk.selection')}</span>
            <label>
              <input
                ref={(box) => {
                  if (box) box.indeterminate = selected.size > 0 && !isAllSelected;
                }}
                type="checkbox"
                aria-label={t('bulk.selectAll')}
                checked={isAllSelected}
                onChange={({ target }) => props.onSelectAll(target.checked)}
              />
            </label>
          </th>
        )}
        {heading(first, wording.path(doctype.name, first), 'title')}
        {layout.columns.map((field) => {
          const own = tailoring.columns?.[field.fieldname];
          const text = own ? t(`columns.${own.heading}`) : wording.field(field);
          return heading(field.fieldname, text, classOf(field));
        })}
        {doctype.isSubmittable && heading('docstatus', t('list.status'), 'status')}
        {heading('modifiedAt', t('list.changed'), 'changed')}
        {actions.map(
          (text) =>
            text && (
              <th key={text} scope="col" className="row-action">
                <span className="visually-hidden">{text}</span>
              </th>
            ),
        )}
      </tr>
    </thead>
  );
}
