import { Link } from '@tanstack/react-router';
import { Check, ChevronDown, ChevronRight, FolderInput, Pencil, Plus } from 'lucide-react';
import { type CSSProperties, type KeyboardEvent, type ReactNode, memo } from 'react';
import { useTranslation } from 'react-i18next';
import type {
  DoctypeInfo,
  Document,
  Field,
  LinkOption,
  ListRow,
  Titles,
  TreePlace,
} from '../../client/index.ts';
import { Button } from '../design/button.tsx';
import { Avatar } from '../design/person.tsx';
import type { RowWindow } from '../design/use-row-window.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { toDocument, toNew } from '../routing/places.ts';
import { classOf } from './columns.ts';
import { PendingBadge, StatusBadge } from './document-badges.tsx';
import type { ListTailoring } from './list-tailoring.ts';

/** What all the rows of a table share. A part that is undefined has no column. */
export interface Layout {
  readonly doctype: DoctypeInfo;
  readonly tailoring: ListTailoring;
  readonly columns: readonly Field[];
  readonly selected: ReadonlySet<string> | undefined;
  readonly onSelect: (item: LinkOption, isOn: boolean) => void;
  readonly onQuickEdit: ((name: string) => void) | undefined;
  readonly tree: TreeControls | undefined;
}

export interface TreeControls {
  readonly closed: readonly string[];
  readonly onToggle: (name: string) => void;
  readonly canAdd: boolean;
}

interface DocumentRowProps {
  readonly layout: Layout;
  readonly row: ListRow & { readonly place?: TreePlace };
  readonly titles: Titles;
  readonly index: number;
  readonly measure: ReturnType<RowWindow['rowProps']>['ref'];
  readonly onKeyDown: (event: KeyboardEvent) => void;
  readonly ago: (iso: string) => string;
  readonly onOpen: (index: number) => void;
}

/** Scrolling and typing draw the list again, but not the rows that stay as they were. */
export const DocumentRow = memo(function DocumentRow(props: DocumentRowProps): ReactNode {
  const { layout, row, titles, index } = props;
  const { doctype, tailoring, selected, onQuickEdit, tree } = layout;
  const { doc, place, isPending } = row;
  const { t } = useTranslation();
  const wording = useWording();
  const title = wording.title(doc, titles);
  // A name that is neither typed nor from a series is a UUID, and says nothing to anyone.
  const hasUsefulName = Boolean(doctype.series ?? doctype.nameLabel) && !tailoring.columns;
  const isOpen = place?.children ? !tree?.closed.includes(doc.name) : undefined;
  const about = (action: string): string => t('form.at', { place: action, text: title });
  const addLabel = t('tree.add', { title });

  return (
    <tr
      ref={props.measure}
      data-index={index}
      aria-rowindex={index + 2}
      aria-level={place && place.depth + 1}
      aria-posinset={place?.position}
      aria-setsize={place?.siblings}
      aria-expanded={isOpen}
      onKeyDown={(event) => {
        const isFolding = event.key === (isOpen ? 'ArrowLeft' : 'ArrowRight') && !event.altKey;
        if (isFolding && isOpen !== undefined) tree?.onToggle(doc.name);
        else props.onKeyDown(event);
      }}
    >
      {selected && (
        <td className="selector">
          <label>
            <input
              type="checkbox"
              aria-label={t('bulk.select', { title })}
              checked={selected.has(doc.name)}
              onChange={({ target }) => layout.onSelect({ name: doc.name, title }, target.checked)}
            />
          </label>
        </td>
      )}
      <td className="title" style={{ '--depth': place?.depth } as CSSProperties}>
        <div>
          {tree && (
            <span className="twisty">
              {isOpen !== undefined && (
                <Button
                  variant="quiet"
                  icon={isOpen ? ChevronDown : ChevronRight}
                  aria-label={about(t(isOpen ? 'tree.close' : 'tree.open'))}
                  onClick={() => tree.onToggle(doc.name)}
                />
              )}
            </span>
          )}
          {tailoring.picture && <Avatar name={title} picture={doc[tailoring.picture]} />}
          <Link {...toDocument(doc)} className="clamped" onClick={() => props.onOpen(index)}>
            {title}
          </Link>
          {isPending && <PendingBadge isCompact />}
        </div>
        {hasUsefulName && doctype.titleField && title !== doc.name && (
          <p className="clamped muted small">{doc.name}</p>
        )}
      </td>
      {layout.columns.map((field) => {
        const text = tailoring.columns?.[field.fieldname]?.text(doc, { t, wording, titles });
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
      <td className="changed muted">{doc.modifiedAt && props.ago(doc.modifiedAt)}</td>
      {tree?.canAdd && (
        <td className="row-action">
          <Link
            {...toNew(doctype.name)}
            search={{ under: doc.name }}
            className="button quiet icon-only"
            aria-label={addLabel}
            title={addLabel}
          >
            <Plus />
          </Link>
        </td>
      )}
      {onQuickEdit && (
        <td className="row-action">
          <Button
            variant="quiet"
            icon={tree ? FolderInput : Pencil}
            aria-label={about(t(tree ? 'tree.move' : 'bulk.quickEdit'))}
            onClick={() => onQuickEdit(doc.name)}
          />
        </td>
      )}
    </tr>
  );
});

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
