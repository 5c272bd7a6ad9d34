import { ChevronRight } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { AccountSummary, EndReason, ServerInfo } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { InputField } from '../design/field.tsx';
import { Notice } from '../design/notice.tsx';
import { Person } from '../design/person.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { label } from '../i18n/languages.ts';
import { OtherWays } from '../ways-in/other-ways.tsx';
import { GUEST } from '../ways-in/paths.ts';
import { AccountChooser } from './account-chooser.tsx';
import { EntryCard, EntryForm } from './entry-card.tsx';
import { PasskeyButton } from './passkey-button.tsx';
import { WaitingNote } from './waiting-note.tsx';

interface SignInScreenProps {
  readonly accounts: readonly AccountSummary[];
  readonly reason: EndReason | undefined;
  readonly isFirstSight: boolean;
  readonly server: ServerInfo | 'away' | undefined;
}

export function SignInScreen(props: SignInScreenProps): ReactNode {
  const { reason, server, isFirstSight } = props;
  const accounts = props.accounts.filter(({ user }) => user !== GUEST);
  const { t } = useTranslation();
  const { authService } = useClient();
  const attempt = useAttempt();
  const [login, setLogin] = useState('');
  const passwordInput = useRef<HTMLInputElement>(null);
  const { demo, needsSetup } = typeof server === 'object' ? server : ({} as Partial<ServerInfo>);

  const signIn = (email: string, password: string): void => {
    setLogin(email);
    attempt.run(() => authService.login(email.trim(), password));
  };

  const samples = demo && (
    <section className="samples">
      <h2>{t('entry.samples')}</h2>
      <p className="muted small">{t('entry.samplesText', { password: demo.password })}</p>
      <Accounts
        accounts={demo.accounts.map(({ email, fullName, role }) => ({
          user: email,
          fullName,
          detail: t('common.pair', { first: label(role), second: email }),
        }))}
        onChoose={(email) => signIn(email, demo.password)}
      />
    </section>
  );

  return (
    <EntryCard title={t('entry.welcome')} text={t('entry.signInText')} below={samples}>
      {reason && reason !== 'switched' && <Notice>{t(`entry.ended.${reason}`)}</Notice>}
      {needsSetup && <Notice>{t('entry.needsSetup')}</Notice>}
      {server === 'away' && <Notice tone="neutral">{t('entry.serverAway')}</Notice>}
      {accounts.length > 0 && (
        <AccountChooser
          accounts={accounts}
          chosen={login}
          onChoose={(user) => {
            setLogin(user);
            // What the last person began to type must not go to the next one's account.
            if (passwordInput.current) passwordInput.current.value = '';
            passwordInput.current?.focus();
          }}
        />
      )}
      <EntryForm onSubmit={(valueOf) => signIn(login, valueOf('password'))}>
        <InputField
          label={t('entry.email')}
          name="email"
          inputMode="email"
          autoComplete="username"
          autoCapitalize="none"
          spellCheck={false}
          required
          value={login}
          onChange={(event) => setLogin(event.target.value)}
        />
        <InputField
          ref={passwordInput}
          label={t('entry.password')}
          name="password"
          type="password"
          autoComplete="current-password"
          required
        />
        <FailureNotice failure={attempt.failure} />
        <Button type="submit" variant="primary" isBusy={attempt.isBusy}>
          {t('entry.signIn')}
        </Button>
      </EntryForm>
      <PasskeyButton login={login.trim() || undefined} />
      <OtherWays hasGuest={accounts.length < props.accounts.length} isFirstSight={isFirstSight} />
      <WaitingNote />
    </EntryCard>
  );
}

interface AccountsProps {
  readonly accounts: readonly (AccountSummary & { readonly detail?: string })[];
  readonly onChoose: (user: string) => void;
}

function Accounts({ accounts, onChoose }: AccountsProps): ReactNode {
  return (
    <ul className="accounts">
      {accounts.map(({ user, fullName, detail = user }) => (
        <li key={user}>
          <button type="button" className="account" onClick={() => onChoose(user)}>
            <Person name={fullName} detail={detail} />
            <ChevronRight />
          </button>
        </li>
      ))}
    </ul>
  );
}
