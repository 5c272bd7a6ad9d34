import {
  Ban,
  CircleCheck,
  CopyPlus,
  type LucideIcon,
  Pencil,
  Plus,
  Share2,
  TextCursorInput,
  UserRoundPen,
  UserRoundX,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { HistoryEntry, Ref, Titles } from '../../client/index.ts';
import { Panel } from '../design/panel.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { userTitle } from '../users/user-title.ts';
import { EditList } from './edit-list.tsx';
import { Earlier, When } from './timeline-parts.tsx';
import { useTimeline } from './use-timeline.ts';

const ICONS: Record<HistoryEntry['kind'], LucideIcon> = {
  create: Plus,
  update: Pencil,
  submit: CircleCheck,
  cancel: Ban,
  amend: CopyPlus,
  assign: UserRoundPen,
  rename: TextCursorInput,
  share: Share2,
  unshare: UserRoundX,
};

/** Settings have a history, and nothing to discuss under them. */
export function SettingsHistory({ doctype }: { doctype: string }): ReactNode {
  const { t } = useTranslation();
  return (
    <Panel title={t('activity.history')}>
      <HistoryList doctype={doctype} name={doctype} />
    </Panel>
  );
}

export function HistoryList({ doctype, name }: Ref): ReactNode {
  const { t } = useTranslation();
  const paged = useTimeline((client, pages) => client.console.history({ doctype, name }, pages));
  const { timeline } = paged;
  if (!timeline) return <FailureNotice failure={paged.failure} />;
  const { items, titles, hasOlder } = timeline;
  const lines = items.map((entry, index) => (
    <Entry key={entry.position ?? `unsent ${index}`} {...{ doctype, entry, titles }}>
      {entry.abridged && (
        <p className="muted small">
          {t('activity.abridged')}{' '}
          {!paged.isOffline && (
            <button type="button" className="text-link" onClick={paged.more}>
              {t('activity.inFull')}
            </button>
          )}
        </p>
      )}
    </Entry>
  ));
  return (
    <ul className="timeline">
      {lines.slice(0, -1)}
      {hasOlder && (
        <li className="timeline-gap">
          <Earlier paged={paged} />
        </li>
      )}
      {lines.at(-1)}
    </ul>
  );
}

interface EntryProps {
  readonly doctype: string;
  readonly entry: HistoryEntry;
  readonly titles: Titles;
  readonly children: ReactNode;
}

function Entry({ doctype, entry, titles, children }: EntryProps): ReactNode {
  const { t } = useTranslation();
  const { format } = useWording();
  const { kind, by, share, edits = [] } = entry;
  const Icon = ICONS[kind];
  const holder = share?.user
    ? userTitle(titles, share.user)
    : (share?.team ?? t('activity.everyone'));
  const rights = format.list(share?.rights.map((right) => t(`rights.${right}`)) ?? []);
  return (
    <li>
      <span className="timeline-mark">
        <Icon />
      </span>
      <div>
        <p className="timeline-head">
          <span>
            <strong>{userTitle(titles, by)}</strong> {t(`activity.did.${kind}`, { holder })}
          </span>
          <When {...{ entry, titles }} />
        </p>
        {kind === 'share' && (
          <p className="muted small">
            {share?.expiresAt
              ? t('activity.until', { rights, when: format.datetime(share.expiresAt) })
              : rights}
          </p>
        )}
        <EditList {...{ doctype, edits, titles }} />
        {children}
      </div>
    </li>
  );
}
