import { KeyRound, Send } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { ApiKeyInfo } from '../../client/index.ts';
import { useClient, useLive } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Notice } from '../design/notice.tsx';
import { useToast } from '../design/toast.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { Section } from '../security/section.tsx';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { NewKeyDialog, RevokeDialog } from './key-dialogs.tsx';

/** A user's invitation and API keys, for those whom the server lets manage them. */
export function CredentialCards(props: { user?: string }): ReactNode {
  const { t } = useTranslation();
  const { identity } = useWorkspace();
  const { user = identity.user } = props;
  const [dialog, setDialog] = useState<'new' | ApiKeyInfo>();
  const { value, error } = useLive(
    ({ authService }) => authService.getCredentials(user),
    [user, dialog],
  );
  const close = (): void => setDialog(undefined);
  const add = value?.allowApiKeys && (
    <Button icon={KeyRound} onClick={() => setDialog('new')}>
      {t('credentials.newKey')}
    </Button>
  );
  const hasKeys = value && (value.allowApiKeys || value.apiKeys.length > 0);
  return (
    <>
      {value && !value.hasPassword && user !== identity.user && <Invitation user={user} />}
      {(hasKeys || error?.code === 'offline') && (
        <Section
          title={t('credentials.apiKeys')}
          text={t(value ? 'credentials.apiKeysText' : 'credentials.needsNetwork')}
          actions={add}
        >
          {value?.allowApiKeys === false && (
            <Notice tone="warn">{t('credentials.turnedOff')}</Notice>
          )}
          {value && value.apiKeys.length > 0 && (
            <ul className="security-rows">
              {value.apiKeys.map((key) => (
                <KeyRow key={key.apiKey} info={key} onRevoke={() => setDialog(key)} />
              ))}
            </ul>
          )}
        </Section>
      )}
      {dialog === 'new' && <NewKeyDialog user={user} onClose={close} />}
      {typeof dialog === 'object' && <RevokeDialog user={user} info={dialog} onClose={close} />}
    </>
  );
}

function Invitation({ user }: { user: string }): ReactNode {
  const { t } = useTranslation();
  const { authService } = useClient();
  const toast = useToast();
  const attempt = useAttempt();
  // Only those who may read the mail settings have them, and so only they are warned.
  const { value: lacksMailServer } = useLive(async ({ documents }) => {
    const { rows } = await documents.list({ doctype: 'MailSettings' });
    return rows.some(({ doc }) => !doc.host);
  }, []);
  const invite = (): void =>
    attempt.run(async () => {
      await authService.sendInvitation(user);
      toast(t(lacksMailServer ? 'credentials.written' : 'credentials.invited'));
    });
  const action = (
    <Button icon={Send} isBusy={attempt.isBusy} onClick={invite}>
      {t('credentials.invite')}
    </Button>
  );
  return (
    <Section
      title={t('credentials.invitation')}
      text={t('credentials.noPassword')}
      actions={action}
    >
      {lacksMailServer && <Notice tone="warn">{t('credentials.noMailServer')}</Notice>}
      <FailureNotice failure={attempt.failure} />
    </Section>
  );
}

function KeyRow({ info, onRevoke }: { info: ApiKeyInfo; onRevoke: () => void }): ReactNode {
  const { t } = useTranslation();
  const { format } = useWording();
  const { apiKey, label, createdAt, createdBy, lastUsedAt } = info;
  const first = t('credentials.made', { when: format.datetime(createdAt), user: createdBy });
  const second = lastUsedAt
    ? t('credentials.used', { when: format.datetime(lastUsedAt) })
    : t('credentials.unused');
  return (
    <li>
      <KeyRound />
      <div>
        <p>{label ? t('common.pair', { first: label, second: apiKey }) : apiKey}</p>
        <p className="muted small">{t('common.pair', { first, second })}</p>
      </div>
      <Button variant="quiet" onClick={onRevoke}>
        {t('credentials.revoke')}
      </Button>
    </li>
  );
}
