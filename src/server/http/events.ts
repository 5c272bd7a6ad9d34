import type { Context } from 'hono';
import { streamSSE } from 'hono/streaming';
import type { Caller } from '../auth/sessions.ts';
import type { Live } from '../sync/live.ts';

const HEARTBEAT = 25_000;
/** The session is checked when a stream opens, so no stream stays open for long. */
const LIFETIME = 5 * 60_000;

export function eventStream(context: Context, live: Live, { user, enrolment }: Caller): Response {
  context.header('X-Accel-Buffering', 'no');
  return streamSSE(context, async (stream) => {
    const notify = (): void => void stream.writeSSE({ event: 'changed', data: '' });
    const heartbeat = setInterval(() => void stream.write(':\n\n'), HEARTBEAT);
    let remove: (() => void) | undefined;
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((close) => {
      remove = live.add({ user, enrolment: enrolment.id, notify, close });
      timer = setTimeout(close, LIFETIME);
      stream.onAbort(close);
    });
    remove?.();
    clearTimeout(timer);
    clearInterval(heartbeat);
  });
}
