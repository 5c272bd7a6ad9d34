import { Link } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { ReviewRequest, ReviewView } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { useToast } from '../design/toast.tsx';
import { FailureNotice, Reasons } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { userTitle } from '../users/user-title.ts';
import { ChangeCard } from './change-card.tsx';
import { ChoicesDialog, DiscardDialog, NameDialog } from './settle-dialogs.tsx';

interface ReviewCardProps {
  readonly change: ReviewView;
  readonly followers: readonly ReviewView[];
  onReviewed(): void;
}

/** Someone else's change that was not applied, for a user who has the rights that it needs. */
export function ReviewCard({ change, followers, onReviewed }: ReviewCardProps): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { sync } = useClient();
  const toast = useToast();
  const attempt = useAttempt();
  const [isDiscarding, setDiscarding] = useState(false);
  const { command, enrolment, error, titles, isPartial } = change;
  const author = userTitle(titles, change.author);
  const { failure, clear } = attempt;

  async function decide(request: Omit<ReviewRequest, 'enrolment' | 'items'>, withFollowers = true) {
    const seen = [change, ...(withFollowers ? followers : [])];
    const items = seen.map(({ id, digest }) => ({ id, digest }));
    const { left } = await sync.review({ ...request, enrolment, items }).finally(onReviewed);
    toast(
      left > 0 ? t('sync.review.left', { count: left }) : t(`sync.review.${request.action}Done`),
    );
    await sync.syncNow();
  }
  const apply = (more?: Pick<ReviewRequest, 'choices'>): void =>
    attempt.run(() => decide({ action: 'apply', ...more }));

  const isOutdated = failure?.code === 'changed-meanwhile';
  // The form shows only the author's side, so a conflict is settled by Apply first.
  const isCorrectable =
    (command?.type === 'create' || command?.type === 'update') &&
    (failure?.code === 'invalid' ||
      error?.code === 'invalid' ||
      (command.type === 'create' && change.status !== 'waiting'));
  const actions = command && !isPartial && (
    <>
      <Button
        variant="primary"
        isBusy={attempt.isBusy}
        onClick={() => apply(isOutdated ? { choices: [] } : undefined)}
      >
        {t(isOutdated ? 'sync.goAhead' : 'sync.review.apply', { count: followers.length + 1 })}
      </Button>
      {isCorrectable && (
        <Link
          to="/sync/correct/$enrolment/$id"
          params={{ enrolment, id: change.id }}
          className="button plain"
        >
          {t('sync.review.correct')}
        </Link>
      )}
    </>
  );
  const reason = (
    <>
      {change.status === 'held' && <p>{t('sync.review.held', { author })}</p>}
      {error?.code === 'forbidden' && (
        <p>
          {t('sync.review.forbidden', {
            author,
            right: t(`rights.${error.details.right}`),
            doctype: wording.doctype(error.details.doctype),
          })}
        </p>
      )}
      {error && error.code !== 'forbidden' && (
        <>
          <p>{t('sync.review.told', { author, reason: wording.failure(error) })}</p>
          <Reasons lines={wording.reasons(error)} />
        </>
      )}
      {isPartial && <p>{t('sync.review.partial')}</p>}
    </>
  );

  return (
    <ChangeCard
      {...{ change, followers, author, reason, actions }}
      onDiscard={() => setDiscarding(true)}
    >
      {command && failure?.code === 'conflict' ? (
        <ChoicesDialog
          {...{ command, titles }}
          conflicts={failure.details.conflicts}
          sides={{ mine: author, theirs: t('sync.review.stored') }}
          onChoose={(choices) => apply({ choices })}
          onClose={clear}
        />
      ) : command && failure?.code === 'name-taken' ? (
        <NameDialog
          command={command}
          onChoose={(newName) => decide({ action: 'apply', newName })}
          onClose={clear}
        />
      ) : (
        <FailureNotice failure={failure} />
      )}
      {isDiscarding && (
        <DiscardDialog
          followers={followers.length}
          onDiscard={(withFollowers) => decide({ action: 'discard' }, withFollowers)}
          onClose={() => setDiscarding(false)}
        />
      )}
    </ChangeCard>
  );
}
