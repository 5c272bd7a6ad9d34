import { LogOut } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { BulkAction } from '../list/bulk-action.tsx';
import type { Selection } from '../list/list-tailoring.ts';
import { useUpdate } from '../list/use-update.ts';

export function SessionBulk(selection: Selection): ReactNode {
  const { t } = useTranslation();
  const update = useUpdate();
  return (
    <BulkAction
      id="revoke"
      selection={selection}
      icon={LogOut}
      action={t('security.revoke')}
      isDangerous
      initial={{}}
      each={(ref) => update(ref, () => ({ isValid: false }))}
    >
      {() => <p className="muted">{t('users.revokeText')}</p>}
    </BulkAction>
  );
}
