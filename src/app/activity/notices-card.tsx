import { Link } from '@tanstack/react-router';
import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Panel } from '../design/panel.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { useAgo } from '../i18n/use-now.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { toDocument } from '../routing/places.ts';
import { ACTIVITY_HASH } from './activity-panel.tsx';
import { useNoticeText, useNotices } from './use-notices.ts';

/** Mentions and replies that the user has not read. */
export function NoticesCard(): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const client = useClient();
  const ago = useAgo();
  const textOf = useNoticeText();
  const attempt = useAttempt();
  const { notices = [], titles = {} } = useNotices() ?? {};
  if (notices.length === 0) return null;
  const dismiss = (ids: number[]) => () => attempt.run(() => client.console.dismissNotices(ids));
  const all = notices.length > 1 && (
    <Button variant="quiet" onClick={dismiss(notices.map(({ id }) => id))}>
      {t('activity.allRead')}
    </Button>
  );
  return (
    <Panel title={t('activity.notices')} actions={all}>
      <FailureNotice failure={attempt.failure} />
      <ul className="entries">
        {notices.map((notice) => (
          <li key={notice.id}>
            <Link {...toDocument(notice)} hash={ACTIVITY_HASH}>
              <strong>{textOf(notice, titles)}</strong>
              <span className="truncate">{notice.excerpt}</span>
              <span className="muted small">
                {t('common.pair', {
                  first: wording.doctype(notice.doctype),
                  second: ago(notice.at),
                })}
              </span>
            </Link>
            <Button
              variant="quiet"
              icon={Check}
              aria-label={t('activity.markRead')}
              onClick={dismiss([notice.id])}
            />
          </li>
        ))}
      </ul>
    </Panel>
  );
}
