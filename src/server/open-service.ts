import { resolve } from 'node:path';
import type { Hono } from 'hono';
import { type Logger, destination, pino } from 'pino';
import type { Doctype } from '../engine/doctype.ts';
import { parseProxies } from './auth/addresses.ts';
import { sweepRegularly } from './auth/sweep.ts';
import { Company } from './company/company.ts';
import { prepareDemo } from './company/demo.ts';
import { companyDoctypes } from './company/doctypes.ts';
import { installDoctypes } from './company/install.ts';
import { needsSetup } from './company/setup.ts';
import { createApp } from './http/app.ts';
import { Mailer } from './mail/mailer.ts';
import { type Place, dataFolderOf, openDatabase } from './storage/open-database.ts';
import { Live } from './sync/live.ts';

export interface ServiceOptions extends Place {
  /** The company's own doctypes, in place of the sample ones. */
  readonly doctypes?: readonly Doctype[];
  /** The folder of the built app to serve beside the API. */
  readonly appFolder?: string;
  /** Where people open the app, such as `https://books.example.com`. Passkeys and links in mail are tied to it. */
  readonly origin?: string;
  /** The proxies whose `X-Forwarded-For` is believed: addresses or ranges, with commas between them. */
  readonly trustProxy?: string;
  readonly clock?: () => Date;
  readonly logger?: Logger;
}

/** Everything that the server is, but for the socket. */
export interface Service {
  readonly app: Hono;
  readonly company: Company;
  readonly live: Live;
  /** It sends nothing until it is started, once the company's origin is known. */
  readonly mailer: Mailer;
  /** Until there is a first Administrator. */
  readonly setupToken: string | undefined;
  close(): Promise<void>;
}

export async function openService(options: ServiceOptions): Promise<Service> {
  const { demo = false, appFolder, clock = () => new Date() } = options;
  const logger = options.logger ?? pino(destination(process.stderr.fd));
  const doctypes = companyDoctypes(options);
  const proxies = options.trustProxy === undefined ? [] : parseProxies(options.trustProxy);
  const data = dataFolderOf(options);
  const database = await openDatabase(options, { logger });
  try {
    const company = await Company.open({ database, doctypes, clock, logger });
    company.origin = options.origin ?? '';
    const isNew = await company.write(async (transaction) => {
      await prepareDemo(transaction, demo);
      await installDoctypes(transaction);
      return needsSetup(transaction.engine);
    });
    const live = new Live(company);
    database.onAnnouncement(() => void live.logGrew());
    await live.logGrew();
    const mailer = new Mailer(company, resolve(data, 'mail'));
    database.onAnnouncement(() => mailer.wake());
    const stopSweeping = sweepRegularly(company);
    return {
      app: createApp({ company, live, mailer, demo, proxies, appFolder }),
      company,
      live,
      mailer,
      setupToken: isNew ? company.keys.setupToken : undefined,
      async close() {
        await Promise.all([live.close(), mailer.close(), stopSweeping()]);
        await database.close();
      },
    };
  } catch (error) {
    await database.close();
    throw error;
  }
}
