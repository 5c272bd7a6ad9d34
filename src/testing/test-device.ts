import type { BrowserContext, JSHandle, Page } from '@playwright/test';
import type { Client, DeviceState } from '../client/index.ts';
import { SAMPLE_PASSWORD } from '../doctypes/sample/company.ts';
import { DeviceClock } from './device-clock.ts';

export interface Authenticator {
  /** The tablet's own, in place of a security key. */
  readonly builtIn?: boolean;
  /** Without PRF, a passkey cannot unlock offline. True by default. */
  readonly prf?: boolean;
}

interface Start {
  /** How far the company's clock is past the true time. */
  readonly ahead: number;
  readonly isInstallable: boolean;
}

interface WithClient {
  keywardClient?: Client;
}

/** One browser with its own storage. It drives the page's client, so works with any app and language. */
export class TestDevice {
  readonly page: Page;

  readonly #clock: DeviceClock;
  readonly #isInstallable: boolean;

  private constructor(page: Page, isInstallable: boolean) {
    this.page = page;
    this.#clock = new DeviceClock(page.context());
    this.#isInstallable = isInstallable;
  }

  /** @internal */
  static async blank(context: BrowserContext, { ahead, isInstallable }: Start) {
    await context.addInitScript(() => {
      addEventListener('keyward:client', (event) => {
        (globalThis as WithClient).keywardClient = (event as CustomEvent<Client>).detail;
      });
    });
    const device = new TestDevice(await context.newPage(), isInstallable);
    if (ahead !== 0) await device.passTime(ahead);
    return device;
  }

  /** Runs a function in the page, with that page's `keyward/client`. */
  async withClient<Value, Argument = undefined>(
    work: (client: Client, argument: Argument) => Value | Promise<Value>,
    argument?: Argument,
  ): Promise<Value> {
    const client = (await this.page.waitForFunction(() => {
      const { keywardClient } = globalThis as WithClient;
      return keywardClient?.state$.getValue().phase !== 'starting' && keywardClient;
    })) as JSHandle<Client>;
    return client.evaluate(work as (client: Client, argument: unknown) => Value, argument);
  }

  /** Offline too, for someone who has signed in here before. */
  async signIn(user: string, password = SAMPLE_PASSWORD): Promise<void> {
    const step = await this.withClient(({ authService }, given) => authService.login(...given), [
      user,
      password,
    ] as const);
    if (step) throw new Error(`${user} is asked for more than a password: sign in on the page.`);
    await this.#reach('unlocked');
    if (!this.#isInstallable) return;
    await this.page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  }

  async signOut(): Promise<void> {
    await this.withClient(({ authService }) => authService.logout());
    await this.#reach('signed-out');
  }

  async lock(): Promise<void> {
    await this.withClient(({ authService }) => authService.lock());
    await this.#reach('locked');
  }

  async unlock(password = SAMPLE_PASSWORD): Promise<void> {
    await this.withClient(({ authService }, given) => authService.unlock(given), password);
    await this.#reach('unlocked');
  }

  /** Cuts off the pages, their workers and the service worker. */
  goOffline(): Promise<void> {
    return this.page.context().setOffline(true);
  }

  goOnline(): Promise<void> {
    return this.page.context().setOffline(false);
  }

  /** Resolves once the server has this device's work, and the device has the server's. */
  async waitForSync(): Promise<void> {
    const { offlineSince, error } = await this.withClient(({ sync }) => sync.syncNow());
    if (offlineSince) throw new Error('The device cannot sync: the server is out of reach.');
    if (error) throw new Error(`The device cannot sync: ${error.message} [${error.code}]`);
  }

  /** Moves this device's clock alone, forward or back, and by default wakes it as after sleep. */
  async passTime(milliseconds: number, { wake = true }: { wake?: boolean } = {}): Promise<void> {
    await this.#clock.move(milliseconds);
    if (wake) await this.page.evaluate(() => dispatchEvent(new Event('focus')));
  }

  /** Gives the browser a virtual authenticator, which consents to whatever it is asked. */
  async addAuthenticator({ builtIn = false, prf = true }: Authenticator = {}): Promise<void> {
    const devtools = await this.page.context().newCDPSession(this.page);
    await devtools.send('WebAuthn.enable');
    await devtools.send('WebAuthn.addVirtualAuthenticator', {
      options: {
        protocol: 'ctap2',
        ctap2Version: 'ctap2_1',
        transport: builtIn ? 'internal' : 'usb',
        hasResidentKey: true,
        hasUserVerification: true,
        isUserVerified: true,
        hasPrf: prf,
      },
    });
  }

  /** Adds an authenticator, and a passkey on it for the signed-in user. */
  async addPasskey({
    password = SAMPLE_PASSWORD,
    ...kind
  }: Authenticator & { password?: string } = {}) {
    await this.addAuthenticator(kind);
    await this.withClient(
      ({ authService }, given) => authService.passkeys.add('Test passkey', given),
      password,
    );
  }

  close(): Promise<void> {
    return this.page.context().close();
  }

  async #reach(phase: DeviceState['phase']): Promise<void> {
    await this.page.waitForFunction(
      (wanted) => (globalThis as WithClient).keywardClient?.state$.getValue().phase === wanted,
      phase,
    );
  }
}
