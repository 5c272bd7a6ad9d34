import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { InputField } from '../design/field.tsx';
import { EntryForm } from '../entry/entry-card.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { ChosenPassword } from './chosen-password.tsx';
import { ErrandCard, type Leaving } from './errand-card.tsx';

export function RegisterScreen({ onDone }: Leaving): ReactNode {
  const { t } = useTranslation();
  const { authService } = useClient();
  const attempt = useAttempt();
  const [email, setEmail] = useState('');
  const [isSent, setSent] = useState(false);

  const register = (valueOf: (name: string) => string): void =>
    attempt.run(async () => {
      const password = valueOf('password');
      const { needsVerification } = await authService.register({
        email,
        password,
        firstName: valueOf('firstName'),
        lastName: valueOf('lastName'),
        language: navigator.language.startsWith('fr') ? 'French' : 'English',
      });
      if (needsVerification) return setSent(true);
      await authService.login(email, password);
      return onDone();
    });

  return isSent ? (
    <ErrandCard title={t('waysIn.checkMail')} onDone={onDone}>
      <output>{t('waysIn.verifySent', { email })}</output>
    </ErrandCard>
  ) : (
    <ErrandCard title={t('waysIn.registerTitle')} onDone={onDone}>
      <EntryForm onSubmit={register}>
        <InputField
          label={t('entry.firstName')}
          name="firstName"
          autoComplete="given-name"
          required
        />
        <InputField label={t('entry.lastName')} name="lastName" autoComplete="family-name" />
        <InputField
          label={t('entry.email')}
          type="email"
          autoComplete="username"
          required
          value={email}
          onChange={(event) => setEmail(event.target.value)}
        />
        <ChosenPassword failure={attempt.failure} label={t('entry.password')} user={email} />
        <Button type="submit" variant="primary" isBusy={attempt.isBusy}>
          {t('waysIn.createAccount')}
        </Button>
      </EntryForm>
    </ErrandCard>
  );
}
