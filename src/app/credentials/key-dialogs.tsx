import { Check, Copy } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { ApiKeyInfo } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Dialog } from '../design/dialog.tsx';
import { FieldFrame, InputField } from '../design/field.tsx';
import { Notice } from '../design/notice.tsx';
import { useToast } from '../design/toast.tsx';
import { EntryForm } from '../entry/entry-card.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { TaskDialog } from '../security/task-dialog.tsx';

interface KeyDialogProps {
  readonly user: string;
  readonly onClose: () => void;
}

export function NewKeyDialog({ user, onClose }: KeyDialogProps): ReactNode {
  const { t } = useTranslation();
  const { authService } = useClient();
  const attempt = useAttempt();
  const [header, setHeader] = useState<string>();
  const [isCopied, setCopied] = useState(false);
  const generate = (label: string): void =>
    attempt.run(async () => {
      const { apiKey, apiSecret } = await authService.generateApiKeys(user, label);
      setHeader(`token ${apiKey}:${apiSecret}`);
    });
  const copy = (text: string): void =>
    attempt.run(() => navigator.clipboard.writeText(text).then(() => setCopied(true)));

  return (
    <Dialog title={t('credentials.newKey')} onClose={onClose}>
      <FailureNotice failure={attempt.failure} />
      {header ? (
        <>
          <Notice tone="warn">{t('credentials.shownOnce')}</Notice>
          <FieldFrame label={t('credentials.header')}>
            {(control) => (
              <textarea className="input" readOnly rows={3} value={header} {...control} />
            )}
          </FieldFrame>
          <div className="dialog-actions">
            <Button icon={isCopied ? Check : Copy} onClick={() => copy(header)}>
              {t(isCopied ? 'credentials.copied' : 'credentials.copy')}
            </Button>
            <Button variant="primary" onClick={onClose}>
              {t('credentials.done')}
            </Button>
          </div>
        </>
      ) : (
        <EntryForm onSubmit={(valueOf) => generate(valueOf('label'))}>
          <InputField
            label={t('credentials.label')}
            name="label"
            maxLength={140}
            autoComplete="off"
          />
          <div className="dialog-actions">
            <Button type="submit" variant="primary" isBusy={attempt.isBusy}>
              {t('credentials.generate')}
            </Button>
          </div>
        </EntryForm>
      )}
    </Dialog>
  );
}

export function RevokeDialog({
  user,
  info,
  onClose,
}: KeyDialogProps & { info: ApiKeyInfo }): ReactNode {
  const { t } = useTranslation();
  const { authService } = useClient();
  const toast = useToast();
  const revoke = async (): Promise<void> => {
    await authService.revokeApiKeys(user, info.apiKey);
    toast(t('credentials.revoked'));
    onClose();
  };
  return (
    <TaskDialog
      title={t('credentials.revokeTitle', { key: info.label ?? info.apiKey })}
      text={t('credentials.revokeText')}
      action={t('credentials.revokeKey')}
      isDangerous
      onSubmit={revoke}
      onClose={onClose}
    />
  );
}
