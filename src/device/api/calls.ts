import type { Owners } from '../../commands/command.ts';
import type { DocumentLike, Ref, Values } from '../../engine/document.ts';
import type { Explanation } from '../../engine/explanation.ts';
import type { Right } from '../../engine/rights.ts';
import type { Result } from '../../errors/failure.ts';
import type { ServerInfo, SetupRequest } from '../../protocol/auth.ts';
import type { RestoreNotice } from '../../protocol/restore.ts';
import type { ActivityCalls } from './activity.ts';
import type { EntryCalls, SecurityCalls } from './auth.ts';
import type { ConsoleCalls } from './console.ts';
import type { EnrolmentCalls } from './devices.ts';
import type {
  DoctypeInfo,
  LinkOption,
  LinkQuery,
  ListPage,
  ListQuery,
  OlderPage,
  OlderQuery,
  OpenDocument,
  SaveRequest,
  Seen,
} from './documents.ts';
import type { OutputCalls } from './outputs.ts';
import type { OversightCalls } from './oversight.ts';
import type { FrappeCalls } from './frappe.ts';
import type { PermissionCalls } from './permissions.ts';
import type { PreviewCalls } from './preview.ts';
import type { ReportCalls } from './reports.ts';
import type { RestrictionCalls } from './restrictions.ts';
import type { RoleCalls } from './roles.ts';
import type { SharingCalls } from './sharing.ts';
import type { DeviceEvent, Handoff, SyncStatus } from './state.ts';
import type { TransferCalls } from './transfer.ts';
import type { CorrectionCalls, SyncCalls } from './sync.ts';
import type { CredentialCalls, MailCalls, WayInCalls } from './ways-in.ts';

/** Answered whether or not a vault is open. */
export interface DeviceCalls extends EntryCalls, WayInCalls {
  serverInfo(): Promise<ServerInfo>;
  setUp(request: SetupRequest): Promise<void>;
  /** Input counts as activity only if the session had not already run out. */
  noteActivity(): Promise<void>;
  /** The page was shown again, or the network came back: judges the clocks, then syncs. */
  wake(): Promise<void>;
  /** Resolves when a whole round has ended, well or not, with the status that says which. */
  syncNow(): Promise<SyncStatus>;
}

export interface DocumentCalls {
  /** Every doctype, children included. */
  doctypes(): Promise<DoctypeInfo[]>;
  list(query: ListQuery): Promise<ListPage>;
  /** What a partial list leaves out. It needs the network. */
  listOlder(query: OlderQuery): Promise<OlderPage>;
  /** On a full device an older document is fetched, and then kept. */
  open(ref: Ref): Promise<OpenDocument>;
  /** A new document with its defaults, not yet saved. */
  blank(doctype: string): Promise<OpenDocument>;
  /** The same values with their totals worked out, for a form that is being filled. */
  compute(doctype: string, values: Values): Promise<Values>;
  linkOptions(query: LinkQuery): Promise<LinkOption[]>;
  /** Resolves once the work is safe in the outbox, as do the commands below. */
  save(request: SaveRequest): Promise<Ref>;
  submit(doc: Seen): Promise<void>;
  cancel(doc: Seen): Promise<void>;
  delete(doc: Seen): Promise<void>;
  amend(ref: Ref, newName?: string): Promise<Ref>;
  assign(ref: Ref, owners: Owners): Promise<void>;
  /** Needs the server, which rewrites every link to it. */
  rename(ref: Ref, newName: string): Promise<Ref>;
}

/** These need the server. */
export interface RestoreCalls {
  /** For a System Manager: what a restore made live again, until one of them confirms it. */
  restoreNotice(): Promise<RestoreNotice | undefined>;
  confirmRestore(id: string): Promise<void>;
}

/** Unsaved input, kept in the vault under a key that the screen chooses. Each tab has its own. */
export interface DraftCalls {
  getDraft(key: string): Promise<Values | undefined>;
  putDraft(key: string, draft: Values): Promise<void>;
  discardDraft(key: string): Promise<void>;
}

export interface AccessCalls {
  /** The engine's decision on a document, or on a doctype given its name. */
  explain(right: Right, subject: DocumentLike | string): Promise<Explanation>;
}

/** Refused with `locked` unless a vault is open. */
export type WorkspaceCalls = CredentialCalls &
  MailCalls &
  RestoreCalls &
  DocumentCalls &
  DraftCalls &
  AccessCalls &
  OutputCalls &
  ReportCalls &
  PermissionCalls &
  SharingCalls &
  RoleCalls &
  ConsoleCalls &
  OversightCalls &
  FrappeCalls &
  PreviewCalls &
  ActivityCalls &
  EnrolmentCalls &
  CorrectionCalls &
  RestrictionCalls &
  SecurityCalls &
  TransferCalls &
  SyncCalls;

export type Calls = DeviceCalls & WorkspaceCalls;

export type Answer<Name extends keyof Calls> = Awaited<ReturnType<Calls[Name]>>;

export interface StartOptions {
  /** Stays the same when the tab is reloaded. */
  readonly tab: string;
  /** The key that this tab's last page left with the service worker. */
  readonly handoff: Handoff | undefined;
}

/** What the access worker exposes through Comlink. */
export interface AccessWorker {
  /** Resolves with the name of a Web Lock that the worker holds for as long as it lives. */
  start(options: StartOptions, listener: (event: DeviceEvent) => void): Promise<string>;
  call(name: keyof Calls, args: readonly unknown[]): Promise<Result<unknown>>;
}

/** What a page tells its service worker. A claim is answered on the port sent with it. */
export type ServiceWorkerMessage =
  { readonly type: 'deposit-key'; readonly handoff: Handoff } | { readonly type: 'claim-key' };

/** The page registers it; the service worker answers it. */
export type BackgroundSyncTag = 'keyward-outbox';
