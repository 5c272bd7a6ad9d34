import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useSyncStatus } from '../../react/index.ts';

export function SyncProgress({ label }: { label: string }): ReactNode {
  const { t } = useTranslation();
  const { received, documents } = useSyncStatus();
  return (
    <div>
      <progress aria-label={label} value={documents?.done} max={documents?.total || undefined} />
      <output className="muted small">{t('entry.received', { count: received })}</output>
    </div>
  );
}
