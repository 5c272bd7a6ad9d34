import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { InputField } from '../design/field.tsx';
import { Notice } from '../design/notice.tsx';
import { EntryForm } from '../entry/entry-card.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { ChosenPassword } from './chosen-password.tsx';
import { Asked, ErrandCard, type Leaving } from './errand-card.tsx';

interface LinkProps extends Leaving {
  readonly token: string;
}

/** Where an invitation, a reset link or a verification link leads. */
export function LinkScreen({ token, onDone }: LinkProps): ReactNode {
  const { authService } = useClient();
  return (
    <Asked ask={() => authService.openLink(token)} onDone={onDone}>
      {(link) => <LinkForm {...link} token={token} onDone={onDone} />}
    </Asked>
  );
}

interface LinkFormProps extends LinkProps {
  readonly user: string;
  readonly purpose: 'invitation' | 'reset' | 'verification';
}

function LinkForm({ token, user, purpose, onDone }: LinkFormProps): ReactNode {
  const { t } = useTranslation();
  const { authService } = useClient();
  const attempt = useAttempt();
  const [isUsed, setUsed] = useState(false);
  const isVerification = purpose === 'verification';

  const submit = (password: string): void =>
    attempt.run(async () => {
      await authService[isVerification ? 'verifyEmail' : 'resetPassword'](token, password);
      setUsed(true);
      await authService.login(user, password);
      onDone();
    });

  const heading = isVerification
    ? { title: t('waysIn.verifyTitle'), text: t('waysIn.verifyText', { email: user }) }
    : { title: t(`waysIn.choose.${purpose}`), text: user };
  return (
    <ErrandCard {...heading} onDone={onDone}>
      {isUsed ? (
        // Signing in can still be refused, as outside the user's hours.
        <>
          <Notice tone="good">
            {t(isVerification ? 'waysIn.accountMade' : 'waysIn.passwordSet')}
          </Notice>
          <FailureNotice failure={attempt.failure} />
        </>
      ) : (
        <EntryForm onSubmit={(valueOf) => submit(valueOf('password'))}>
          <input hidden readOnly autoComplete="username" value={user} />
          {isVerification ? (
            <InputField
              label={t('entry.password')}
              name="password"
              type="password"
              autoComplete="current-password"
              required
            />
          ) : (
            <ChosenPassword failure={attempt.failure} label={t('waysIn.newPassword')} user={user} />
          )}
          {isVerification && <FailureNotice failure={attempt.failure} />}
          <Button type="submit" variant="primary" isBusy={attempt.isBusy}>
            {t(isVerification ? 'waysIn.confirm' : 'waysIn.setPassword')}
          </Button>
        </EntryForm>
      )}
    </ErrandCard>
  );
}
