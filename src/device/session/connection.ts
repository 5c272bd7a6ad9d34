import { hasCode } from '../../errors/failure.ts';
import type { FurtherStep } from '../../protocol/auth.ts';
import type { ReplyOf, RequestOf, Route } from '../../protocol/routes.ts';
import { randomToken } from '../../protocol/seal.ts';
import type { Services } from '../services.ts';
import { deliverBeforeSignIn } from '../sync/deliver.ts';
import { post } from '../sync/server-api.ts';
import type { SessionRecord } from '../vault/records.ts';
import type { Vault } from '../vault/vault.ts';
import type { Journal } from '../workspace/journal.ts';
import type { Allowance } from './allowance.ts';

export interface ConnectionParts {
  readonly services: Services;
  readonly vault: Vault;
  readonly journal: Journal;
  readonly allowance: Allowance;
  readonly enrolment: { readonly id: string; readonly ticket: string };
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
    const { services, vault, journal, enrolment } = this.#parts;
    const id = crypto.randomUUID();
    const startedAt = new Date(services.platform.now()).toISOString();
    const session = { id, token: randomToken(), startedAt };
    await vault.write({ session });
    const start = await journal.prove({ id, startedAt }, 'session');
    const { ticket } = enrolment;
    await services.sessions.begin({
      id,
      enrolment: enrolment.id,
      ticket,
      start,
      isReported: false,
    });
    return session;
  }

  async session(): Promise<SessionRecord> {
    return (await this.#parts.vault.get<SessionRecord>('session')) ?? this.begin();
  }

  async token(): Promise<string> {
    return (await this.session()).token;
  }

  async post<Name extends Route>(name: Name, request: RequestOf<Name>): Promise<ReplyOf<Name>> {
    const { services, allowance, signal } = this.#parts;
    const send = async () =>
      post(services.platform, name, request, { token: await this.token(), signal });
    const reply = await send().catch(async (error: unknown) => {
      if (hasCode(error, 'session-ended')) await this.resume();
      // Its user may have unlocked it since, and the server not have heard yet.
      else if (hasCode(error, 'session-locked')) await services.sessions.report();
      else throw error;
      return send();
    });
    await allowance.confirm();
    return reply;
  }

  /** Has the server admit the session. With `takesStep`, a second factor comes back as a step. */
  async resume({ takesStep = false } = {}): Promise<FurtherStep | undefined> {
    const { services, journal, enrolment, signal } = this.#parts;
    // What was saved before the code must arrive before it, or the code would vouch for it.
    if (takesStep) await deliverBeforeSignIn(services);
    const prove = async (session: SessionRecord) => {
      const proof = await journal.prove(session, 'resume');
      await services.sessions.report();
      return post(
        services.platform,
        'resume',
        { ticket: enrolment.ticket, proof, takesStep },
        { signal },
      );
    };
    const reply = await prove(await this.session()).catch(async (error: unknown) => {
      if (!hasCode(error, 'session-ended')) throw error;
      return prove(await this.begin());
    });
    return 'step' in reply ? reply : undefined;
  }

  /** The new token is stored first: if the reply is lost, the next request proves it again. */
  async renewToken(): Promise<void> {
    const session = { ...(await this.session()), token: randomToken() };
    await this.#parts.vault.write({ session });
    await this.resume();
  }
}
