import type { WorkspaceCalls } from '../api/calls.ts';
import type { Session } from '../session/session.ts';
import { documentCalls } from './document-calls.ts';
import { syncCalls } from './sync-calls.ts';

export function workspaceCalls(session: Session): WorkspaceCalls {
  const { workspace, drafts } = session;
  return {
    ...documentCalls(session),
    restoreNotice: async () => (await session.connection.post('restore-notice', {})).notice,
    confirmRestore: async (id) => void (await session.connection.post('confirm-restore', { id })),
    ...syncCalls(session),
    getDraft: (key) => drafts.get(key),
    putDraft: (key, values) => drafts.set(key, values),
    discardDraft: (key) => drafts.set(key, undefined),
    explain: (right, subject) => workspace.use(({ access }) => access.explain(right, subject)),
  };
}
