import { ACTIVITY, type Activity } from '../../commands/activity/entries.ts';
import { visibleActivity } from '../../commands/activity/visible.ts';
import type { UserAccess } from '../../engine/access.ts';
import type { Document } from '../../engine/document.ts';
import { viewOf } from '../../engine/view.ts';
import type { Stored } from '../storage/documents.ts';

/**
 * A document as a device holds it: the user's view, with its newest history and comments. As one
 * value they share a digest, so whatever brings, changes or takes away the one does so to the other.
 */
export function sentCopy(access: UserAccess, { doc, activity }: Stored): Document | undefined {
  const view = viewOf(access, doc);
  const visible =
    view && activity && visibleActivity(access, doc, JSON.parse(activity) as Activity);
  return visible ? { ...view, [ACTIVITY]: visible } : view;
}
