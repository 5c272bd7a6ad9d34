import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { EntryCard } from '../entry/entry-card.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';

/** A guest has no password to unlock with. */
export function GuestLockScreen(): ReactNode {
  const { t } = useTranslation();
  const { authService } = useClient();
  const attempt = useAttempt();
  return (
    <EntryCard title={t('waysIn.guestAway')}>
      <FailureNotice failure={attempt.failure} />
      <Button
        variant="primary"
        isBusy={attempt.isBusy}
        onClick={() => attempt.run(() => authService.continueAsGuest())}
      >
        {t('waysIn.guest')}
      </Button>
      <Button onClick={() => attempt.run(() => authService.logout())}>{t('entry.signIn')}</Button>
    </EntryCard>
  );
}
