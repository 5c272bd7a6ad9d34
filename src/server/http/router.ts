import { getConnInfo } from '@hono/node-server/conninfo';
import { type Context, Hono } from 'hono';
import type * as z from 'zod/mini';
import { GUEST } from '../../engine/role-names.ts';
import { fail } from '../../errors/failure.ts';
import {
  API_ROOT,
  ROUTES,
  type ReplyOf,
  type RequestOf,
  type Route,
} from '../../protocol/routes.ts';
import { type Range, clientAddress } from '../auth/addresses.ts';
import type { ClientInfo } from '../auth/client-info.ts';
import { type Caller, authenticate } from '../auth/sessions.ts';
import type { Company } from '../company/company.ts';
import { GUEST_ROUTES } from '../onboarding/guest-access.ts';
import { jsonReply } from './json-reply.ts';
import { RateLimit } from './rate-limit.ts';
import { readRequest } from './read-request.ts';

type Handler<Name extends Route, Who> = (
  company: Company,
  request: RequestOf<Name>,
  who: Who,
) => Promise<ReplyOf<Name> | void>;

/** A whole shop may share one address, so the limits are tight only on requests that fail. */
const REQUESTS_PER_MINUTE = 6_000;
const FAILURES_PER_MINUTE = 60;

/** Binds the protocol's routes to handlers. There is no third kind: a route is limited or signed in. */
export class Router {
  readonly hono = new Hono();
  readonly #company: Company;
  readonly #proxies: readonly Range[];
  readonly #requests = new RateLimit(REQUESTS_PER_MINUTE);
  readonly #failures = new RateLimit(FAILURES_PER_MINUTE);

  constructor(company: Company, proxies: readonly Range[]) {
    this.#proxies = proxies;
    this.#company = company;
  }

  open<Name extends Route>(name: Name, handler: Handler<Name, ClientInfo>): void {
    this.hono.post(`${API_ROOT}/${name}`, (context) => {
      const client = this.clientOf(context);
      return this.limited(name, client, () => this.#answer(context, name, handler, client));
    });
  }

  signedIn<Name extends Route>(name: Name, handler: Handler<Name, Caller>): void {
    this.hono.post(`${API_ROOT}/${name}`, async (context) => {
      const caller = await this.callerOf(context);
      if (caller.user === GUEST && !GUEST_ROUTES.includes(name)) fail('not-for-guests');
      return this.#answer(context, name, handler, caller);
    });
  }

  clientOf(context: Context): ClientInfo {
    const peer = getConnInfo(context).remote.address ?? '';
    const address = clientAddress(peer, context.req.header('x-forwarded-for') ?? '', this.#proxies);
    return { address, userAgent: context.req.header('user-agent') ?? '' };
  }

  callerOf(context: Context): Promise<Caller> {
    const token = /^Bearer (\S+)$/.exec(context.req.header('authorization') ?? '')?.[1] ?? '';
    return authenticate(this.#company, token, this.clientOf(context));
  }

  async limited<Value>(
    name: string,
    client: ClientInfo,
    work: () => Promise<Value>,
  ): Promise<Value> {
    const key = `${name} ${client.address}`;
    for (const limit of [this.#requests, this.#failures]) limit.check(key, this.#company.now);
    this.#requests.count(key);
    try {
      return await work();
    } catch (error) {
      this.#failures.count(key);
      throw error;
    }
  }

  async #answer<Name extends Route, Who>(
    context: Context,
    name: Name,
    handler: Handler<Name, Who>,
    who: Who,
  ): Promise<Response> {
    const schema: z.ZodMiniType = ROUTES[name].request;
    const request = (await readRequest(context.req.raw, schema)) as RequestOf<Name>;
    const reply: unknown = await handler(this.#company, request, who);
    return jsonReply(context, reply ?? { done: true });
  }
}
