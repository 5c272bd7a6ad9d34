import type { Ref } from '../../engine/document.ts';
import type { RestrictionRecord } from '../../engine/records.ts';

/** A user's name, or a team. */
export type RestrictionHolder = string | { readonly team: string };

/** The fields of a UserPermission that decide access. */
export type Restriction = RestrictionRecord;

/** One value that a row covers: its own, or one under it in a tree. */
export interface PermittedValue {
  readonly doc: string;
  /** Absent when the row is for all doctypes. */
  readonly applicableFor: string | undefined;
  readonly isDefault: boolean;
  readonly exclude: boolean;
}

/** Stands for one row for each value and each doctype. */
export interface NewRestrictions {
  readonly allow: string;
  readonly forValue: string | readonly string[];
  /** By default, all doctypes. */
  readonly applicableFor?: string | readonly string[];
  readonly isDefault?: boolean;
  readonly hideDescendants?: boolean;
  readonly exclude?: boolean;
  readonly strict?: boolean;
}

export interface RestrictionMatch {
  readonly forValue?: string;
  /** Null matches the rows that are for all doctypes. */
  readonly applicableFor?: string | null;
}

export interface RestrictionCalls {
  /** What binds a user, their teams' rows included, by restricted type. */
  getUserPermissions(userId?: string): Promise<Record<string, PermittedValue[]>>;
  /** The documents of a restricted type that pass; undefined when the user has no row for it. */
  getPermittedDocuments(docType: string, userId?: string): Promise<string[] | undefined>;
  /** The doctypes in which a restriction on this type has something to check. */
  getApplicableForDoctypeList(allow: string): Promise<string[]>;
  /** The rows that name this very holder. Needs the server if the user may not read them all. */
  getRestrictions(holder: RestrictionHolder, allow?: string): Promise<Restriction[]>;
  userPermissionExists(
    holder: RestrictionHolder,
    allow: string,
    forValue: string,
    applicableFor?: string,
  ): Promise<boolean>;
  /** The doctypes for which the holder has a row with this value. */
  checkApplicableDocPerm(
    holder: RestrictionHolder,
    allow: string,
    forValue: string,
  ): Promise<string[]>;
  /** Saves all the rows or none. One that the holder already has, options and all, is skipped. */
  addUserPermissions(holder: RestrictionHolder, rows: NewRestrictions): Promise<Ref[]>;
  /** Removing a holder's last row for a type opens that type to them. */
  clearUserPermissions(
    holder: RestrictionHolder,
    allow: string,
    match?: RestrictionMatch,
  ): Promise<void>;
}
