// What only Keyward's own screens ask of the worker. It is no public API: the package's types leave
// it out, and it changes with those screens.
import type { ActivityCalls } from '../device/api/activity.ts';
import type { RestoreCalls } from '../device/api/calls.ts';
import type { ConsoleCalls } from '../device/api/console.ts';
import type { EnrolmentCalls } from '../device/api/devices.ts';
import type { FrappeCalls } from '../device/api/frappe.ts';
import type { OutputCalls } from '../device/api/outputs.ts';
import type { OversightCalls } from '../device/api/oversight.ts';
import type { PreviewCalls } from '../device/api/preview.ts';
import type { ReportCalls } from '../device/api/reports.ts';
import type { CorrectionCalls } from '../device/api/sync.ts';
import type { TransferCalls } from '../device/api/transfer.ts';
import type { MailCalls } from '../device/api/ways-in.ts';
import { forward } from './forward.ts';
import type { Call } from './worker-link.ts';

export type * from '../device/api/activity.ts';
export type * from '../device/api/console.ts';
export type * from '../device/api/devices.ts';
export type * from '../device/api/frappe.ts';
export type * from '../device/api/outputs.ts';
export type {
  Check,
  DormantKey,
  Finding,
  Fix,
  HoldingsExport,
  IncomingRequest,
  Need,
  Offer,
  OwnRequest,
  RequestAnswer,
} from '../device/api/oversight.ts';
export type { ChangePreview, Effect, Proposal, Shift } from '../device/api/preview.ts';
export type * from '../device/api/reports.ts';
export type * from '../device/api/transfer.ts';
export type { GridLine, Reach } from '../doctypes/role-grid.ts';
export type { RestoreNotice } from '../protocol/restore.ts';
export type { MailStatus, MailTest } from '../protocol/ways-in.ts';

export type Console = ActivityCalls &
  ConsoleCalls &
  OutputCalls &
  OversightCalls &
  PreviewCalls &
  ReportCalls &
  EnrolmentCalls &
  CorrectionCalls &
  FrappeCalls &
  MailCalls &
  RestoreCalls &
  TransferCalls;

export function consoleOn(call: Call): Console {
  return forward(call, [
    'openFields',
    'titles',
    'tree',
    'matches',
    'savedReports',
    'runReport',
    'exportReport',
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
    'tableFile',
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
    'noteChangesExported',
    'noteClosedScreen',
    'arrivals',
    'devicesOf',
    'currentDevice',
    'reopenInReview',
    'correctInReview',
    'mailStatus',
    'sendTestMail',
    'restoreNotice',
    'confirmRestore',
  ]);
}
