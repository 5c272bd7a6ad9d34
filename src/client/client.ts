import type { Observable } from 'rxjs';
import type {
  AccessCalls,
  Calls,
  DocumentCalls,
  DraftCalls,
  RestoreCalls,
} from '../device/api/calls.ts';
import type { ActivityCalls } from '../device/api/activity.ts';
import type { ConsoleCalls } from '../device/api/console.ts';
import type { EnrolmentCalls } from '../device/api/devices.ts';
import type { OutputCalls } from '../device/api/outputs.ts';
import type { OversightCalls } from '../device/api/oversight.ts';
import type { FrappeCalls } from '../device/api/frappe.ts';
import type { PreviewCalls } from '../device/api/preview.ts';
import type { ReportCalls } from '../device/api/reports.ts';
import type { RestrictionCalls } from '../device/api/restrictions.ts';
import type { RoleCalls } from '../device/api/roles.ts';
import type { SharingCalls } from '../device/api/sharing.ts';
import type { DeviceState, SyncStatus } from '../device/api/state.ts';
import type { TransferCalls } from '../device/api/transfer.ts';
import type { CorrectionCalls, SyncCalls } from '../device/api/sync.ts';
import type { MailCalls } from '../device/api/ways-in.ts';
import { AuthService } from './auth-service.ts';
import { requestBackgroundSync } from './background-sync.ts';
import { reportPageEvents } from './page-events.ts';
import { PermissionManager } from './permission-manager.ts';
import { watch } from './watch.ts';
import { type Call, WorkerLink } from './worker-link.ts';

export interface ClientOptions {
  /** Starts a module worker whose script imports `keyward/worker`. */
  readonly worker: () => Worker;
}

/** A stream that always has a current value, and starts with it. */
export type Live<Value> = Observable<Value> & { getValue(): Value };

export interface Client extends SharingCalls, RoleCalls, RestrictionCalls {
  readonly state$: Live<DeviceState>;
  readonly syncStatus$: Live<SyncStatus>;
  readonly authService: AuthService;
  readonly permissionManager: PermissionManager;
  readonly documents: DocumentCalls;
  readonly mail: MailCalls;
  readonly drafts: DraftCalls;
  readonly restore: RestoreCalls;
  readonly access: AccessCalls;
  /** For Keyward's own administration screens. It may change with them. */
  readonly console: ActivityCalls &
    ConsoleCalls &
    OutputCalls &
    OversightCalls &
    PreviewCalls &
    ReportCalls &
    EnrolmentCalls &
    CorrectionCalls &
    FrappeCalls &
    TransferCalls;
  readonly sync: SyncCalls & Pick<Calls, 'syncNow'>;
  /** The answer to a question, now and whenever documents or rights change. */
  watch<Value>(ask: () => Promise<Value>): Observable<Value>;
  close(): void;
}

/** Starts the access worker. Every call rejects with a KeywardError that carries a code. */
export function createClient({ worker }: ClientOptions): Client {
  const link = new WorkerLink(worker);
  const pageEvents = reportPageEvents(link);
  pageEvents.add(requestBackgroundSync(link.status$));
  const { call } = link;
  const client: Client = {
    state$: link.state$,
    syncStatus$: link.status$,
    authService: new AuthService(call),
    permissionManager: new PermissionManager(call),
    ...forward(call, [
      'shareDocument',
      'unshareDocument',
      'getDocumentShares',
      'getUserDocumentShares',
      'clearDocumentShares',
    ]),
    ...forward(call, [
      'getRole',
      'setRolePermission',
      'setRolePreset',
      'restoreRoleDefaults',
      'getRoleRecipes',
      'createRoleFromRecipe',
    ]),
    ...forward(call, [
      'getUserPermissions',
      'getPermittedDocuments',
      'getApplicableForDoctypeList',
      'getRestrictions',
      'userPermissionExists',
      'checkApplicableDocPerm',
      'addUserPermissions',
      'clearUserPermissions',
    ]),
    documents: forward(call, [
      'doctypes',
      'list',
      'open',
      'blank',
      'compute',
      'linkOptions',
      'save',
      'submit',
      'cancel',
      'delete',
      'amend',
      'assign',
      'rename',
    ]),
    restore: forward(call, ['restoreNotice', 'confirmRestore']),
    mail: forward(call, ['mailStatus', 'sendTestMail']),
    drafts: forward(call, ['getDraft', 'putDraft', 'discardDraft']),
    access: forward(call, ['explain']),
    console: forward(call, [
      'openFields',
      'titles',
      'tree',
      'matches',
      'savedReports',
      'runReport',
      'exportReport',
      'reportFile',
      'printout',
      'notePrinted',
      'previewEmail',
      'email',
      'askForAccess',
      'ownRequests',
      'withdrawRequest',
      'incomingRequests',
      'answerRequest',
      'securityReview',
      'applyFix',
      'exportHoldings',
      'dormantKeys',
      'roleGrid',
      'editRoleGrid',
      'roleHolders',
      'openedByRemoving',
      'sharedWithMe',
      'inspect',
      'startFrappeImport',
      'continueFrappeImport',
      'previewChange',
      'previewDocuments',
      'whoCan',
      'readableBy',
      'effectiveAccess',
      'planExport',
      'exportFile',
      'importTemplate',
      'openImport',
      'adjustImport',
      'startImport',
      'continueImport',
      'importOutcomes',
      'refusedRows',
      'closeImport',
      'unfinishedImport',
      'dismissImport',
      'history',
      'comments',
      'addComment',
      'removeComment',
      'mentionable',
      'commentNotices',
      'dismissNotices',
      'trail',
      'trailForExport',
      'trailFile',
      'noteChangesExported',
      'noteClosedScreen',
      'arrivals',
      'devicesOf',
      'currentDevice',
      'reopenInReview',
      'correctInReview',
    ]),
    sync: forward(call, [
      'syncNow',
      'waiting',
      'problems',
      'retry',
      'discard',
      'settleConflicts',
      'chooseName',
      'reopen',
      'reviewList',
      'review',
    ]),
    watch: (ask) => watch(link.changed$, ask),
    close() {
      pageEvents.unsubscribe();
      link.close();
    },
  };
  // How `keyward/testing` finds it. Only a script of this very page can hear this.
  dispatchEvent(new CustomEvent('keyward:client', { detail: client }));
  return client;
}

function forward<Name extends keyof Calls>(call: Call, names: readonly Name[]): Pick<Calls, Name> {
  const methods = names.map((name) => [
    name,
    (...args: Parameters<Calls[Name]>) => call(name, ...args),
  ]);
  return Object.fromEntries(methods) as Pick<Calls, Name>;
}
