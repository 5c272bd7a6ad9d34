import type {
  AccessSummary,
  AccessibleDocuments,
  DocPermissions,
  PermissionCheckResult,
  PermissionOptions,
} from '../device/api/permissions.ts';
import type { SharingCalls } from '../device/api/sharing.ts';
import type { Right } from '../engine/rights.ts';
import { ForbiddenError, failure } from './errors.ts';
import type { Call } from './worker-link.ts';

/**
 * Asks the worker what the signed-in user may do; or another user, where this device holds enough
 * to answer truly. A check on a doctype opens a screen, and never authorises a document.
 */
export class PermissionManager {
  readonly shareDocument: SharingCalls['shareDocument'];
  readonly #call: Call;

  constructor(call: Call) {
    this.#call = call;
    this.shareDocument = (...args) => call('shareDocument', ...args);
  }

  hasPermissionDetailed(
    docType: string,
    permType: Right,
    options?: PermissionOptions,
  ): Promise<PermissionCheckResult> {
    return this.#call('checkPermission', docType, permType, options);
  }

  async hasPermission(
    docType: string,
    permType: Right,
    options?: PermissionOptions,
  ): Promise<boolean> {
    return (await this.hasPermissionDetailed(docType, permType, options)).allowed;
  }

  getDocPermissions(docType: string, options?: PermissionOptions): Promise<DocPermissions> {
    return this.#call('docPermissions', docType, options);
  }

  canRead(docType: string, userId?: string): Promise<boolean> {
    return this.hasPermission(docType, 'read', { userId });
  }

  canWrite(docType: string, userId?: string): Promise<boolean> {
    return this.hasPermission(docType, 'write', { userId });
  }

  canCreate(docType: string, userId?: string): Promise<boolean> {
    return this.hasPermission(docType, 'create', { userId });
  }

  canDelete(docType: string, userId?: string): Promise<boolean> {
    return this.hasPermission(docType, 'delete', { userId });
  }

  canSubmit(docType: string, userId?: string): Promise<boolean> {
    return this.hasPermission(docType, 'submit', { userId });
  }

  canCancel(docType: string, userId?: string): Promise<boolean> {
    return this.hasPermission(docType, 'cancel', { userId });
  }

  canReadDoc(docType: string, docName: string, owner?: string): Promise<boolean> {
    return this.hasPermission(docType, 'read', { docName, owner });
  }

  canWriteDoc(docType: string, docName: string, owner?: string): Promise<boolean> {
    return this.hasPermission(docType, 'write', { docName, owner });
  }

  canDeleteDoc(docType: string, docName: string, owner?: string): Promise<boolean> {
    return this.hasPermission(docType, 'delete', { docName, owner });
  }

  canSubmitDoc(docType: string, docName: string, owner?: string): Promise<boolean> {
    return this.hasPermission(docType, 'submit', { docName, owner });
  }

  canCancelDoc(docType: string, docName: string, owner?: string): Promise<boolean> {
    return this.hasPermission(docType, 'cancel', { docName, owner });
  }

  async getReadableDoctypes(userId?: string): Promise<string[]> {
    return doctypesWith('read', await this.getAccessSummary(userId));
  }

  async getCreatableDoctypes(userId?: string): Promise<string[]> {
    return doctypesWith('create', await this.getAccessSummary(userId));
  }

  getAccessibleDocuments(docType: string, userId?: string): Promise<AccessibleDocuments> {
    return this.#call('accessibleDocuments', docType, userId);
  }

  /** Every doctype right and named permission in one answer, for a screen that asks about many. */
  getAccessSummary(userId?: string): Promise<AccessSummary> {
    return this.#call('accessSummary', userId);
  }

  async hasAnyPermissions(names: readonly string[], userId?: string): Promise<boolean> {
    const summary = await this.getAccessSummary(userId);
    return names.some((name) => holds(summary, name));
  }

  async hasAllPermissions(names: readonly string[], userId?: string): Promise<boolean> {
    const summary = await this.getAccessSummary(userId);
    return names.every((name) => holds(summary, name));
  }

  async validatePermission(
    docType: string,
    permType: Right,
    options?: PermissionOptions,
  ): Promise<void> {
    const {
      allowed,
      denialReason = '',
      steps,
    } = await this.hasPermissionDetailed(docType, permType, options);
    if (allowed) return;
    const denial = { right: permType, doctype: docType, name: options?.docName, steps };
    throw new ForbiddenError(failure('forbidden', { ...denial, reason: denialReason }));
  }

  validateDocPermission(
    docType: string,
    permType: Right,
    docName: string,
    owner?: string,
  ): Promise<void> {
    return this.validatePermission(docType, permType, { docName, owner });
  }

  /** Compiles access anew. It is never needed: every change and every period's end does so. */
  clearCache(): Promise<void> {
    return this.#call('clearAccessCache');
  }
}

export function doctypesWith(right: Right, summary: AccessSummary): string[] {
  return summary.doctypes.filter(({ rights }) => rights.includes(right)).map(({ name }) => name);
}

export function holds(summary: AccessSummary, permission: string): boolean {
  return summary.isAdministrator || summary.permissions.includes(permission);
}
