import type { Browser, BrowserContextOptions } from '@playwright/test';
import type { Doctype } from '../engine/doctype.ts';
import type { Document } from '../engine/document.ts';
import { type ServedService, serveService } from '../server/start-server.ts';
import { getDocument, scanDocuments } from '../server/storage/documents.ts';
import { type RoleTable, compareRights } from './role-table.ts';
import { type SeedRecord, seedRecords } from './seed-records.ts';
import { type SentMail, readMailFolder } from './sent-mail.ts';
import { TestDevice } from './test-device.ts';
import { loggerInto } from './test-server.ts';

export interface CompanySetup {
  /** Starts from the sample company. Otherwise there is only admin@example.com. */
  readonly sample?: boolean;
  /** In place of the sample doctypes. */
  readonly doctypes?: readonly Doctype[];
  readonly records?: readonly SeedRecord[];
  /** The folder of your own built app, to serve in place of Keyward's. */
  readonly appFolder?: string;
}

/** A user's email address, or the roles of a user to be made. */
export type Who = string | { readonly roles: readonly string[] };

/**
 * A real server in the test's own process. All that it does beyond what the app could, it does
 * through the database, so a production server has no route or flag for it.
 */
export class TestCompany {
  /** The server's data folder, for `keyward --data`. */
  readonly data: string;
  /** What the server has logged as errors. */
  readonly faults: string[] = [];

  readonly #browser: Browser;
  readonly #setup: CompanySetup;
  readonly #devices = new Set<TestDevice>();
  #served: ServedService | undefined;
  #port = 0;
  #ahead = 0;
  #usersMade = 0;

  /** @internal */
  constructor(browser: Browser, data: string, setup: CompanySetup) {
    this.#browser = browser;
    this.data = data;
    this.#setup = setup;
  }

  get url(): string {
    return `http://localhost:${this.#port}`;
  }

  /** After `stop`, it comes back at the same address with the same data. */
  async start(): Promise<void> {
    const { sample, doctypes, appFolder } = this.#setup;
    this.#served ??= await serveService({
      data: this.data,
      demo: sample,
      doctypes,
      appFolder,
      port: this.#port,
      clock: () => new Date(Date.now() + this.#ahead),
      logger: loggerInto(this.faults),
    });
    this.#port = Number(new URL(this.#served.server.url).port);
  }

  async stop(): Promise<void> {
    const served = this.#served;
    this.#served = undefined;
    await served?.server.close();
  }

  /** Stores all of the records or none, and resolves with their names. */
  seed(records: readonly SeedRecord[]): Promise<string[]> {
    return this.#service.company.write((transaction) => seedRecords(transaction, records));
  }

  /** A document as the server has it, with every field. */
  get(doctype: string, name: string): Promise<Document | undefined> {
    return this.#service.company.read(({ db }) => getDocument(db, { doctype, name }));
  }

  all(doctype: string): Promise<Document[]> {
    return this.#service.company.read(async ({ db }) => {
      const documents: Document[] = [];
      for await (const doc of scanDocuments(db, doctype)) documents.push(doc);
      return documents;
    });
  }

  /** A browser with storage of its own, on the app's first page. Nobody is signed in. */
  async openDevice(options: BrowserContextOptions = {}): Promise<TestDevice> {
    const context = await this.#browser.newContext({ baseURL: this.url, ...options });
    const device = await TestDevice.blank(context, {
      ahead: this.#ahead,
      isInstallable: this.#running.hasServiceWorker && options.serviceWorkers !== 'block',
    });
    this.#devices.add(device);
    context.once('close', () => this.#devices.delete(device));
    await device.page.goto('/');
    return device;
  }

  /** A new device, signed in, synced and ready to go offline. */
  async signIn(who: Who, options?: BrowserContextOptions): Promise<TestDevice> {
    const user = typeof who === 'string' ? who : await this.#addUser(who.roles);
    const device = await this.openDevice(options);
    await device.signIn(user);
    return device;
  }

  /** Moves the clocks of the server and of every device forward, as if all had slept. */
  async passTime(milliseconds: number): Promise<void> {
    this.#ahead += milliseconds;
    for (const device of this.#devices) await device.passTime(milliseconds);
  }

  /** Sends what is due, and resolves with every message so far, oldest first. */
  async sentMail(): Promise<SentMail[]> {
    const { mailer } = this.#service;
    await mailer.flush();
    return readMailFolder(mailer.folder);
  }

  /** @internal */
  compareRights(doctype: string, table: RoleTable): Promise<string[]> {
    return this.#service.company.read(async ({ engine, now }) =>
      compareRights(engine, now, doctype, table),
    );
  }

  /** @internal */
  async close(): Promise<void> {
    for (const device of this.#devices) await device.close();
    await this.stop();
  }

  async #addUser(roles: readonly string[]): Promise<string> {
    const count = ++this.#usersMade;
    const name = `user${count}@example.com`;
    const rows = roles.map((role) => ({ role }));
    await this.seed([{ doctype: 'User', name, firstName: `User ${count}`, roles: rows }]);
    return name;
  }

  get #running(): ServedService {
    if (!this.#served) throw new Error('The server is stopped. Call company.start() first.');
    return this.#served;
  }

  get #service(): ServedService['service'] {
    return this.#running.service;
  }
}
