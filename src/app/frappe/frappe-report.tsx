import type { TFunction } from 'i18next';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { FrappeOutcome, FrappeReport } from '../../client/index.ts';
import { Disclosure } from '../design/disclosure.tsx';
import { Badge } from '../design/notice.tsx';
import { PAGE_SIZE, Pager } from '../design/pager.tsx';
import { rowsIn } from '../form/edits.ts';
import { useWording } from '../i18n/use-wording.tsx';
import type { Wording } from '../i18n/wording.ts';

const TONES = { refused: 'bad', created: 'good', updated: 'accent', unchanged: 'neutral' } as const;
const STATUSES = Object.keys(TONES) as FrappeOutcome['status'][];

export function Outcomes({ outcomes }: Pick<FrappeReport, 'outcomes'>): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const groups = ['Role', 'User', 'UserPermission', 'DocShare'].map((doctype) => {
    const byStatus = STATUSES.map((status) => ({
      status,
      found: outcomes.filter((each) => each.doctype === doctype && each.status === status),
    })).filter(({ found }) => found.length > 0);
    const summary = (
      <>
        <strong className="grows">{wording.doctypes(doctype)}</strong>
        {byStatus.map(({ status, found }) => (
          <Badge key={status} tone={TONES[status]}>
            {t('frappe.counted', { status: t(`frappe.status.${status}`), number: found.length })}
          </Badge>
        ))}
      </>
    );
    return (
      byStatus.length > 0 && (
        <Disclosure key={doctype} summary={summary}>
          <Paged items={byStatus.flatMap(({ found }) => found)}>
            {(outcome) => <OutcomeLine outcome={outcome} />}
          </Paged>
        </Disclosure>
      )
    );
  });
  return <div>{groups}</div>;
}

function OutcomeLine({ outcome }: { outcome: FrappeOutcome }): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { status, error } = outcome;
  const [title, detail] = inWords(outcome, t, wording);
  return (
    <>
      <div>
        {title}
        {detail && <span className="muted small">{detail}</span>}
        {error && (
          <span className="field-error">
            {[wording.failure(error), ...wording.reasons(error)].join(' ')}
          </span>
        )}
      </div>
      <Badge tone={TONES[status]}>{t(`frappe.status.${status}`)}</Badge>
    </>
  );
}

function inWords({ doctype, name, values }: FrappeOutcome, t: TFunction, wording: Wording) {
  const named = (type: unknown, text: unknown): string =>
    t('form.at', { place: wording.doctype(String(type)), text });
  const listed = (table: string, column: string): string[] => [
    ...new Set(rowsIn(values[table]).map((row) => String(row[column]))),
  ];
  switch (doctype) {
    case 'Role': {
      const types = listed('permissions', 'docType').map((each) => wording.doctypes(each));
      const rights =
        types.length > 0
          ? t('frappe.rightsOn', { doctypes: wording.format.list(types) })
          : t('frappe.noRights');
      return [name, values.permissions ? rights : undefined];
    }
    case 'User': {
      const roles = wording.format.list(listed('roles', 'role')) || t('frappe.noRoles');
      return [name, values.enabled ? roles : t('frappe.disabled')];
    }
    case 'UserPermission':
      return [named(values.allow, values.forValue), String(values.user)];
    default:
      return [
        named(values.shareDocType, values.shareName),
        String(values.user ?? t('frappe.everyone')),
      ];
  }
}

export function Notes({ notes }: Pick<FrappeReport, 'notes'>): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  // Who is left unable to work comes first.
  const ordered = notes.toSorted((a, b) => +b.code.startsWith('held') - +a.code.startsWith('held'));
  const lines = ordered.map(({ code, subject, detail, doctype = '', rights = [] }) =>
    t(`frappe.notes.${code}`, {
      subject,
      detail,
      doctype: wording.doctype(doctype),
      rights: wording.format.list(rights.map((right) => t(`rights.${right}`))),
    }),
  );
  return <Paged items={[...new Set(lines)]}>{(line) => <p>{line}</p>}</Paged>;
}

interface PagedProps<Item> {
  readonly items: readonly Item[];
  readonly children: (item: Item) => ReactNode;
}

function Paged<Item>({ items, children }: PagedProps<Item>): ReactNode {
  const [offset, setOffset] = useState(0);
  return (
    <>
      <ul className="entries">
        {items.slice(offset, offset + PAGE_SIZE).map((item, index) => (
          <li key={offset + index}>{children(item)}</li>
        ))}
      </ul>
      <Pager offset={offset} total={items.length} onChange={setOffset} />
    </>
  );
}
