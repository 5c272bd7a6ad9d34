import type { Values } from '../../engine/document.ts';
import type { Failure } from '../../errors/failure.ts';
import type { Plan } from '../../frappe/access/plan-import.ts';
import type { Consent } from '../../frappe/access/plan.ts';
import type { ImportStatus } from '../transfer/record.ts';

/** What becomes of one document, over all the saves that touch it. */
export interface FrappeOutcome {
  readonly doctype: string;
  readonly name: string | undefined;
  /** Those of the saves that went through; if none did, those that were tried. */
  readonly values: Values;
  readonly status: Exclude<ImportStatus, 'twin'>;
  readonly error: Failure | undefined;
}

export interface FrappeReport extends Pick<Plan, 'notes' | 'consents'> {
  readonly outcomes: readonly FrappeOutcome[];
}

export interface FrappeProgress {
  readonly done: number;
  readonly total: number;
  /** Once all is done. */
  readonly report: FrappeReport | undefined;
}

export interface FrappeRequest {
  readonly files: readonly { readonly name: string; readonly content: Blob }[];
  readonly consents: readonly Consent[];
  readonly isPreview: boolean;
}

/** Both work offline. A tab has one run at a time: starting another ends it. */
export interface FrappeCalls {
  /** Resolves with the run's id. */
  startFrappeImport(request: FrappeRequest): Promise<string>;
  /** Runs one batch. It is safe to stop calling at any point. */
  continueFrappeImport(id: string): Promise<FrappeProgress>;
}
