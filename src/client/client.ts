import type { Observable } from 'rxjs';
import type { AccessCalls, Calls, DocumentCalls, DraftCalls } from '../device/api/calls.ts';
import type { RestrictionCalls } from '../device/api/restrictions.ts';
import type { RoleCalls } from '../device/api/roles.ts';
import type { SharingCalls } from '../device/api/sharing.ts';
import type { DeviceState, SyncStatus } from '../device/api/state.ts';
import type { SyncCalls } from '../device/api/sync.ts';
import { AuthService } from './auth-service.ts';
import { requestBackgroundSync } from './background-sync.ts';
import { type Console, consoleOn } from './console.ts';
import { forward } from './forward.ts';
import { reportPageEvents } from './page-events.ts';
import { PermissionManager } from './permission-manager.ts';
import { watching } from './watch.ts';
import { WorkerLink } from './worker-link.ts';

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
  readonly drafts: DraftCalls;
  readonly access: AccessCalls;
  /** @internal */
  readonly console: Console;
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
      'listOlder',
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
    drafts: forward(call, ['getDraft', 'putDraft', 'discardDraft']),
    access: forward(call, ['explain']),
    console: consoleOn(call),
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
    watch: watching(link.changed$),
    close() {
      pageEvents.unsubscribe();
      link.close();
    },
  };
  // How `keyward/testing` finds it. Only a script of this very page can hear this.
  dispatchEvent(new CustomEvent('keyward:client', { detail: client }));
  return client;
}
