import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { AccountSummary } from '../../client/index.ts';
import { useClient, useSyncStatus } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Notice } from '../design/notice.tsx';
import { Person } from '../design/person.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { SyncProgress } from '../sync/sync-progress.tsx';
import { EntryCard } from './entry-card.tsx';

export function EnrollingScreen({ account }: { account: AccountSummary }): ReactNode {
  const { t } = useTranslation();
  const { authService, sync } = useClient();
  const { isSyncing, offlineSince, error } = useSyncStatus();
  const retry = useAttempt();
  const leave = useAttempt();
  const isStuck = !isSyncing && (offlineSince !== undefined || error !== undefined);

  return (
    <EntryCard title={t('entry.enrolling')} text={t('entry.enrollingText')}>
      <Person name={account.fullName} detail={account.user} />
      {isStuck ? (
        <>
          {!error && <Notice tone="warn">{t('errors.offline')}</Notice>}
          <Button variant="primary" onClick={() => retry.run(() => sync.syncNow())}>
            {t('entry.retry')}
          </Button>
        </>
      ) : (
        <SyncProgress label={t('entry.enrolling')} />
      )}
      <FailureNotice failure={leave.failure ?? retry.failure ?? error} />
      <Button variant="quiet" onClick={() => leave.run(() => authService.logout())}>
        {t('entry.signOut')}
      </Button>
    </EntryCard>
  );
}
