import type { UserAccess } from './access.ts';
import type { CompanyEngine } from './engine.ts';
import { GUEST } from './role-names.ts';

/** Keeps compiled access for exactly as long as it is right: to the next change or period bound. */
export class AccessCache {
  readonly #engine: CompanyEngine;
  readonly #users = new Map<string | null, UserAccess>();
  #revision: number;

  constructor(engine: CompanyEngine) {
    this.#engine = engine;
    this.#revision = engine.revision;
  }

  /** A visitor acts under the name Guest, which no User can have: theirs are email addresses. */
  forUser(user: string | null, now: Date): UserAccess {
    if (this.#revision !== this.#engine.revision) this.clear();
    const known = this.#users.get(user);
    if (known && known.profile.now <= +now && +now < known.validUntil) return known;
    const access = this.#engine.forUser(user === GUEST ? null : user, { now });
    this.#users.set(user, access);
    return access;
  }

  clear(): void {
    this.#users.clear();
    this.#revision = this.#engine.revision;
  }
}
