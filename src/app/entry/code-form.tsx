import { type ReactNode, Suspense, lazy, useEffect, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import type { SignInStep } from '../../client/index.ts';
import { Button } from '../design/button.tsx';
import { InputField } from '../design/field.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { EntryForm } from './entry-card.tsx';

const AppSetUp = lazy(() => import('./app-set-up.tsx'));

interface CodeFormProps {
  readonly step: SignInStep;
  readonly onCode: (code: string) => Promise<unknown>;
}

/** Asks for a second factor's code, and first shows how to set an app up if there is none yet. */
export function CodeForm({ step, onCode }: CodeFormProps): ReactNode {
  const { t } = useTranslation();
  const attempt = useAttempt();
  const input = useRef<HTMLInputElement>(null);
  const source = step.kind === 'code' ? step.method : 'new';
  useEffect(() => {
    if (source !== 'new' || attempt.failure) input.current?.select();
  }, [source, attempt.failure]);

  return (
    <EntryForm onSubmit={(valueOf) => attempt.run(() => onCode(valueOf('code')))}>
      {step.kind === 'set-up-totp' && (
        <Suspense>
          <AppSetUp {...step} />
        </Suspense>
      )}
      <InputField
        ref={input}
        label={t('entry.code')}
        description={t(`entry.codeFrom.${source}`)}
        name="code"
        // A recovery code has letters.
        inputMode={source === 'TOTP' ? 'text' : 'numeric'}
        autoComplete="one-time-code"
        autoCapitalize="characters"
        spellCheck={false}
        maxLength={100}
        required
      />
      <FailureNotice failure={attempt.failure} />
      <Button type="submit" variant="primary" isBusy={attempt.isBusy}>
        {t('entry.continue')}
      </Button>
    </EntryForm>
  );
}
