import { fail } from '../../errors/failure.ts';
import { hasActivity } from '../activity/entries.ts';
import type { CommentCommand, UncommentCommand } from '../command.ts';
import type { Change, Context } from '../context.ts';
import { LIMITS } from '../limits.ts';
import { refOf } from '../links.ts';
import { findVisible, requireRight } from '../rights.ts';

/**
 * Whoever may read a document may comment on it, whatever its status. The one change leaves the
 * document as it is, so that it conflicts with nothing; it only says which document is meant.
 */
export async function comment(
  command: CommentCommand | UncommentCommand,
  context: Context,
): Promise<Change[]> {
  const { access, author, state } = context;
  const doc = await findVisible(command, 'read', context);
  requireRight(access, 'read', doc);
  if (access.profile.status !== 'member') fail('not-for-guests');
  if (!hasActivity(doc.doctype)) fail('takes-no-comments', { doctype: doc.doctype });

  if (command.type === 'comment') {
    if (command.text.trim() === '') fail('comment-empty');
    if (command.text.length > LIMITS.commentLength) {
      fail('comment-too-long', { limit: LIMITS.commentLength });
    }
    if (command.mentions.length > LIMITS.mentions) {
      fail('too-many-mentions', { limit: LIMITS.mentions });
    }
  } else {
    const writer = (await state.writerOfComment?.(doc, command.comment)) ?? author;
    if (writer !== author && !access.isAdministrator) fail('comment-not-own');
  }
  return [{ ...refOf(doc), before: doc, after: doc }];
}
