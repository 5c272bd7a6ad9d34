import { MailX, Send } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { MailStatus, MailTest } from '../../client/index.ts';
import { useClient, useLive } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Badge, Notice } from '../design/notice.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { Section } from '../security/section.tsx';
import { useWorkspace } from '../workspace/workspace-context.ts';

/** How mail is faring under the settings that the server has. */
export function MailDelivery(): ReactNode {
  const { t } = useTranslation();
  const client = useClient();
  const { identity } = useWorkspace();
  const attempt = useAttempt();
  const [test, setTest] = useState<MailTest>();
  const { value: status, error } = useLive(({ console }) => console.mailStatus(), [test]);
  const sendTest = (): void =>
    attempt.run(async () => {
      setTest(undefined);
      // Settings that were saved a moment ago must reach the server first.
      await client.sync.syncNow();
      setTest(await client.console.sendTestMail());
    });
  const action = identity.isAdministrator && (
    <Button icon={Send} isBusy={attempt.isBusy} onClick={sendTest}>
      {t('mail.test')}
    </Button>
  );
  const text =
    status && (status.waiting ? t('mail.waiting', { count: status.waiting }) : t('mail.idle'));

  return (
    <Section title={t('mail.delivery')} text={text ?? ''} actions={action}>
      <FailureNotice failure={attempt.failure ?? error?.failure} />
      {status?.folder && (
        <Notice tone="warn">
          <p>{t('mail.noServer')}</p>
          <code>{status.folder}</code>
        </Notice>
      )}
      {test?.error && <Notice tone="bad">{t('mail.testFailed', { error: test.error })}</Notice>}
      {test && !test.error && (
        <Notice tone="good">
          <output>
            {t(status?.folder ? 'mail.testWritten' : 'mail.testSent', { to: test.to })}
          </output>
        </Notice>
      )}
      {status && status.troubles.length > 0 && <Troubles troubles={status.troubles} />}
    </Section>
  );
}

function Troubles({ troubles }: Pick<MailStatus, 'troubles'>): ReactNode {
  const { t } = useTranslation();
  const { format } = useWording();
  return (
    <div className="stack">
      <h3>{t('mail.troubles')}</h3>
      <ul className="security-rows">
        {troubles.map(({ id, recipient, queuedAt, retryAt, error }) => (
          <li key={id}>
            <MailX />
            <div>
              <p>{t('common.pair', { first: recipient, second: format.datetime(queuedAt) })}</p>
              <p className="muted small">{error}</p>
            </div>
            <Badge tone={retryAt ? 'warn' : 'bad'}>
              {retryAt ? t('mail.retryAt', { when: format.datetime(retryAt) }) : t('mail.givenUp')}
            </Badge>
          </li>
        ))}
      </ul>
    </div>
  );
}
