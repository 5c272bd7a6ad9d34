import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { AccountSummary, LockReason } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { InputField } from '../design/field.tsx';
import { Person } from '../design/person.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { EntryCard, EntryForm } from './entry-card.tsx';
import { PasskeyButton } from './passkey-button.tsx';
import { WaitingNote } from './waiting-note.tsx';

interface LockScreenProps {
  readonly account: AccountSummary;
  readonly reason: LockReason;
}

export function LockScreen({ account, reason }: LockScreenProps): ReactNode {
  const { t } = useTranslation();
  const { authService } = useClient();
  const attempt = useAttempt();
  const passwordInput = useRef<HTMLInputElement>(null);
  useEffect(() => passwordInput.current?.focus(), []);
  const [hasPasskey, setHasPasskey] = useState(false);
  useEffect(() => {
    void authService.hasPasskey(account.user).then(setHasPasskey, () => undefined);
  }, [authService, account.user]);

  return (
    <EntryCard
      title={t('entry.locked')}
      text={t(`entry.lockReason.${reason}`)}
      below={<WaitingNote />}
    >
      <Person name={account.fullName} detail={account.user} />
      <EntryForm onSubmit={(valueOf) => attempt.run(() => authService.unlock(valueOf('password')))}>
        {/* Tells a password manager whose password this is. */}
        <input name="username" autoComplete="username" value={account.user} readOnly hidden />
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
          {t('entry.unlock')}
        </Button>
      </EntryForm>
      {hasPasskey && <PasskeyButton login={account.user} />}
      <div className="entry-ways">
        <Button variant="quiet" onClick={() => attempt.run(() => authService.switchUser())}>
          {t('entry.switchUser')}
        </Button>
        <Button variant="quiet" onClick={() => attempt.run(() => authService.logout())}>
          {t('entry.signOut')}
        </Button>
      </div>
    </EntryCard>
  );
}
