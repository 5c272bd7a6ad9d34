import { KeyRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';

/** With no `login`, the browser offers whichever passkeys it has. */
export function PasskeyButton({ login }: { login: string | undefined }): ReactNode {
  const { t } = useTranslation();
  const { authService } = useClient();
  const attempt = useAttempt();
  return (
    'PublicKeyCredential' in globalThis && (
      <>
        <Button
          icon={KeyRound}
          isBusy={attempt.isBusy}
          onClick={() => attempt.run(() => authService.loginWithPasskey(login))}
        >
          {t('entry.usePasskey')}
        </Button>
        <FailureNotice failure={attempt.failure} />
      </>
    )
  );
}
