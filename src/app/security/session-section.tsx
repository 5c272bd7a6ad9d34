import { MonitorSmartphone } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { SessionInfo } from '../../client/index.ts';
import { useClient, useLive } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { CheckField } from '../design/field.tsx';
import { Badge } from '../design/notice.tsx';
import { useAgo } from '../i18n/use-now.ts';
import { Section } from './section.tsx';
import { TaskDialog } from './task-dialog.tsx';

export function SessionSection(): ReactNode {
  const { t } = useTranslation();
  const { authService } = useClient();
  const ago = useAgo();
  const { value: sessions = [] } = useLive(
    () => authService.getUserSessions(undefined, { includeAway: true }),
    [],
  );
  const [ending, setEnding] = useState<SessionInfo | 'all'>();
  const close = (): void => setEnding(undefined);

  return (
    <Section
      title={t('security.sessions')}
      text={t('security.sessionsText')}
      actions={<Button onClick={() => setEnding('all')}>{t('security.everywhere')}</Button>}
    >
      <ul className="security-rows">
        {sessions.map((session) => {
          const { name, device = t('security.unknownDevice'), ipAddress, lastActive } = session;
          const active = lastActive && t('security.active', { when: ago(lastActive) });
          return (
            <li key={name}>
              <MonitorSmartphone />
              <div>
                <div className="cluster">
                  {device}
                  {session.isCurrent && <Badge tone="accent">{t('security.thisDevice')}</Badge>}
                  {!session.isCurrent && (!session.isActive || session.isLocked) && (
                    <Badge>{t(session.isActive ? 'security.locked' : 'security.away')}</Badge>
                  )}
                </div>
                <p className="muted small">
                  {t('common.pair', { first: ipAddress, second: active })}
                </p>
              </div>
              {!session.isCurrent && (
                <Button onClick={() => setEnding(session)}>{t('security.revoke')}</Button>
              )}
            </li>
          );
        })}
      </ul>
      {ending === 'all' && (
        <TaskDialog
          title={t('security.everywhere')}
          text={t('security.everywhereText')}
          action={t('entry.signOut')}
          isDangerous
          onSubmit={() => authService.logoutAllDevices()}
          onClose={close}
        />
      )}
      {typeof ending === 'object' && <RevokeDialog session={ending.name} onClose={close} />}
    </Section>
  );
}

function RevokeDialog({ session, onClose }: { session: string; onClose: () => void }): ReactNode {
  const { t } = useTranslation();
  const { authService } = useClient();
  const [isLost, setLost] = useState(false);
  return (
    <TaskDialog
      title={t('security.revokeTitle')}
      text={t('security.revokeText')}
      action={t('security.revoke')}
      isDangerous
      onSubmit={() =>
        (isLost ? authService.revokeDevice(session) : authService.revokeSession(session)).then(
          onClose,
        )
      }
      onClose={onClose}
    >
      <CheckField
        label={t('security.lost')}
        description={t('security.lostText')}
        isChecked={isLost}
        onChange={setLost}
      />
    </TaskDialog>
  );
}
