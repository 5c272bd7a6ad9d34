import { Link } from '@tanstack/react-router';
import { Columns2, Grid3x3 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { DoctypeInfo } from '../../client/index.ts';
import { RoleFromRecipe } from './new-role-dialogs.tsx';

export function RoleListTools({ doctype }: { doctype: DoctypeInfo }): ReactNode {
  const { t } = useTranslation();
  return (
    <div className="cluster">
      {doctype.rights.includes('create') && <RoleFromRecipe />}
      <Link to="/roles/by-doctype" className="button plain">
        <Grid3x3 />
        <span className="add-label">{t('roles.byDoctype')}</span>
      </Link>
      <Link to="/roles/compare" className="button plain">
        <Columns2 />
        <span className="add-label">{t('roles.compare')}</span>
      </Link>
    </div>
  );
}
