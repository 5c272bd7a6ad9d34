// Playwright puts scripts and contexts of its own into each page, which a slowed start would count.
// So this speaks to the browser itself.
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { findChromium } from '../../.scripts/find-chromium.js';
import { FLAGS } from './chromium.js';
import { SLOWDOWN } from './tablet.js';

/** A browser goes on starting for a while after it answers, which is not the app's time. */
const BROWSER_START = 3_000;

const ANNOUNCE = `new MutationObserver((_, observer) => {
  if (!document.querySelector('input[type=password]')) return;
  observer.disconnect();
  requestAnimationFrame(() => setTimeout(() => (document.title = 'shown ' + performance.now())));
}).observe(document, { subtree: true, childList: true });`;

/** Milliseconds from the navigation until the lock screen is painted, in a newly started browser. */
export async function coldStart({ profile, origin }) {
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const own = [
    '--headless',
    '--no-first-run',
    '--remote-debugging-pipe',
    `--user-data-dir=${profile}`,
  ];
  const browser = spawn(findChromium(), [...FLAGS, ...asRoot, ...own, 'about:blank'], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
  });
  const send = devtoolsOn(browser.stdio[3], browser.stdio[4]);
  await setTimeout(BROWSER_START);
  const { targetInfos } = await send('Target.getTargets');
  const { targetId } = targetInfos.find(({ type }) => type === 'page');
  const { sessionId } = await send('Target.attachToTarget', { targetId, flatten: true });
  await send('Page.enable', {}, sessionId);
  await send('Page.addScriptToEvaluateOnNewDocument', { source: ANNOUNCE }, sessionId);
  await send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN }, sessionId);
  await send('Page.navigate', { url: origin }, sessionId);
  await setTimeout(BROWSER_START);
  const { targetInfo } = await send('Target.getTargetInfo', { targetId });
  void send('Browser.close');
  await once(browser, 'exit');
  const [, took] = /^shown (.+)/.exec(targetInfo.title) ?? [];
  if (!took) throw new Error(`No lock screen showed. The page is "${targetInfo.title}".`);
  return Number(took);
}

function devtoolsOn(input, output) {
  const replies = new EventEmitter();
  let [unread, asked] = ['', 0];
  output.on('data', (text) => {
    const messages = (unread + text).split('\0');
    unread = messages.pop();
    for (const { id, result } of messages.map((each) => JSON.parse(each))) replies.emit(id, result);
  });
  return async (method, params, sessionId) => {
    input.write(`${JSON.stringify({ id: ++asked, method, params, sessionId })}\0`);
    return (await once(replies, asked))[0];
  };
}
