import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useLive } from '../../react/index.ts';
import { RowChecklist } from '../fields/row-checklist.tsx';
import type { TailoredControlProps } from '../form/tailoring.ts';
import { userTitle } from '../users/user-title.ts';

/** The reports that a Role gives. Two people may each have one of the same title. */
export function ReportsControl(props: TailoredControlProps): ReactNode {
  const { t } = useTranslation();
  const { value: page } = useLive(
    ({ documents }) =>
      documents.list({ doctype: 'Report', sort: { field: 'title' }, limit: Infinity }),
    [],
  );
  const choices = (page?.rows ?? []).map(({ doc: { name, title, owner } }) => ({
    id: name,
    text: String(title),
    detail: owner ? t('reports.by', { name: userTitle(page?.titles ?? {}, owner) }) : undefined,
  }));
  return (
    <>
      <RowChecklist {...props} column="report" choices={choices} />
      {page?.total === 0 && <p className="muted">{t('reports.noneSaved')}</p>}
    </>
  );
}
