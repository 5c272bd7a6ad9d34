import './other-ways.css';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { WaysIn } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';

interface OtherWaysProps {
  /** Whether a guest's vault is on this device, which needs no network to open. */
  readonly hasGuest: boolean;
  /** Whether nobody has been in since the page opened. Whoever has left wants to sign in. */
  readonly isFirstSight: boolean;
}

/** What the company's settings offer below the password. */
export function OtherWays({ hasGuest, isFirstSight }: OtherWaysProps): ReactNode {
  const { t } = useTranslation();
  const { authService } = useClient();
  const attempt = useAttempt();
  const [ways, setWays] = useState<WaysIn>();
  const enterAsGuest = (): void => attempt.run(() => authService.continueAsGuest());
  const learn = useEffectEvent((answer: WaysIn) => {
    setWays(answer);
    if (answer.guest === 'automatic' && isFirstSight) enterAsGuest();
  });
  useEffect(() => {
    const ask = (): void =>
      void authService.getWaysIn().then(
        (answer) => learn(answer),
        () => {},
      );
    ask();
    addEventListener('online', ask);
    return () => removeEventListener('online', ask);
  }, [authService]);

  return (
    <>
      {ways?.providers.map((provider) => (
        <Button
          key={provider}
          onClick={() => attempt.run(() => authService.loginWithProvider(provider))}
        >
          {t('waysIn.provider', { provider })}
        </Button>
      ))}
      {(ways ? ways.guest !== 'never' : hasGuest) && (
        <Button isBusy={attempt.isBusy} onClick={enterAsGuest}>
          {t('waysIn.guest')}
        </Button>
      )}
      <FailureNotice failure={attempt.failure} />
      <p className="other-ways small">
        {ways?.passwordReset && <a href="/forgot-password">{t('waysIn.forgot')}</a>}
        {ways?.registration && <a href="/register">{t('waysIn.register')}</a>}
      </p>
    </>
  );
}
