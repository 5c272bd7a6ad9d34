import { hasCode } from '../../errors/failure.ts';
import type { ReplyOf, RequestOf, Route } from '../../protocol/routes.ts';
import { randomToken } from '../../protocol/seal.ts';
import type { Platform } from '../platform.ts';
import { post } from '../sync/server-api.ts';
import type { SessionRecord } from '../vault/records.ts';
import type { Vault } from '../vault/vault.ts';
import type { Journal } from '../workspace/journal.ts';

export interface ConnectionParts {
  readonly platform: Platform;
  readonly vault: Vault;
  readonly journal: Journal;
  readonly ticket: string;
  readonly signal: AbortSignal;
}

/** Requests under the session's token, which lives in the vault. */
export class Connection {
  readonly #parts: ConnectionParts;

  constructor(parts: ConnectionParts) {
    this.#parts = parts;
  }

  /** Begins a session without the server, which hears of it at the next contact. */
  async begin(): Promise<SessionRecord> {
    const { platform, vault } = this.#parts;
    const startedAt = new Date(platform.now()).toISOString();
    const session = { id: crypto.randomUUID(), token: randomToken(), startedAt };
    await vault.write({ session });
    return session;
  }

  async token(): Promise<string> {
    return (await this.#session()).token;
  }

  async post<Name extends Route>(name: Name, request: RequestOf<Name>): Promise<ReplyOf<Name>> {
    const { platform, signal } = this.#parts;
    try {
      return await post(platform, name, request, { token: await this.token(), signal });
    } catch (error) {
      if (!hasCode(error, 'session-ended')) throw error;
      return post(platform, name, request, { token: await this.#resume(), signal });
    }
  }

  async #resume(): Promise<string> {
    const { platform, journal, ticket, signal } = this.#parts;
    const resume = async (session: SessionRecord): Promise<string> => {
      await post(platform, 'resume', { ticket, proof: await journal.prove(session) }, { signal });
      return session.token;
    };
    try {
      return await resume(await this.#session());
    } catch (error) {
      if (!hasCode(error, 'session-ended')) throw error;
      return resume(await this.begin());
    }
  }

  async #session(): Promise<SessionRecord> {
    return (await this.#parts.vault.get<SessionRecord>('session')) ?? this.begin();
  }
}
