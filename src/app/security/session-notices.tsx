import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { CodeRequest } from '../../client/index.ts';
import { useClient, useSyncStatus } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Notice } from '../design/notice.tsx';
import { FailureText } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { CodeDialog } from './code-dialog.tsx';
import './security.css';

/** What the user must do for their session to go on, above every screen. */
export function SessionNotices(): ReactNode {
  const { t } = useTranslation();
  const { format } = useWording();
  const { allowanceEndsAt, error } = useSyncStatus();
  return (
    <>
      {error?.code === 'second-factor-required' && <CodeNotice />}
      {allowanceEndsAt && (
        <div className="session-notice">
          <Notice tone="warn">
            {t('security.allowance', { time: format.datetime(allowanceEndsAt) })}
          </Notice>
        </div>
      )}
    </>
  );
}

function CodeNotice(): ReactNode {
  const { t } = useTranslation();
  const { authService } = useClient();
  const attempt = useAttempt();
  const [request, setRequest] = useState<CodeRequest>();
  const ask = (): void => attempt.run(() => authService.askSecondFactor().then(setRequest));
  // It asks by itself only in the tab that is in use, and never takes the keyboard from a form.
  const askUnprompted = useEffectEvent(() => {
    const isTyping = document.activeElement?.matches('input, textarea');
    if (document.hasFocus() && !isTyping) ask();
  });
  useEffect(() => askUnprompted(), []);

  return (
    <div className="session-notice">
      <Notice tone="warn">
        <p>{t('errors.second-factor-required')}</p>
        {attempt.failure && <FailureText failure={attempt.failure} />}
        <Button isBusy={attempt.isBusy} onClick={ask}>
          {t('security.enterCode')}
        </Button>
      </Notice>
      {request && <CodeDialog request={request} onClose={() => setRequest(undefined)} />}
    </div>
  );
}
