import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useSyncStatus } from '../../react/index.ts';

/** Tells whoever picks the device up that it still holds work for the server. */
export function WaitingNote(): ReactNode {
  const { t } = useTranslation();
  const { waiting } = useSyncStatus();
  return (
    waiting > 0 && (
      <p className="entry-foot muted small">{t('entry.waiting', { count: waiting })}</p>
    )
  );
}
