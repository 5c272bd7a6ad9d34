import { useNavigate } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { ProblemView, Remedy } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { FailureNotice, FailureText } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { AskAfter } from '../requests/ask-button.tsx';
import { ChangeCard } from './change-card.tsx';
import { ChoicesDialog, DiscardDialog, NameDialog } from './settle-dialogs.tsx';

interface ProblemCardProps {
  readonly change: ProblemView;
  readonly followers: readonly ProblemView[];
}

/** One of the user's own changes that was not applied. */
export function ProblemCard({ change, followers }: ProblemCardProps): ReactNode {
  const { t } = useTranslation();
  const { sync } = useClient();
  const navigate = useNavigate();
  const attempt = useAttempt();
  const [asked, setAsked] = useState<'choose' | 'rename' | 'discard'>();
  const { id, command, status, error, remedies, conflicts, titles } = change;
  const all = [id, ...followers.map((follower) => follower.id)];
  const onClose = (): void => setAsked(undefined);

  const start = (remedy: Remedy): void => {
    if (remedy === 'fix') void navigate({ to: '/sync/fix/$problem', params: { problem: id } });
    else if (remedy !== 'retry') setAsked(remedy);
    else attempt.run(() => sync.retry(status === 'held' ? all : [id]));
  };
  const retryText = error?.code === 'changed-meanwhile' ? 'sync.goAhead' : 'sync.retry';
  const actions = remedies.map((remedy, index) => (
    <Button
      key={remedy}
      variant={index === 0 ? 'primary' : 'plain'}
      isBusy={remedy === 'retry' && attempt.isBusy}
      onClick={() => start(remedy)}
    >
      {t(remedy === 'retry' ? (status === 'held' ? 'sync.confirm' : retryText) : `sync.${remedy}`)}
    </Button>
  ));

  return (
    <ChangeCard
      {...{ change, followers }}
      actions={
        <>
          {actions}
          {error && <AskAfter failure={error} />}
        </>
      }
      reason={error ? <FailureText failure={error} /> : <p>{t('sync.heldText')}</p>}
      onDiscard={() => setAsked('discard')}
    >
      <FailureNotice failure={attempt.failure} />
      {asked === 'discard' && (
        <DiscardDialog
          followers={followers.length}
          onDiscard={(withFollowers) => sync.discard(withFollowers ? all : [id])}
          onClose={onClose}
        />
      )}
      {asked === 'rename' && command && (
        <NameDialog {...{ command, onClose }} onChoose={(name) => sync.chooseName(id, name)} />
      )}
      {asked === 'choose' && command && (
        <ChoicesDialog
          {...{ command, conflicts, titles, onClose }}
          onChoose={(choices) => {
            onClose();
            attempt.run(() => sync.settleConflicts(id, choices));
          }}
        />
      )}
    </ChangeCard>
  );
}
