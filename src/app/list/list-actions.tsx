import { Link, useNavigate } from '@tanstack/react-router';
import { ChartColumn, Download, FileUp, Plus, Upload } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { DoctypeInfo, ListQuery } from '../../client/index.ts';
import { MoreMenu } from '../design/more-menu.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { toNew } from '../routing/places.ts';
import { ExportDialog } from '../transfer/export-action.tsx';
import { canAdd } from './can-add.ts';

/** Beside a list's title. An export and a report keep to what the list is narrowed to. */
export function ListActions(props: { doctype: DoctypeInfo; query: ListQuery }): ReactNode {
  const { doctype, query } = props;
  const { t } = useTranslation();
  const wording = useWording();
  const navigate = useNavigate();
  const [isExporting, setExporting] = useState(false);
  const { name, rights } = doctype;
  const params = { doctype: name };
  const filters = query.filters?.length ? query.filters : undefined;
  const mayImport = rights.includes('import') && canAdd(doctype);

  return (
    <>
      <MoreMenu
        actions={[
          rights.includes('report') && {
            text: t('reports.action'),
            Icon: ChartColumn,
            onAction: () => navigate({ to: '/report/$doctype', params, search: { filters } }),
          },
          rights.includes('export') && {
            text: t('transfer.export'),
            Icon: Download,
            onAction: () => setExporting(true),
          },
          mayImport && {
            text: t('transfer.import'),
            Icon: Upload,
            onAction: () => navigate({ to: '/import/$doctype', params }),
          },
          mayImport &&
            name === 'Role' && {
              text: t('frappe.title'),
              Icon: FileUp,
              onAction: () => navigate({ to: '/roles/frappe' }),
            },
        ]}
      />
      {canAdd(doctype) && (
        <Link {...toNew(name)} className="button primary">
          <Plus />
          <span className="add-label">{t('list.new', { doctype: wording.doctype(name) })}</span>
        </Link>
      )}
      {isExporting && <ExportDialog scope={query} onClose={() => setExporting(false)} />}
    </>
  );
}
