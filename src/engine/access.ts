import { DoctypeAccess } from './doctype-access.ts';
import type { DocumentLike } from './document.ts';
import { explain } from './explain.ts';
import type { Explanation } from './explanation.ts';
import { recordsIn } from './holder-index.ts';
import { lookup } from './lookup.ts';
import { tablePermissions } from './named-permissions.ts';
import type { Profile } from './profile.ts';
import { RestrictionChecks } from './restriction-checks.ts';
import { RestrictionSets } from './restriction-sets.ts';
import { type Right, bitOf } from './rights.ts';
import { ADMINISTRATOR, SYSTEM_MANAGER } from './role-names.ts';
import type { Schema } from './schema.ts';
import { SCREENS, type Screen } from './screens.ts';
import { expiryOf } from './shares.ts';

export interface FieldOptions {
  /** Whether the document is being created. By default, whether it has no name yet. */
  readonly isNew?: boolean;
}

/** What one user may do at one moment. It never changes: ask the engine again after a change. */
export interface Access {
  readonly user: string | null;
  readonly roles: readonly string[];
  readonly teams: readonly string[];
  readonly isAdministrator: boolean;
  /** Holds Administrator, System Manager, or a role with `administrate`. */
  readonly isSystemManager: boolean;
  /** When a period next starts or ends, in milliseconds since the epoch; else Infinity. */
  readonly validUntil: number;
  /** The screens that belong to no doctype, and that the user's roles open. */
  readonly screens: readonly Screen[];

  can(right: Right, doc: DocumentLike): boolean;
  /** Opens a screen; never authorises a document. */
  canAny(right: Right, doctype: string): boolean;
  /** Declared fieldnames, with child fields as `items.rate`. */
  fields(right: 'read' | 'write', doc: DocumentLike, options?: FieldOptions): string[];
  /** Why `can` answers as it does; or `canAny`, given a doctype's name. */
  explain(right: Right, subject: DocumentLike | string): Explanation;
  /** Whether the user holds a Role's custom permission, or a `TABLE_…` one. */
  has(permission: string): boolean;
}

export class UserAccess implements Access {
  readonly user: string | null;
  readonly roles: readonly string[];
  readonly teams: readonly string[];
  readonly isAdministrator: boolean;
  readonly isSystemManager: boolean;
  readonly schema: Schema;
  readonly profile: Profile;

  readonly #doctypes = lookup<DoctypeAccess>();
  readonly #sets: RestrictionSets;
  #validUntil: number | undefined;
  #permissions: ReadonlySet<string> | undefined;

  constructor(schema: Schema, profile: Profile) {
    this.schema = schema;
    this.profile = profile;
    this.user = profile.user;
    this.roles = profile.roles.map((role) => role.name);
    this.teams = [...profile.teams.keys()];
    this.isAdministrator = this.roles.includes(ADMINISTRATOR);
    this.isSystemManager =
      this.isAdministrator ||
      this.roles.includes(SYSTEM_MANAGER) ||
      profile.roles.some((role) => role.sources[0]?.administrate);
    this.#sets = new RestrictionSets(
      this.isAdministrator ? { ...profile, restrictions: new Map() } : profile,
    );
  }

  get validUntil(): number {
    const { now, tenures, shares } = this.profile;
    this.#validUntil ??= [
      ...tenures.flatMap(({ from, until }) => [from, until]),
      ...recordsIn([...shares.values()].flat()).map(expiryOf),
    ].reduce((next, time) => (time > now && time < next ? time : next), Infinity);
    return this.#validUntil;
  }

  get screens(): readonly Screen[] {
    const rows = this.profile.roles.flatMap((role) => role.sources).flatMap((role) => role.screens);
    return SCREENS.filter(
      (name) => this.isAdministrator || rows.some((row) => row.screen === name),
    );
  }

  /** Every named permission that the user's roles give. */
  get permissions(): ReadonlySet<string> {
    this.#permissions ??= new Set([
      ...this.profile.roles
        .flatMap((role) => role.sources)
        .flatMap((role) => role.customPermissions.map((row) => row.permission)),
      ...this.schema.parents.flatMap(({ name }) => {
        const access = this.on(name);
        return access ? tablePermissions(access) : [];
      }),
    ]);
    return this.#permissions;
  }

  /** Compiled on first use. An unknown or child doctype has none. */
  on(doctype: string): DoctypeAccess | undefined {
    return this.#doctypes[doctype] ?? this.#compile(doctype);
  }

  can(right: Right, doc: DocumentLike): boolean {
    return this.on(doc.doctype)?.can(bitOf(right), doc) ?? false;
  }

  canAny(right: Right, doctype: string): boolean {
    return this.on(doctype)?.canAny(bitOf(right)) ?? false;
  }

  fields(right: 'read' | 'write', doc: DocumentLike, options?: FieldOptions): string[] {
    const access = this.on(doc.doctype);
    if (!access || (right !== 'read' && right !== 'write')) return [];
    const open = access.levels(right, doc, options?.isNew ?? !doc.name);
    return this.schema
      .paths(access.doctype)
      .filter(({ levels }) => (levels & open) === levels)
      .filter(({ field }) => right === 'write' || field.fieldtype !== 'Password')
      .map(({ path }) => path);
  }

  explain(right: Right, subject: DocumentLike | string): Explanation {
    const doc = typeof subject === 'string' ? undefined : subject;
    const doctype = typeof subject === 'string' ? subject : subject.doctype;
    const { schema, profile } = this;
    return explain({ schema, profile, access: this.on(doctype), right, doctype, doc });
  }

  has(permission: string): boolean {
    return this.isAdministrator || this.permissions.has(permission);
  }

  #compile(name: string): DoctypeAccess | undefined {
    const doctype = this.schema.get(name);
    if (!doctype || doctype.isChild) return undefined;
    const restrictions = new RestrictionChecks(this.schema, doctype, this.#sets);
    const access = new DoctypeAccess(doctype, this.profile, restrictions);
    this.#doctypes[name] = access;
    return access;
  }
}
