import { usernameRef } from '../../commands/links.ts';
import { type Document, textOf } from '../../engine/document.ts';

/** Who may have each username, so that a file of users does not search them all for each row. */
export class Usernames {
  readonly #users = new Map<string, Set<string>>();

  constructor(users: readonly Document[]) {
    for (const user of users) this.add(user);
  }

  add(user: Document): void {
    const username = textOf(user, 'username');
    if (username === undefined) return;
    const { name: key } = usernameRef(username);
    this.#users.set(key, (this.#users.get(key) ?? new Set<string>()).add(user.name));
  }

  /** Includes those who have since given it up. */
  candidatesFor(key: string): string[] {
    return [...(this.#users.get(key) ?? [])];
  }
}
