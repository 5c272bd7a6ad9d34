import { Link } from '@tanstack/react-router';
import { Download } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import { useTranslation } from 'react-i18next';
import type { Problem, Titles } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Badge, Notice } from '../design/notice.tsx';
import { useAgo } from '../i18n/use-now.ts';
import { toDocument } from '../routing/places.ts';
import { CommandContent, useCommandTitle } from './command-summary.tsx';
import { exportChanges } from './export-changes.ts';

export interface Change extends Problem {
  readonly titles: Titles;
}

interface ChangeCardProps {
  readonly change: Change;
  /** The changes that are settled with it. */
  readonly followers: readonly Change[];
  readonly author?: string;
  readonly reason: ReactNode;
  readonly actions: ReactNode;
  readonly onDiscard: () => void;
  readonly children: ReactNode;
}

/** A change that the server did not apply: what it was, why not, and what can be done about it. */
export function ChangeCard(props: ChangeCardProps): ReactNode {
  const { change, followers, author } = props;
  const { t } = useTranslation();
  const client = useClient();
  const titleOf = useCommandTitle();
  const ago = useAgo();
  const heading = useId();
  const { command, status, at } = change;
  const title = titleOf(change);
  return (
    <article className="card padded stack" aria-labelledby={heading}>
      <header>
        <div className="cluster">
          <h3 id={heading}>{title}</h3>
          <Badge tone={status === 'refused' ? 'bad' : 'warn'}>{t(`sync.status.${status}`)}</Badge>
        </div>
        <p className="muted small change-facts">
          {author && <span>{author}</span>}
          <span>{ago(at)}</span>
          {command?.type === 'create' && !title.endsWith(command.name) && (
            <span>{command.name}</span>
          )}
          {command && command.type !== 'create' && (
            <Link {...toDocument(command)}>{t('sync.open', { name: command.name })}</Link>
          )}
        </p>
      </header>
      <Notice tone="warn">
        {props.reason}
        {change.lostSecrets && <p>{t('sync.lostSecrets')}</p>}
      </Notice>
      <CommandContent {...change} />
      {followers.length > 0 && (
        <section className="followers">
          <h4>{t('sync.followers', { count: followers.length })}</h4>
          {followers.map((follower) => (
            <div key={follower.id}>
              <p>{titleOf(follower)}</p>
              {follower.lostSecrets && <p className="muted small">{t('sync.lostSecrets')}</p>}
              <CommandContent {...follower} />
            </div>
          ))}
        </section>
      )}
      {props.children}
      <div className="cluster">
        {props.actions}
        <Button
          variant="quiet"
          icon={Download}
          onClick={() => void exportChanges(client, [change, ...followers])}
        >
          {t('sync.export')}
        </Button>
        <Button variant="quiet" onClick={props.onDiscard}>
          {t('sync.discard.action')}
        </Button>
      </div>
    </article>
  );
}
