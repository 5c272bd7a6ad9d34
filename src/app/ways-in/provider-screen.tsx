import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { EntryForm } from '../entry/entry-card.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { ChosenPassword } from './chosen-password.tsx';
import { Asked, ErrandCard, type Leaving } from './errand-card.tsx';

/** Where a provider sends the browser back to. */
export function ProviderScreen({ onDone }: Leaving): ReactNode {
  const { t } = useTranslation();
  const { authService } = useClient();
  const attempt = useAttempt();
  return (
    <Asked ask={() => authService.returnFromProvider()} onDone={onDone}>
      {(signIn) => (
        <ErrandCard
          title={t('waysIn.unlockTitle')}
          text={t('waysIn.unlockText', { email: signIn.user })}
          onDone={onDone}
        >
          <EntryForm
            onSubmit={(valueOf) =>
              attempt.run(() => signIn.finish(valueOf('password')).then(onDone))
            }
          >
            <ChosenPassword
              failure={attempt.failure}
              label={t('waysIn.unlockPassword')}
              user={signIn.user}
            />
            <Button type="submit" variant="primary" isBusy={attempt.isBusy}>
              {t('waysIn.continue')}
            </Button>
          </EntryForm>
        </ErrandCard>
      )}
    </Asked>
  );
}
