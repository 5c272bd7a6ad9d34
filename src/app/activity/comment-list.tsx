import { Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Comment, Ref, Titles } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Notice } from '../design/notice.tsx';
import { Avatar } from '../design/person.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { FormDialog } from '../form/form-dialog.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { userTitle } from '../users/user-title.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { splitAtMentions } from './mentions.ts';
import { Earlier, When } from './timeline-parts.tsx';
import type { Paged } from './use-timeline.ts';

export function CommentList({ paged, ...ref }: Ref & { paged: Paged<Comment> }): ReactNode {
  const { t } = useTranslation();
  const client = useClient();
  const [doomed, setDoomed] = useState<string>();
  if (!paged.timeline) return <FailureNotice failure={paged.failure} />;
  const { items, titles, hasOlder } = paged.timeline;
  return (
    <>
      {items.length === 0 ? (
        <p className="muted small">{t('activity.none')}</p>
      ) : (
        <ul className="timeline comments">
          {items.map((comment) => (
            <Entry
              key={comment.id}
              {...{ comment, titles }}
              onRemove={() => setDoomed(comment.id)}
            />
          ))}
        </ul>
      )}
      {hasOlder && <Earlier paged={paged} />}
      {doomed && (
        <FormDialog
          isDangerous
          title={t('activity.removeTitle')}
          confirm={t('activity.removeConfirm')}
          onConfirm={() => client.console.removeComment(ref, doomed)}
          onClose={() => setDoomed(undefined)}
        >
          {() => <p>{t('activity.removeText')}</p>}
        </FormDialog>
      )}
    </>
  );
}

interface EntryProps {
  readonly comment: Comment;
  readonly titles: Titles;
  readonly onRemove: () => void;
}

function Entry({ comment, titles, onRemove }: EntryProps): ReactNode {
  const { t } = useTranslation();
  const { format } = useWording();
  const { identity } = useWorkspace();
  const { by, text, mentions, unreached } = comment;
  const titleOf = (user: string): string => userTitle(titles, user);
  return (
    <li>
      <Avatar name={titleOf(by)} />
      <div>
        <p className="timeline-head">
          <strong>{titleOf(by)}</strong>
          <When entry={comment} titles={titles} />
        </p>
        <p className="comment-text">
          {splitAtMentions(text, mentions.map(titleOf)).map((piece, index) =>
            index % 2 === 1 ? <mark key={index}>{piece}</mark> : piece,
          )}
        </p>
        {unreached && (
          <Notice tone="warn">
            {t('activity.unreached', { users: format.list(unreached.map(titleOf)) })}
          </Notice>
        )}
      </div>
      {(by === identity.user || identity.isAdministrator) && (
        <Button
          variant="quiet"
          icon={Trash2}
          aria-label={t('activity.remove')}
          onClick={onRemove}
        />
      )}
    </li>
  );
}
