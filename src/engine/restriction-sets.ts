import type { Profile } from './profile.ts';
import type { RestrictionRecord } from './records.ts';
import { RestrictionSet } from './restriction-set.ts';

/** One user's restriction sets. Doctypes under the same rows share one, so a tree is expanded once. */
export class RestrictionSets {
  readonly #profile: Profile;
  readonly #sets = new Map<string, RestrictionSet>();

  constructor(profile: Profile) {
    this.#profile = profile;
  }

  /** The restrictions on a type that apply to a doctype, if there are any. */
  on(type: string, doctype: string): RestrictionSet | undefined {
    const { restrictions, trees, strict } = this.#profile;
    const rows = restrictions.get(type)?.filter((row) => appliesTo(doctype, row)) ?? [];
    if (rows.length === 0) return undefined;
    const key = JSON.stringify([type, rows.every(appliesToAll) || doctype]);
    const set =
      this.#sets.get(key) ?? new RestrictionSet(type, rows, { tree: trees.get(type), strict });
    this.#sets.set(key, set);
    return set;
  }
}

function appliesToAll(row: RestrictionRecord): boolean {
  return row.applyToAllDoctypes || row.applicableFor === undefined;
}

export function appliesTo(doctype: string, row: RestrictionRecord): boolean {
  return appliesToAll(row) || row.applicableFor === doctype;
}
