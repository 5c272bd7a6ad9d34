import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { InputField } from '../design/field.tsx';
import { EntryForm } from '../entry/entry-card.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { ErrandCard, type Leaving } from './errand-card.tsx';

export function ForgotScreen({ onDone }: Leaving): ReactNode {
  const { t } = useTranslation();
  const { authService } = useClient();
  const attempt = useAttempt();
  const [sentTo, setSentTo] = useState<string>();
  const send = (email: string): void =>
    attempt.run(async () => {
      await authService.requestPasswordReset(email);
      setSentTo(email);
    });

  return sentTo ? (
    <ErrandCard title={t('waysIn.checkMail')} onDone={onDone}>
      <output>{t('waysIn.resetSent', { email: sentTo })}</output>
    </ErrandCard>
  ) : (
    <ErrandCard title={t('waysIn.resetTitle')} text={t('waysIn.resetText')} onDone={onDone}>
      <EntryForm onSubmit={(valueOf) => send(valueOf('email'))}>
        <InputField
          label={t('entry.email')}
          name="email"
          type="email"
          autoComplete="username"
          required
        />
        <FailureNotice failure={attempt.failure} />
        <Button type="submit" variant="primary" isBusy={attempt.isBusy}>
          {t('waysIn.sendLink')}
        </Button>
      </EntryForm>
    </ErrandCard>
  );
}
