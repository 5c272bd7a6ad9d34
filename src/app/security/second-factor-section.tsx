import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { CodeRequest, Security } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Badge } from '../design/notice.tsx';
import { CodeDialog } from './code-dialog.tsx';
import { Section } from './section.tsx';
import { TaskDialog } from './task-dialog.tsx';

export function SecondFactorSection({ factor }: { factor: Security['secondFactor'] }): ReactNode {
  const { t } = useTranslation();
  const { authService } = useClient();
  const [task, setTask] = useState<'set-up' | 'remove' | CodeRequest>();
  const close = (): void => setTask(undefined);
  const { method, isAllowed, isRequired, isSetUp, isAsked } = factor;
  const state = isRequired ? 'required' : isAsked ? 'on' : 'off';
  // Codes by mail have nothing to set up, once they are asked for.
  const canSetUp = isAllowed && (method === 'TOTP' || !isAsked);

  return (
    <Section
      title={t('security.secondFactor')}
      text={isAllowed ? t(`security.method.${method}`) : t('errors.second-factor-not-allowed')}
      badge={<Badge tone={isAsked ? 'good' : 'neutral'}>{t(`security.factor.${state}`)}</Badge>}
      actions={
        <>
          {state === 'on' && (
            <Button variant="quiet" onClick={() => setTask('remove')}>
              {t('security.turnOff')}
            </Button>
          )}
          {canSetUp && (
            <Button onClick={() => setTask('set-up')}>
              {t(isSetUp ? 'security.setUpAgain' : 'security.setUp')}
            </Button>
          )}
        </>
      }
    >
      {task === 'set-up' && (
        <TaskDialog
          title={t('security.secondFactor')}
          text={isSetUp ? t('security.againText') : undefined}
          action={t('entry.continue')}
          asksPassword
          onSubmit={(valueOf) => authService.setUpSecondFactor(valueOf('current')).then(setTask)}
          onClose={close}
        />
      )}
      {task === 'remove' && (
        <TaskDialog
          title={t('security.secondFactor')}
          text={t('security.turnOffText')}
          action={t('security.turnOff')}
          isDangerous
          asksPassword
          onSubmit={(valueOf) => authService.removeSecondFactor(valueOf('current')).then(close)}
          onClose={close}
        />
      )}
      {typeof task === 'object' && <CodeDialog request={task} onClose={close} />}
    </Section>
  );
}
