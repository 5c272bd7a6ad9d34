import { SAMPLE_PASSWORD } from '../../dist/lib/src/doctypes/sample/company.js';
import { durationOf } from '../measure.js';
import { privateMemoryOf } from '../memory.js';
import { countScripts } from '../script-size.js';
import { ADMIN } from '../trade/seeded-company.js';
import { withServer } from '../trade/served-company.js';
import { withChromium } from './chromium.js';

export const SLOWDOWN = 4;

/** Runs work on the built app, signed in as the Administrator of a company with so many invoices. */
export function onTablet(invoices, work, flags) {
  return withServer('SQLite', invoices, (server) => signedIn(server, work, flags));
}

function signedIn(server, work, flags) {
  return withChromium(async (context, profile) => {
    const origin = `http://localhost:${server.port}`;
    const tablet = Object.assign(new Tablet(), { context, profile, server, origin });
    await tablet.start();
    const scripts = countScripts(context);
    await tablet.page.goto(tablet.origin);
    await tablet.page.getByLabel('Email').fill(ADMIN);
    await tablet.page.getByLabel('Password', { exact: true }).fill(SAMPLE_PASSWORD);
    tablet.scriptBytes = scripts().bytes;
    tablet.emptyMemory = await tablet.memory();
    const stopWatching = await tablet.watchMemory();
    tablet.firstSync = await durationOf(async () => {
      await tablet.press('Sign in');
      await tablet.button('Lock').waitFor();
    });
    await tablet.page.waitForFunction(() => navigator.serviceWorker.controller !== null);
    return work(tablet).finally(stopWatching);
  }, flags);
}

class Tablet {
  async start() {
    await this.context.addInitScript(() => {
      addEventListener('keyward:client', ({ detail }) => (globalThis.client = detail));
      globalThis.tasks = [];
      new PerformanceObserver((list) =>
        globalThis.tasks.push(...list.getEntries().map(({ duration }) => duration)),
      ).observe({ type: 'longtask' });
      /** Resolves once a change to the page makes the condition hold. */
      globalThis.shown = (condition) =>
        new Promise((resolve) => {
          const look = () => condition() && resolve(observer.disconnect());
          const observer = new MutationObserver(look);
          observer.observe(document, { subtree: true, childList: true, characterData: true });
        });
    });
    [this.page] = this.context.pages();
    this.devtools = await this.context.newCDPSession(this.page);
  }

  /** By selector: finding by role would itself be a long task on the page. */
  button(name) {
    return this.page.locator('button').filter({ hasText: new RegExp(`^${name}$`) });
  }

  press(name) {
    return this.button(name).click();
  }

  /** Goes there as a link would, without loading the app again. */
  async visit(path, ready) {
    await this.page.evaluate((to) => history.pushState({}, '', to), path);
    await this.page.locator(ready).first().waitFor();
  }

  openList() {
    return this.visit('/list/SalesInvoice', 'tbody a');
  }

  async unlock() {
    await this.page.getByLabel('Password', { exact: true }).fill(SAMPLE_PASSWORD);
    await this.press('Unlock');
    await this.button('Lock').waitFor();
  }

  /** Chromium slows only the page's own thread, not its workers. */
  async slowed(work) {
    await this.devtools.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
    return work().finally(() => this.devtools.send('Emulation.setCPUThrottlingRate', { rate: 1 }));
  }

  /** The longest task while slowed, in milliseconds. The browser reports none under 50. */
  async longestTask(work) {
    await this.page.evaluate(() => (globalThis.tasks = []));
    await this.slowed(work);
    return this.page.evaluate(async () => {
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      return Math.max(0, ...globalThis.tasks);
    });
  }

  /** In MB: what is private to the process that holds the page and its workers. */
  async memory() {
    return largestOf(await this.#renderers());
  }

  /** Keeps the highest of it in `peakMemory`. Linux's own peak would count the browser's code too. */
  async watchMemory() {
    const renderers = await this.#renderers();
    this.peakMemory = 0;
    const look = () => (this.peakMemory = Math.max(this.peakMemory, largestOf(renderers)));
    const timer = setInterval(look, 50);
    return () => clearInterval(timer);
  }

  async #renderers() {
    const devtools = await this.context.browser().newBrowserCDPSession();
    const { processInfo } = await devtools.send('SystemInfo.getProcessInfo');
    await devtools.detach();
    return processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  }
}

function largestOf(pids) {
  return Math.max(0, ...pids.map(privateMemoryOf));
}
