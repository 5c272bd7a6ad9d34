import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useSyncStatus } from '../../react/index.ts';

/** The bar counts doctypes: a total of documents would cost a read of them all, before any is sent. */
export function SyncProgress({ label }: { label: string }): ReactNode {
  const { t } = useTranslation();
  const { received, doctypes } = useSyncStatus();
  return (
    <div>
      <progress aria-label={label} value={doctypes?.done} max={doctypes?.total} />
      <output className="muted small">{t('entry.received', { count: received })}</output>
    </div>
  );
}
