import { Link } from '@tanstack/react-router';
import { ArrowDown, ArrowUp, Check, Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Doctype, Document, Field, ListPage, ListQuery, Titles } from '../../client/index.ts';
import { Button } from '../design/button.tsx';
import { Avatar } from '../design/person.tsx';
import { useAgo } from '../i18n/use-now.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { toDocument } from '../routing/places.ts';
import { columnsOf, isNumeric } from './columns.ts';
import { PendingBadge, StatusBadge } from './document-badges.tsx';
import type { ListTailoring, Selection } from './list-tailoring.ts';

type Sort = NonNullable<ListQuery['sort']>;

const LATEST_FIRST: Sort = { field: 'modifiedAt', descending: true };

interface DocumentTableProps {
  readonly doctype: Doctype;
  readonly page: ListPage;
  readonly tailoring: ListTailoring;
  readonly selection: Selection | undefined;
  readonly onQuickEdit: ((name: string) => void) | undefined;
  readonly sort: Sort | undefined;
  readonly onSort: (sort: Sort) => void;
}

export function DocumentTable({
  doctype,
  page,
  tailoring,
  selection,
  onQuickEdit,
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
  const hasUsefulName = Boolean(doctype.series ?? doctype.nameLabel) && !tailoring.columns;

  const { titles } = page;

  const selector = (docs: readonly Document[], text: string): ReactNode => {
    const { items = [], onChange } = selection ?? {};
    const others = items.filter((item) => !docs.some(({ name }) => name === item.name));
    const these = docs.map((doc) => ({ name: doc.name, title: wording.title(doc, titles) }));
    return (
      <label>
        <input
          type="checkbox"
          aria-label={text}
          checked={items.length - others.length === docs.length}
          onChange={({ target }) => onChange?.(target.checked ? [...others, ...these] : others)}
        />
      </label>
    );
  };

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
          {selection && (
            <th scope="col" className="selector">
              <span className="visually-hidden">{t('bulk.selection')}</span>
              {selector(
                page.rows.map(({ doc }) => doc),
                t('bulk.selectAll'),
              )}
            </th>
          )}
          {heading(first, wording.path(doctype.name, first), 'title')}
          {columns.map((field) => {
            const own = tailoring.columns?.[field.fieldname];
            const text = own ? t(`columns.${own.heading}`) : wording.field(field);
            return heading(field.fieldname, text, classOf(field));
          })}
          {doctype.isSubmittable && heading('docstatus', t('list.status'), 'status')}
          {heading('modifiedAt', t('list.changed'), 'changed')}
          {onQuickEdit && (
            <th scope="col" className="row-action">
              <span className="visually-hidden">{t('bulk.quickEdit')}</span>
            </th>
          )}
        </tr>
      </thead>
      <tbody>
        {page.rows.map(({ doc, isPending }) => {
          const title = wording.title(doc, page.titles);
          return (
            <tr key={doc.name}>
              {selection && (
                <td className="selector">{selector([doc], t('bulk.select', { title }))}</td>
              )}
              <td className="title">
                <div>
                  {tailoring.picture && <Avatar name={title} picture={doc[tailoring.picture]} />}
                  <Link {...toDocument(doc)} className="clamped">
                    {title}
                  </Link>
                  {isPending && <PendingBadge isCompact />}
                </div>
                {hasUsefulName && title !== doc.name && (
                  <p className="clamped muted small">{doc.name}</p>
                )}
              </td>
              {columns.map((field) => {
                const text = tailoring.columns?.[field.fieldname]?.text(doc, {
                  t,
                  wording,
                  titles,
                });
                return (
                  <td key={field.fieldname} className={classOf(field)}>
                    {text === undefined ? (
                      <Cell {...{ field, doc, titles }} />
                    ) : (
                      text && <span className="wrapped">{text}</span>
                    )}
                  </td>
                );
              })}
              {doctype.isSubmittable && (
                <td className="status">
                  <StatusBadge doc={doc} />
                </td>
              )}
              <td className="changed muted">{doc.modifiedAt && ago(doc.modifiedAt)}</td>
              {onQuickEdit && (
                <td className="row-action">
                  <Button
                    variant="quiet"
                    icon={Pencil}
                    aria-label={t('form.at', { place: t('bulk.quickEdit'), text: title })}
                    onClick={() => onQuickEdit(doc.name)}
                  />
                </td>
              )}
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
