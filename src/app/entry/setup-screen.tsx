import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { InputField } from '../design/field.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { errorAt } from '../failures/mistakes.ts';
import { useAttempt } from '../failures/use-attempt.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { EntryCard, EntryForm } from './entry-card.tsx';
import { NewPasswordField } from './new-password-field.tsx';

/** Opened by the one-time link. Its token is the fragment, which no server log or referrer sees. */
export default function SetupScreen(): ReactNode {
  const { t, i18n } = useTranslation();
  const { authService } = useClient();
  const wording = useWording();
  const attempt = useAttempt();
  const [emailError, passwordError] = ['name', 'password'].map((field) =>
    errorAt(wording, attempt.failure, { field }),
  );

  const setUp = (valueOf: (name: string) => string): void =>
    attempt.run(() =>
      authService.setUp({
        token: location.hash.slice(1),
        firstName: valueOf('firstName').trim(),
        lastName: valueOf('lastName').trim(),
        companyName: valueOf('companyName').trim(),
        language: i18n.resolvedLanguage === 'fr' ? 'French' : 'English',
        email: valueOf('email').trim().toLowerCase(),
        password: valueOf('password'),
      }),
    );

  return (
    <EntryCard title={t('entry.setup')} text={t('entry.setupText')}>
      <EntryForm onSubmit={setUp}>
        <InputField
          label={t('entry.company')}
          name="companyName"
          autoComplete="organization"
          required
        />
        <InputField
          label={t('entry.firstName')}
          name="firstName"
          autoComplete="given-name"
          required
        />
        <InputField
          label={t('entry.lastName')}
          name="lastName"
          autoComplete="family-name"
          required
        />
        <InputField
          label={t('entry.email')}
          name="email"
          type="email"
          autoComplete="username"
          error={emailError}
          required
        />
        <NewPasswordField
          label={t('entry.password')}
          name="password"
          error={passwordError}
          required
        />
        {!emailError && !passwordError && <FailureNotice failure={attempt.failure} />}
        <Button type="submit" variant="primary" isBusy={attempt.isBusy}>
          {t('entry.create')}
        </Button>
      </EntryForm>
    </EntryCard>
  );
}
