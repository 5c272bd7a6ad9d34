import type { WorkspaceCalls } from '../api/calls.ts';
import type { Session } from '../session/session.ts';
import { activityCalls } from './activity-calls.ts';
import { consoleCalls } from './console-calls.ts';
import { documentCalls } from './document-calls.ts';
import { enrolmentCalls } from './enrolment-calls.ts';
import { frappeCalls } from './frappe-calls.ts';
import { syncCalls } from './sync-calls.ts';
import { fetchingOlder } from './older-documents.ts';
import { outputCalls } from './output-calls.ts';
import { oversightCalls } from './oversight-calls.ts';
import { permissionCalls } from './permission-calls.ts';
import { previewCalls } from './preview-calls.ts';
import { reportCalls } from './report-calls.ts';
import { restrictionCalls } from './restriction-calls.ts';
import { roleCalls } from './role-calls.ts';
import { sharingCalls } from './sharing-calls.ts';
import { securityCalls } from './security-calls.ts';
import { transferCalls } from './transfer-calls.ts';
import { credentialCalls } from './way-in-calls.ts';

/** `sync` runs a whole round, for the few calls that need the server. */
export function workspaceCalls(session: Session, sync: () => Promise<void>): WorkspaceCalls {
  const { workspace, drafts } = session;
  const onDocument = fetchingOlder(session, sync);
  return {
    ...credentialCalls(session),
    restoreNotice: async () => (await session.connection.post('restore-notice', {})).notice,
    confirmRestore: async (id) => void (await session.connection.post('confirm-restore', { id })),
    ...syncCalls(session, onDocument),
    ...documentCalls(session, sync, onDocument),
    ...reportCalls(workspace),
    ...outputCalls(workspace, onDocument),
    ...permissionCalls(workspace),
    ...sharingCalls(workspace, onDocument),
    ...roleCalls(workspace),
    ...consoleCalls(workspace, onDocument),
    ...frappeCalls(session),
    ...previewCalls(session),
    ...restrictionCalls(session, sync),
    ...activityCalls(session),
    ...securityCalls(session),
    ...transferCalls(session),
    ...oversightCalls(session, onDocument),
    ...enrolmentCalls(session),
    getDraft: (key) => drafts.get(key),
    putDraft: (key, values) => drafts.set(key, values),
    discardDraft: (key) => drafts.set(key, undefined),
    explain: (right, subject) => workspace.use(({ access }) => access.explain(right, subject)),
  };
}
