import { BUILT_IN_DOCTYPES } from '../../doctypes/built-in/index.ts';
import type { Doctype } from '../../engine/doctype.ts';
import type { Document, Ref, Values } from '../../engine/document.ts';
import type { CompanyEngine } from '../../engine/engine.ts';
import type { Right } from '../../engine/rights.ts';
import type { Schema } from '../../engine/schema.ts';
import { keywardName } from '../names.ts';
import type { LostRights } from '../rules.ts';
import type { Fixtures } from './read-fixtures.ts';

/** One save. Without `name`, a document of a series is made. */
export interface Step {
  readonly doctype: string;
  readonly name?: string;
  readonly values: Values;
  /** Earlier steps without which this one must not happen, on the device or on the server. */
  readonly needs: readonly Step[];
}

/** Something that is not carried over as it was. `subject` is a user, a role or a file's doctype. */
export interface Note {
  readonly code:
    | LostRights['code']
    | 'other-records'
    | 'no-custom-rules'
    | 'rules-without-doctype'
    | 'role-name'
    | 'role-withheld'
    | 'role-for-desk'
    | 'user-name'
    | 'user-kept'
    | 'held-for-restriction'
    | 'held-for-limits'
    | 'held-for-consent'
    | 'restriction-lost'
    | 'restriction-without-user'
    | 'share-lost'
    | 'share-narrowed';
  readonly subject: string;
  readonly doctype?: string;
  readonly detail?: string;
  readonly rights?: readonly Right[];
}

/** What the files cannot settle. Until the importer agrees, the users concerned stay disabled. */
export type Consent = 'no-restrictions' | 'own-documents';

/** The company as the importer's device has it, with every user and role. */
export interface Destination {
  readonly engine: CompanyEngine;
  readonly importer: string;
  readonly users: ReadonlyMap<string, Document>;
  readonly roles: ReadonlyMap<string, Document>;
  /** False too where only the server can tell. */
  isMissing(ref: Ref): Promise<boolean>;
}

export interface Planning extends Destination {
  readonly fixtures: Fixtures;
  readonly notes: Note[];
}

export function isBuiltIn(doctype: unknown): boolean {
  return BUILT_IN_DOCTYPES.some(({ name }) => name === doctype);
}

/** The company's doctype for one of Frappe's. `Sales Invoice` also finds `SalesInvoice`. */
export function doctypeFor(schema: Schema, theirs: string): Doctype | undefined {
  const squeezed = schema.get(theirs.replaceAll(' ', ''));
  const found =
    schema.get(keywardName(theirs)) ?? (isBuiltIn(squeezed?.name) ? undefined : squeezed);
  return found?.isChild ? undefined : found;
}

export function ownDoctypeFor(schema: Schema, theirs: string): Doctype | undefined {
  const found = doctypeFor(schema, theirs);
  return isBuiltIn(found?.name) ? undefined : found;
}
