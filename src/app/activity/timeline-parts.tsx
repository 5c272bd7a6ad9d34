import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Comment, HistoryEntry, Titles } from '../../client/index.ts';
import { Button } from '../design/button.tsx';
import { Badge, Notice } from '../design/notice.tsx';
import { useAgo } from '../i18n/use-now.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { userTitle } from '../users/user-title.ts';
import type { Paged } from './use-timeline.ts';

/** When it was done, and whether the server has it. */
export function When(props: { entry: Comment | HistoryEntry; titles: Titles }): ReactNode {
  const { t } = useTranslation();
  const { format } = useWording();
  const ago = useAgo();
  const { at, madeAt, reviewer, position } = props.entry;
  const time = madeAt ?? at;
  const notes = [
    madeAt && t('activity.madeOffline', { when: ago(at) }),
    reviewer && t('activity.reviewed', { user: userTitle(props.titles, reviewer) }),
  ];
  return (
    <>
      <span className="muted small">
        <time dateTime={time} title={format.datetime(time)}>
          {ago(time)}
        </time>
        {notes.map((note) => note && ` · ${note}`)}
      </span>
      {position === undefined && <Badge tone="warn">{t('activity.unsent')}</Badge>}
    </>
  );
}

/** Says that the list is partial, and offers the rest. */
export function Earlier({ paged }: { paged: Paged<unknown> }): ReactNode {
  const { t } = useTranslation();
  if (paged.isOffline) return <Notice tone="neutral">{t('activity.earlierOffline')}</Notice>;
  return (
    <div>
      <Button isBusy={paged.isLoading} onClick={paged.more}>
        {t('activity.earlier')}
      </Button>
    </div>
  );
}
