import { type Server, createServer } from 'node:http';
import { Server as SecureServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import type { Hono } from 'hono';
import { fail } from '../../errors/failure.ts';
import type { Certificate } from './certificate.ts';

export interface Listening {
  readonly port: number;
  /** For connections from now on. */
  renew(certificate: Certificate): void;
  /** Takes no more requests, and waits for those under way. */
  close(): Promise<void>;
}

const GRACE = 10_000;
/** Longer than a device waits between contacts, and than the usual proxies keep an idle connection. */
const KEPT_ALIVE = 130_000;

export async function listen(
  app: Hono,
  host: string,
  port: number,
  certificate?: Certificate,
): Promise<Listening> {
  // A handler goes on when its caller hangs up, so closed connections do not mean that all is done.
  const handlers = new Set<Promise<Response>>();
  const handle = (request: Request, connection: unknown): Promise<Response> => {
    const reply = Promise.resolve(app.fetch(request, connection));
    handlers.add(reply);
    return reply.finally(() => handlers.delete(reply));
  };
  const answer = getRequestListener(handle, { overrideGlobalObjects: false });
  const secure = certificate && new SecureServer(certificate, answer);
  const server = secure ?? createServer(answer);
  server.keepAliveTimeout = KEPT_ALIVE;
  const error = await new Promise<NodeJS.ErrnoException | void>((settle) => {
    server.once('error', settle).listen(port, host, settle);
  });
  if (error?.code === 'EADDRINUSE') fail('port-in-use', { host, port });
  if (error) fail('cannot-listen', { host, port, cause: error.message });
  const closeConnections = trackRequests(server);
  return {
    port: (server.address() as AddressInfo).port,
    renew: (renewed) => secure?.setSecureContext(renewed),
    async close() {
      await closeConnections();
      await Promise.allSettled(handlers);
    },
  };
}

/** Node would also wait for the spare connections that browsers open and never use. */
function trackRequests(server: Server): () => Promise<void> {
  let underWay = 0;
  const closeIfDone = (): void => {
    if (!server.listening && underWay === 0) server.closeAllConnections();
  };
  server.prependListener('request', (_request, response) => {
    underWay++;
    // A busy connection is never idle, and would bring new requests until the grace ran out.
    if (!server.listening) response.setHeader('Connection', 'close');
    response.once('close', () => {
      underWay--;
      closeIfDone();
    });
  });
  return async () => {
    const timer = setTimeout(() => server.closeAllConnections(), GRACE);
    const closed = new Promise((resolve) => server.close(resolve));
    closeIfDone();
    await closed;
    clearTimeout(timer);
  };
}
