import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useLive, useSyncStatus } from '../../react/index.ts';
import { Notice } from '../design/notice.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAgo } from '../i18n/use-now.ts';
import { useCommandTitle } from './command-summary.tsx';
import { groupChanges } from './group-changes.ts';
import { ProblemCard } from './problem-card.tsx';
import { ReviewCard } from './review-card.tsx';

export function NeedsYou(): ReactNode {
  const { t } = useTranslation();
  const { needsYou } = useSyncStatus();
  const { value = [], error } = useLive(({ sync }) => sync.problems(), [needsYou]);
  return (
    needsYou > 0 && (
      <section className="stack">
        <h2>{t('sync.problems')}</h2>
        <FailureNotice failure={error?.failure} />
        {groupChanges(value).map((group) => (
          <ProblemCard key={group.change.id} {...group} />
        ))}
      </section>
    )
  );
}

export function Waiting(): ReactNode {
  const { t } = useTranslation();
  const titleOf = useCommandTitle();
  const ago = useAgo();
  const { waiting } = useSyncStatus();
  const { value = [] } = useLive(({ sync }) => sync.waiting(), [waiting]);
  return (
    value.length > 0 && (
      <section className="stack">
        <h2>{t('sync.toSend')}</h2>
        <ol className="card waiting-list">
          {value.map(({ id, at, action, ...change }) => (
            <li key={id}>
              <span>
                {action ? t(`sync.queued.${action}`, { title: titleOf(change) }) : titleOf(change)}
              </span>
              <span className="muted small">{ago(at)}</span>
            </li>
          ))}
          {waiting > value.length && (
            <li className="muted">{t('sync.andMore', { count: waiting - value.length })}</li>
          )}
        </ol>
      </section>
    )
  );
}

export function Review(): ReactNode {
  const { t } = useTranslation();
  const { toReview, offlineSince } = useSyncStatus();
  const [reviewed, setReviewed] = useState(0);
  const isAsked = toReview > 0 && !offlineSince;
  const { value, error } = useLive(
    async ({ sync }) => (isAsked ? sync.reviewList() : undefined),
    [toReview, isAsked, reviewed],
  );
  return (
    toReview > 0 && (
      <section className="stack">
        <div>
          <h2>{t('sync.review.title')}</h2>
          <p className="muted">{t(offlineSince ? 'sync.review.offline' : 'sync.review.text')}</p>
        </div>
        <FailureNotice failure={error?.failure} />
        {groupChanges(value?.items ?? []).map((group) => (
          <ReviewCard
            key={group.change.id}
            {...group}
            onReviewed={() => setReviewed((count) => count + 1)}
          />
        ))}
        {value?.more && <Notice tone="neutral">{t('sync.review.more')}</Notice>}
      </section>
    )
  );
}
