import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { AccountSummary, SignInStep } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Person } from '../design/person.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { errorAt } from '../failures/mistakes.ts';
import { useAttempt } from '../failures/use-attempt.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { CodeForm } from './code-form.tsx';
import { EntryCard, EntryForm } from './entry-card.tsx';
import { NewPasswordField } from './new-password-field.tsx';

interface StepScreenProps {
  readonly account: AccountSummary;
  readonly step: SignInStep;
}

/** What the server asks between the password and the app. */
export default function StepScreen({ account, step }: StepScreenProps): ReactNode {
  const { t } = useTranslation();
  const { authService } = useClient();
  const leave = useAttempt();
  return (
    <EntryCard title={t(`entry.step.${step.kind}`)} text={t(`entry.stepText.${step.kind}`)}>
      <Person name={account.fullName} detail={account.user} />
      {step.kind === 'new-password' ? (
        <OwnPasswordForm user={account.user} />
      ) : (
        <CodeForm step={step} onCode={(code) => authService.answerStep({ code })} />
      )}
      <Button variant="quiet" onClick={() => leave.run(() => authService.cancelStep())}>
        {t('entry.back')}
      </Button>
    </EntryCard>
  );
}

function OwnPasswordForm({ user }: { user: string }): ReactNode {
  const { t } = useTranslation();
  const { authService } = useClient();
  const attempt = useAttempt();
  const error = errorAt(useWording(), attempt.failure, { field: 'password' });
  return (
    <EntryForm
      onSubmit={(valueOf) =>
        attempt.run(() => authService.answerStep({ password: valueOf('password') }))
      }
    >
      <input name="username" autoComplete="username" value={user} readOnly hidden />
      <NewPasswordField
        label={t('entry.newPassword')}
        name="password"
        user={user}
        error={error}
        onChange={() => attempt.clear()}
        required
      />
      {!error && <FailureNotice failure={attempt.failure} />}
      <Button type="submit" variant="primary" isBusy={attempt.isBusy}>
        {t('entry.continue')}
      </Button>
    </EntryForm>
  );
}
