import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { AccountSummary } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Notice } from '../design/notice.tsx';
import { Person } from '../design/person.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';

interface AccountChooserProps {
  readonly accounts: readonly AccountSummary[];
  readonly chosen: string;
  readonly onChoose: (user: string) => void;
}

/** Everyone who is enrolled on this device, and so can get in without the network. */
export function AccountChooser({ accounts, chosen, onChoose }: AccountChooserProps): ReactNode {
  const { t } = useTranslation();
  const [leaving, setLeaving] = useState<string>();
  return (
    <section>
      <h2 className="muted small">{t('entry.onThisDevice')}</h2>
      <ul className="accounts enrolled">
        {accounts
          .toSorted((a, b) => a.fullName.localeCompare(b.fullName))
          .map(({ user, fullName }) => (
            <li key={user}>
              <button
                type="button"
                className="account"
                aria-pressed={chosen === user}
                onClick={() => onChoose(user)}
              >
                <Person name={fullName} detail={user} />
              </button>
              <Button
                variant="quiet"
                icon={X}
                aria-label={t('entry.removeAccount', { name: fullName })}
                aria-expanded={leaving === user}
                onClick={() => setLeaving(leaving === user ? undefined : user)}
              />
              {leaving === user && (
                <Removal user={user} name={fullName} onKeep={() => setLeaving(undefined)} />
              )}
            </li>
          ))}
      </ul>
    </section>
  );
}

function Removal({
  user,
  name,
  onKeep,
}: {
  user: string;
  name: string;
  onKeep: () => void;
}): ReactNode {
  const { t } = useTranslation();
  const { authService } = useClient();
  const attempt = useAttempt();
  return (
    <div className="removal stack">
      <Notice tone="warn">{t('entry.removeText', { name })}</Notice>
      <FailureNotice failure={attempt.failure} />
      <div className="cluster">
        <Button onClick={onKeep}>{t('entry.keep')}</Button>
        <Button
          variant="danger"
          isBusy={attempt.isBusy}
          onClick={() => attempt.run(() => authService.removeAccount(user))}
        >
          {t('entry.remove')}
        </Button>
      </div>
    </div>
  );
}
