import { useTranslation } from 'react-i18next';
import type { CommentNotice, Titles } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { userTitle } from '../users/user-title.ts';

/** The unread ones, newest first. Undefined until they are known. */
export function useNotices() {
  return useLive((client) => client.console.commentNotices(), []).value;
}

export function useNoticeText(): (notice: CommentNotice, titles: Titles) => string {
  const { t } = useTranslation();
  const { format } = useWording();
  return ({ kind, by, title, unreached = [] }, titles) =>
    t(`activity.notice.${kind}`, {
      title,
      user: userTitle(titles, by),
      users: format.list(unreached.map((user) => userTitle(titles, user))),
    });
}
