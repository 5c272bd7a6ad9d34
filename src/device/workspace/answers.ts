import type { UserAccess } from '../../engine/access.ts';

const MOST_KEPT = 8;

/** The latest costly answers, so that scrolling through one does not work it out again. */
export class Answers {
  readonly #kept = new Map<string, unknown>();
  #access: UserAccess | undefined;

  /** `question` names all that the answer depends on, but for the documents and `access`. */
  async to<Answer>(
    question: readonly unknown[],
    access: UserAccess,
    work: () => Promise<Answer>,
  ): Promise<Answer> {
    if (access !== this.#access) this.forget();
    this.#access = access;
    const key = JSON.stringify(question);
    const answer = (this.#kept.get(key) as Answer | undefined) ?? (await work());
    this.#kept.delete(key);
    this.#kept.set(key, answer);
    for (const old of [...this.#kept.keys()].slice(0, -MOST_KEPT)) this.#kept.delete(old);
    return answer;
  }

  forget(): void {
    this.#kept.clear();
  }
}
