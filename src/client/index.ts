export type { PasskeyInfo, PasswordRating, Security, SessionInfo } from '../device/api/auth.ts';
export type {
  DoctypeInfo,
  Filter,
  LinkOption,
  LinkQuery,
  ListPage,
  ListQuery,
  ListRow,
  OlderPage,
  OlderQuery,
  OpenDocument,
  Operator,
  SaveRequest,
  Seen,
  Titles,
} from '../device/api/documents.ts';
export type {
  AccessSummary,
  AccessibleDocuments,
  DocPermissions,
  PermissionCheckResult,
  PermissionOptions,
} from '../device/api/permissions.ts';
export type {
  NewRestrictions,
  PermittedValue,
  Restriction,
  RestrictionHolder,
  RestrictionMatch,
} from '../device/api/restrictions.ts';
export type { RoleInfo, RolePermissionFlags, RowPlace } from '../device/api/roles.ts';
export type { ShareOptions, ShareRecipient } from '../device/api/sharing.ts';
export type {
  AccountSummary,
  DeviceState,
  EndReason,
  Identity,
  LockReason,
  SyncStatus,
} from '../device/api/state.ts';
export type {
  ProblemView,
  Remedy,
  Reopened,
  ReviewView,
  WaitingEntry,
} from '../device/api/sync.ts';
export type { Preset } from '../doctypes/presets.ts';
export type { Recipe } from '../doctypes/recipes.ts';
export type { Document, Row, Values } from '../engine/document.ts';
export type {
  Doctype,
  DocumentLike,
  Explanation,
  Field,
  FieldType,
  Formula,
  PermissionRow,
  Ref,
  Right,
  Scope,
  Screen,
  Step,
  SubjectRule,
} from '../engine/index.ts';
export type { Conflict, Denial } from '../errors/command-errors.ts';
export type { ErrorCode, Failure } from '../errors/failure.ts';
export { KeywardError } from '../errors/keyward-error.ts';
export type { Mistake, MistakeCode } from '../errors/mistake.ts';
export type { Command, Edit } from '../commands/command.ts';
export type { Choice } from '../commands/conflicts.ts';
export type { Problem } from '../protocol/problem.ts';
export type { ReviewRequest } from '../protocol/review.ts';
export type { ServerInfo, SetupRequest, SignInStep } from '../protocol/auth.ts';
export type { StepAnswer } from '../protocol/sessions.ts';
export type {
  ApiKeyInfo,
  ApiKeyPair,
  CredentialsInfo,
  Registration,
  WaysIn,
} from '../protocol/ways-in.ts';
export type { ProviderSignIn } from './ways-in.ts';
export type { AuthProgress, AuthService, CodeRequest } from './auth-service.ts';
export { type Client, type ClientOptions, type Live, createClient } from './client.ts';
export { ForbiddenError } from './errors.ts';
export type { PermissionManager } from './permission-manager.ts';

/** @internal */
export type * from './console.ts';
