import { Link } from '@tanstack/react-router';
import { ArrowDown, ArrowUp, Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Doctype, Document, Field, ListPage, ListQuery, Titles } from '../../client/index.ts';
import { useAgo } from '../i18n/use-now.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { toDocument } from '../routing/places.ts';
import { columnsOf, isNumeric } from './columns.ts';
import { PendingBadge, StatusBadge } from './document-badges.tsx';

type Sort = NonNullable<ListQuery['sort']>;

const LATEST_FIRST: Sort = { field: 'modifiedAt', descending: true };

interface DocumentTableProps {
  readonly doctype: Doctype;
  readonly page: ListPage;
  readonly sort: Sort | undefined;
  readonly onSort: (sort: Sort) => void;
}

export function DocumentTable({
  doctype,
  page,
  sort = LATEST_FIRST,
  onSort,
}: DocumentTableProps): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const ago = useAgo();
  const columns = columnsOf(
    doctype,
    page.rows.map(({ doc }) => doc),
  );
  const first = doctype.titleField ?? 'name';
  // A name that is neither typed nor from a series is a UUID, and says nothing to anyone.
  const hasUsefulName = Boolean(doctype.series ?? doctype.nameLabel);

  const heading = (field: string, text: string, className?: string): ReactNode => {
    const isSorted = sort.field === field;
    const order = sort.descending ? 'descending' : 'ascending';
    return (
      <th key={field} scope="col" className={className} aria-sort={isSorted ? order : undefined}>
        <button
          type="button"
          onClick={() => onSort({ field, descending: isSorted && !sort.descending })}
        >
          <span className="truncate">{text}</span>
          {isSorted && (sort.descending ? <ArrowDown /> : <ArrowUp />)}
        </button>
      </th>
    );
  };

  return (
    <table aria-label={wording.doctypes(doctype.name)}>
      <thead>
        <tr>
          {heading(first, wording.path(doctype.name, first), 'title')}
          {columns.map((field) => heading(field.fieldname, wording.field(field), classOf(field)))}
          {doctype.isSubmittable && heading('docstatus', t('list.status'), 'status')}
          {heading('modifiedAt', t('list.changed'), 'changed')}
        </tr>
      </thead>
      <tbody>
        {page.rows.map(({ doc, isPending }) => {
          const title = wording.title(doc, page.titles);
          return (
            <tr key={doc.name}>
              <td className="title">
                <div>
                  <Link {...toDocument(doc)} className="clamped">
                    {title}
                  </Link>
                  {isPending && <PendingBadge isCompact />}
                </div>
                {hasUsefulName && title !== doc.name && (
                  <p className="clamped muted small">{doc.name}</p>
                )}
              </td>
              {columns.map((field) => (
                <td key={field.fieldname} className={classOf(field)}>
                  <Cell field={field} doc={doc} titles={page.titles} />
                </td>
              ))}
              {doctype.isSubmittable && (
                <td className="status">
                  <StatusBadge doc={doc} />
                </td>
              )}
              <td className="changed muted">{doc.modifiedAt && ago(doc.modifiedAt)}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

function Cell({ field, doc, titles }: { field: Field; doc: Document; titles: Titles }): ReactNode {
  const wording = useWording();
  const value = doc[field.fieldname];
  if (field.fieldtype !== 'Check') {
    const text = wording.value(field, value, { titles, siblings: doc });
    return text && classOf(field) === 'text' ? <span className="clamped">{text}</span> : text;
  }
  return (
    Boolean(value) && (
      <span className="ticked">
        <Check />
        <span>{wording.field(field)}</span>
      </span>
    )
  );
}

function classOf(field: Field): string {
  if (isNumeric(field)) return 'numeric';
  return ['Check', 'Date', 'Time'].includes(field.fieldtype) ? 'short' : 'text';
}
