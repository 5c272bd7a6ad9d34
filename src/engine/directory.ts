import { type NamedDocument, type Ref, textOf } from './document.ts';
import { HolderIndex } from './holder-index.ts';
import { LendableMap } from './lendable-map.ts';
import {
  type RestrictionRecord,
  type RoleRecord,
  type SettingsRecord,
  type ShareRecord,
  type TeamRecord,
  type UserRecord,
  restrictionRecord,
  roleRecord,
  settingsRecord,
  shareRecord,
  teamRecord,
  userRecord,
} from './records.ts';
import type { Schema } from './schema.ts';
import type { Tree } from './tree.ts';

/** The records of one doctype, with whatever indexes follow them. */
class Register<Record extends NamedDocument> {
  readonly records = new Map<string, Record>();
  readonly #trim: (doc: NamedDocument) => Record;
  readonly #index: { add(record: Record): void; remove(record: Record): void } | undefined;

  constructor(
    trim: (doc: NamedDocument) => Record,
    index?: { add(record: Record): void; remove(record: Record): void },
  ) {
    this.#trim = trim;
    this.#index = index;
  }

  /** Says whether anything that decides access changed. */
  replace(name: string, doc: NamedDocument | undefined): boolean {
    const before = this.records.get(name);
    const after = doc && this.#trim(doc);
    if (before ? JSON.stringify(before) === JSON.stringify(after) : !after) return false;
    if (before) this.#index?.remove(before);
    if (after) this.#index?.add(after);
    if (after) this.records.set(name, after);
    else this.records.delete(name);
    return true;
  }
}

/** Everything in a company that decides access, indexed so that one change touches one entry. */
export class Directory {
  readonly shares = new HolderIndex<ShareRecord>((share) => share.shareDocType);
  readonly restrictions = new HolderIndex<RestrictionRecord>((row) => row.allow);
  readonly #memberships = new Map<string, Set<TeamRecord>>();
  readonly #trees = new Map<string, LendableMap<string | undefined>>();

  readonly #users = new Register(userRecord);
  readonly #roles = new Register(roleRecord);
  readonly #settings = new Register(settingsRecord);
  readonly #teams = new Register(teamRecord, {
    add: (team) => this.#eachMembership(team, (teams) => teams.add(team)),
    remove: (team) => this.#eachMembership(team, (teams) => teams.delete(team)),
  });
  readonly #registers = new Map<string, Pick<Register<NamedDocument>, 'records' | 'replace'>>([
    ['User', this.#users],
    ['Role', this.#roles],
    ['Team', this.#teams],
    ['SystemSettings', this.#settings],
    ['DocShare', new Register(shareRecord, this.shares)],
    ['UserPermission', new Register(restrictionRecord, this.restrictions)],
  ]);

  constructor(schema: Schema) {
    for (const { name, parentField } of schema.parents) {
      if (parentField === undefined || this.#registers.has(name)) continue;
      const tree = new LendableMap<string | undefined>();
      const trim = (doc: NamedDocument): NamedDocument => ({
        doctype: name,
        name: doc.name,
        [parentField]: textOf(doc, parentField),
      });
      const register = new Register(trim, {
        add: (node) => tree.set(node.name, textOf(node, parentField)),
        remove: (node) => tree.delete(node.name),
      });
      this.#trees.set(name, tree);
      this.#registers.set(name, register);
    }
  }

  /** The doctypes whose documents it keeps. */
  get doctypes(): string[] {
    return [...this.#registers.keys()];
  }

  get users(): ReadonlyMap<string, UserRecord> {
    return this.#users.records;
  }

  get teams(): ReadonlyMap<string, TeamRecord> {
    return this.#teams.records;
  }

  get roles(): ReadonlyMap<string, RoleRecord> {
    return this.#roles.records;
  }

  get settings(): SettingsRecord | undefined {
    return this.#settings.records.values().next().value;
  }

  teamsOf(user: string): TeamRecord[] {
    return [...(this.#memberships.get(user) ?? [])].toSorted((a, b) => (a.name < b.name ? -1 : 1));
  }

  lendTree(doctype: string): Tree | undefined {
    return this.#trees.get(doctype)?.lend();
  }

  get({ doctype, name }: Ref): NamedDocument | undefined {
    return this.#registers.get(doctype)?.records.get(name);
  }

  /** Stores a document, or forgets it. Says whether anything that decides access changed. */
  replace({ doctype, name }: Ref, doc: NamedDocument | undefined): boolean {
    return this.#registers.get(doctype)?.replace(name, doc) ?? false;
  }

  #eachMembership(team: TeamRecord, change: (teams: Set<TeamRecord>) => void): void {
    for (const { user } of team.members) {
      if (user === undefined) continue;
      const teams = this.#memberships.get(user) ?? new Set();
      change(teams);
      if (teams.size > 0) this.#memberships.set(user, teams);
      else this.#memberships.delete(user);
    }
  }
}
