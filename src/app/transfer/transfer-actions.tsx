import { Link } from '@tanstack/react-router';
import { Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { DoctypeInfo } from '../../client/index.ts';
import { canAdd } from '../list/columns.ts';
import { ExportAction } from './export-action.tsx';
import type { ExportScope } from './shapes.ts';

/** Above a list, for those who hold the rights. */
export function TransferActions(props: { doctype: DoctypeInfo; scope: ExportScope }): ReactNode {
  const { t } = useTranslation();
  const { name, rights } = props.doctype;
  return (
    <>
      {rights.includes('import') && canAdd(props.doctype) && (
        <Link to="/import/$doctype" params={{ doctype: name }} className="button plain">
          <Upload />
          <span className="add-label">{t('transfer.import')}</span>
        </Link>
      )}
      {rights.includes('export') && <ExportAction scope={props.scope} />}
    </>
  );
}
