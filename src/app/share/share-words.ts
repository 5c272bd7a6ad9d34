import type { Values } from '../../client/index.ts';
import type { Words } from '../list/list-tailoring.ts';
import { userTitle } from '../users/user-title.ts';

export const SHARED_RIGHTS = ['read', 'write', 'share', 'submit'] as const;

/** Whom a share or a restriction names. */
export function holderOf({ user, team }: Values, { t, titles }: Words): string {
  if (user) return userTitle(titles, String(user));
  return team ? t('share.namedTeam', { team }) : t('share.everyone');
}

export function rightsOf(share: Values, { t }: Pick<Words, 't'>): string {
  const given = SHARED_RIGHTS.filter((right) => right === 'read' || share[`${right}Access`]);
  return given.map((right) => t(`rights.${right}`)).join(', ');
}

export function termsOf(share: Values, words: Omit<Words, 'titles'>): string {
  const { t, wording } = words;
  const first = rightsOf(share, words);
  if (!share.expiresAt) return first;
  const when = wording.format.datetime(String(share.expiresAt));
  return t('common.pair', { first, second: t('share.until', { when }) });
}
