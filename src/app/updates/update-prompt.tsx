import { type ReactNode, useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { filter } from 'rxjs';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import './update-prompt.css';
import { watchUpdates } from './watch-updates.ts';

export function UpdatePrompt(): ReactNode {
  const { t } = useTranslation();
  const [update, setUpdate] = useState<{ accept: () => void }>();
  const { syncStatus$ } = useClient();
  useEffect(() => {
    if (!('serviceWorker' in navigator)) return;
    const outdated$ = syncStatus$.pipe(
      filter(({ error, isSyncing }) => error?.code === 'app-outdated' && !isSyncing),
    );
    void watchUpdates((accept) => setUpdate({ accept }), outdated$);
  }, [syncStatus$]);

  return (
    update && (
      <aside className="update-prompt card cluster" aria-label={t('entry.update')}>
        <output>{t('entry.updateReady')}</output>
        <Button variant="quiet" onClick={() => setUpdate(undefined)}>
          {t('entry.later')}
        </Button>
        <Button variant="primary" onClick={update.accept}>
          {t('entry.update')}
        </Button>
      </aside>
    )
  );
}
