import { useEffect, useEffectEvent, useRef } from 'react';
import { useSyncStatus } from '../../react/index.ts';
import { useToast } from '../design/toast.tsx';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { chime } from './chime.ts';
import { useNoticeText, useNotices } from './use-notices.ts';

/** Draws attention to a notice, or a refusal by the server, that arrives while the app is open. */
export function Announcer(): null {
  const { muteSounds } = useWorkspace().identity;
  const toast = useToast();
  const textOf = useNoticeText();
  const unread = useNotices();
  const { needsYou } = useSyncStatus();
  const known = useRef<{ newest: number; needsYou: number }>(undefined);

  const look = useEffectEvent(() => {
    if (!unread) return;
    const [notice] = unread.notices;
    const before = known.current;
    known.current = { newest: Math.max(before?.newest ?? 0, notice?.id ?? 0), needsYou };
    if (!before) return;
    const isNews = notice !== undefined && notice.id > before.newest;
    // A toast confirms, so it would say the wrong thing of a mention that reached nobody.
    if (isNews && notice.kind !== 'unreached') toast(textOf(notice, unread.titles));
    if (muteSounds) return;
    if (needsYou > before.needsYou) chime('refusal');
    else if (isNews) chime('notice');
  });
  useEffect(() => look(), [unread, needsYou]);
  return null;
}
