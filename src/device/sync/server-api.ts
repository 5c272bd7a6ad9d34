import type * as z from 'zod/mini';
import { type Failure, KeywardError, fail } from '../../errors/failure.ts';
import {
  API_ROOT,
  ROUTES,
  type ReplyOf,
  type RequestOf,
  type Route,
  errorReply,
} from '../../protocol/routes.ts';
import type { Platform } from '../platform.ts';

const PATIENCE = 45_000;
/** A large request gets longer, as if on a link of 160 kbit/s. */
const SLOWEST_CHARACTERS_PER_MS = 20;

export interface PostOptions {
  readonly token?: string;
  readonly signal?: AbortSignal;
}

/**
 * Refuses with `offline` for anything but a well-formed answer from Keyward itself: no network, a
 * proxy's error page, and a captive portal's cheerful 200 are all the same to us.
 */
export async function post<Name extends Route>(
  platform: Platform,
  name: Name,
  request: RequestOf<Name>,
  { token, signal }: PostOptions = {},
): Promise<ReplyOf<Name>> {
  const body = JSON.stringify(request);
  const timeout = AbortSignal.timeout(
    PATIENCE + Math.ceil(body.length / SLOWEST_CHARACTERS_PER_MS),
  );
  const reply = await platform
    .fetch(`${API_ROOT}/${name}`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json', ...(token && bearer(token)) },
      body,
      signal: signal ? AbortSignal.any([signal, timeout]) : timeout,
    })
    .then(async (response) => ({ isOk: response.ok, json: (await response.json()) as unknown }))
    .catch(() => undefined);
  if (signal?.aborted) fail('locked');

  const schema: z.ZodMiniType = ROUTES[name].reply;
  const answer = reply?.isOk ? schema.safeParse(reply.json) : undefined;
  if (answer?.success) return answer.data as ReplyOf<Name>;
  const refusal = errorReply.safeParse(reply?.json).data;
  // Every route is under the wire version, so this server has left that version behind.
  if (refusal?.error.code === 'unknown-route') fail('app-outdated');
  if (refusal) throw new KeywardError(refusal.error as Failure);
  return fail('offline');
}

export function bearer(token: string): { Authorization: string } {
  return { Authorization: `Bearer ${token}` };
}
