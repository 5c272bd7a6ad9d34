import type { DocumentLike } from '../../engine/document.ts';
import type { Explanation } from '../../engine/explanation.ts';
import type { Right } from '../../engine/rights.ts';

/** Without `docName` or `doc`, the question is about the doctype: it authorises no document. */
export interface PermissionOptions {
  /** By default, the signed-in user. */
  readonly userId?: string;
  readonly docName?: string;
  /** Counts only for a document that this device does not hold. */
  readonly owner?: string;
  /** An unsaved document, to judge as it stands. */
  readonly doc?: Partial<DocumentLike>;
}

export type PermissionCheckResult = Explanation;

export type DocPermissions = Readonly<Record<Right, boolean>>;

export interface AccessibleDocuments {
  /** Every document is readable, those yet to be made included. */
  readonly hasFullAccess: boolean;
  readonly accessibleNames: readonly string[];
}

export interface AccessSummary {
  /** The doctypes on which the user has any right at all. */
  readonly doctypes: readonly { readonly name: string; readonly rights: readonly Right[] }[];
  /** Named permissions. An Administrator has every one, listed or not. */
  readonly permissions: readonly string[];
  readonly isAdministrator: boolean;
}

/** Each is refused with `cannot-answer-for-user` if the device holds too little of that user. */
export interface PermissionCalls {
  checkPermission(docType: string, right: Right, options?: PermissionOptions): Promise<Explanation>;
  docPermissions(docType: string, options?: PermissionOptions): Promise<DocPermissions>;
  accessSummary(userId?: string): Promise<AccessSummary>;
  accessibleDocuments(docType: string, userId?: string): Promise<AccessibleDocuments>;
  clearAccessCache(): Promise<void>;
}
