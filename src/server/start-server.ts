import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseOrigin } from './auth/origin.ts';
import { type TlsOptions, readCertificate } from './http/certificate.ts';
import { listen } from './http/listen.ts';
import { type Service, type ServiceOptions, openService } from './open-service.ts';

export interface ServerOptions extends ServiceOptions, TlsOptions {
  /** 4173 by default; 0 takes any free port. */
  readonly port?: number;
  /** Loopback by default. */
  readonly host?: string;
}

export interface RunningServer {
  readonly url: string;
  /** Where people open the app: `url`, unless the `origin` option says otherwise. */
  readonly origin: string;
  /** The one-time link that makes the first Administrator, until there is one. */
  readonly setupLink: string | undefined;
  /** Reads the certificate and its key again. If they are refused, the old ones stay in use. */
  reloadCertificate(): Promise<void>;
  /** Finishes the requests under way, then closes the database. */
  close(): Promise<void>;
}

/** A running server with its insides, which only this package's own code gets. */
export interface ServedService {
  readonly server: RunningServer;
  readonly service: Service;
  readonly hasServiceWorker: boolean;
}

const LOOPBACK = '127.0.0.1';
/** Where the build puts the app, as seen from where it puts this file. */
const BUILT_APP = join(import.meta.dirname, '../../../app');

export async function startServer(options: ServerOptions = {}): Promise<RunningServer> {
  return (await serveService(options)).server;
}

export async function serveService(options: ServerOptions): Promise<ServedService> {
  const { port = 4173, host = LOOPBACK } = options;
  const given = options.origin === undefined ? undefined : parseOrigin(options.origin);
  const certificate = await readCertificate(options, given);
  const hasServiceWorker = existsSync(join(options.appFolder ?? BUILT_APP, 'service-worker.js'));
  const appFolder = options.appFolder ?? (hasServiceWorker ? BUILT_APP : undefined);
  const service = await openService({ ...options, appFolder, origin: given });
  const listening = await listen(service.app, host, port, certificate).catch(
    async (error: unknown) => {
      await service.close();
      throw error;
    },
  );
  const site = `${certificate ? 'https' : 'http'}://${certificate?.hostName ?? nameOf(host)}`;
  const url = new URL(`${site}:${listening.port}`).origin;
  const origin = (service.company.origin ||= url);
  service.mailer.start();
  const server: RunningServer = {
    url,
    origin,
    // After the #, the token reaches no log and no Referer header.
    setupLink: service.setupToken && `${origin}/setup#${service.setupToken}`,
    async reloadCertificate() {
      const renewed = await readCertificate(options, origin);
      if (renewed) listening.renew(renewed);
    },
    async close() {
      await Promise.all([listening.close(), service.live.close()]);
      await service.close();
    },
  };
  return { server, service, hasServiceWorker };
}

/** Browsers give service workers and WebCrypto to `localhost`, and passkeys to no IP address. */
function nameOf(host: string): string {
  if ([LOOPBACK, '0.0.0.0', '::', '::1'].includes(host)) return 'localhost';
  return host.includes(':') ? `[${host}]` : host;
}
