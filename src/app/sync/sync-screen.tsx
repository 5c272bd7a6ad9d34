import { CircleCheck, RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useClient, useSyncStatus } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { EmptyState, Notice } from '../design/notice.tsx';
import { Page } from '../design/page.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { useAgo, useNow } from '../i18n/use-now.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { SyncProgress } from './sync-progress.tsx';
import { NeedsYou, Review, Waiting } from './sync-sections.tsx';
import { usePersistence } from './use-persistence.ts';
import './sync.css';

export function SyncScreen(): ReactNode {
  const { t } = useTranslation();
  const { format } = useWording();
  const { sync } = useClient();
  const { offlineSince, lastSyncedAt, waiting, needsYou, toReview, error, isSyncing, documents } =
    useSyncStatus();
  const isKept = usePersistence();
  const attempt = useAttempt();
  const ago = useAgo();
  const now = useNow();

  const facts = [
    [
      t('sync.connection'),
      offlineSince
        ? t('sync.offline', { time: format.moment(offlineSince, now) })
        : t('sync.online'),
    ],
    [t('sync.last'), lastSyncedAt ? ago(lastSyncedAt) : t('sync.never')],
    [t('sync.toSend'), format.number(waiting)],
  ];
  const syncNow = (
    <Button
      icon={RefreshCw}
      isBusy={attempt.isBusy}
      onClick={() => attempt.run(() => sync.syncNow())}
    >
      {t('sync.now')}
    </Button>
  );

  return (
    <Page title={t('sync.title')} actions={syncNow}>
      <FailureNotice failure={attempt.failure ?? error} />
      {offlineSince && <Notice tone="neutral">{t('sync.offlineText')}</Notice>}
      <dl className="sync-facts card padded">
        {facts.map(([term, fact]) => (
          <div key={term}>
            <dt className="muted small">{term}</dt>
            <dd>{fact}</dd>
          </div>
        ))}
      </dl>
      {isSyncing && documents && <SyncProgress label={t('sync.syncing')} />}
      {!isKept && <Notice tone={waiting > 0 ? 'warn' : 'neutral'}>{t('sync.notKept')}</Notice>}
      <NeedsYou />
      <Waiting />
      <Review />
      {needsYou + waiting + toReview === 0 && (
        <div className="card">
          <EmptyState
            icon={CircleCheck}
            title={t('sync.noProblems')}
            text={t('sync.noProblemsText')}
          />
        </div>
      )}
    </Page>
  );
}
