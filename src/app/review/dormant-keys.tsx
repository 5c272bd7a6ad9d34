import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { DormantKey } from '../../client/index.ts';
import { useLive, useSyncStatus } from '../../react/index.ts';
import { RevokeDialog } from '../credentials/key-dialogs.tsx';
import { Button } from '../design/button.tsx';
import { useAgo } from '../i18n/use-now.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { CheckPanel } from './check-panel.tsx';

/** The server alone knows of API keys. */
export function DormantKeys({ days }: { days: number }): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const ago = useAgo();
  const { offlineSince } = useSyncStatus();
  const [asked, setAsked] = useState<DormantKey>();
  const { value: keys, error } = useLive(
    (client) => client.console.dormantKeys(),
    [asked, offlineSince],
  );
  const excuses: Partial<Record<string, string>> = {
    offline: t('review.needsNetwork'),
    'cannot-answer-for-user': t('review.partial'),
  };
  const excuse = error
    ? (excuses[error.code] ?? wording.failure(error.failure))
    : t('review.asking');
  return (
    <CheckPanel check="dormantKeys" total={keys?.length} {...{ days, excuse }}>
      <ul className="entries presets">
        {keys?.map((key) => (
          <li key={key.apiKey}>
            <div>
              <strong>
                {t('common.pair', { first: key.user, second: key.label ?? key.apiKey })}
              </strong>
              <span className="muted small">
                {key.lastUsedAt
                  ? t('review.lastUsed', { when: ago(key.lastUsedAt) })
                  : t('review.neverUsed')}
              </span>
            </div>
            <Button onClick={() => setAsked(key)}>{t('review.revoke')}</Button>
          </li>
        ))}
      </ul>
      {asked && <RevokeDialog user={asked.user} info={asked} onClose={() => setAsked(undefined)} />}
    </CheckPanel>
  );
}
