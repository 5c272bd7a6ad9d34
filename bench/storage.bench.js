import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { build } from 'vite';
import { withChromium } from './browser/chromium.js';
import { median } from './measure.js';

const ROUNDS = 3;
const QUICK = { atMost: 50 };

export default async function storage(report) {
  const server = await serveWorker();
  await withChromium(async (context) => {
    const page = await context.newPage();
    await page.goto(`http://localhost:${server.address().port}/`);
    const run = (task) => page.evaluate(inNewWorker, task);
    const inTurns = async (...tasks) => {
      const times = tasks.map(() => []);
      for (let round = 0; round < ROUNDS; round++) {
        for (const [index, task] of tasks.entries()) times[index].push(await run(task));
      }
      return times.map(median);
    };

    report.heading('100,000 invoices in a worker');
    const [storePlain, storeVault] = await inTurns('storePlain', 'storeVault');
    report.figure('Storing them with bulkPut', storePlain, 'ms');
    report.figure('Storing them in the vault', storeVault, 'ms');
    report.figure('The first over the second', storePlain / storeVault, 'times', { atLeast: 5 });
    const [openPlain, openVault] = await inTurns('openPlain', 'openVault');
    report.figure('Reading them with toArray', openPlain, 'ms');
    report.figure('Opening them from the vault', openVault, 'ms');
    report.figure('The first over the second', openPlain / openVault, 'times', { atLeast: 2 });

    const lists = await run('lists');
    report.figure('Filtering them with CASL, and sorting', lists.casl, 'ms');
    report.figure('The first page of their list, with its count', lists.keyward, 'ms', QUICK);
    report.figure('The first over the second', lists.casl / lists.keyward, 'times', { atLeast: 3 });
    report.figure("That page as a new worker's first", lists.first, 'ms');
    report.figure('In order of total', lists.total, 'ms', QUICK);
    report.figure('In order of title', lists.title, 'ms', QUICK);
    report.figure("In order of the customer's name", lists.customer, 'ms', QUICK);
    report.figure('Preparing its search, in the background', lists.preparing, 'ms');
    report.figure('The slowest keystroke of a search', lists.keystroke, 'ms', QUICK);
  }).finally(() => server.close());
}

function inNewWorker(task) {
  const worker = new Worker('/worker.js', { type: 'module' });
  return new Promise((resolve, reject) => {
    worker.addEventListener('error', ({ message }) => reject(new Error(message)));
    worker.addEventListener('message', ({ data }) =>
      data.error ? reject(new Error(data.error)) : resolve(data.value),
    );
    worker.postMessage(task);
  }).finally(() => worker.terminate());
}

async function serveWorker() {
  const input = join(import.meta.dirname, 'browser/storage-worker.js');
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, rolldownOptions: { input } },
  });
  const server = createServer((request, response) =>
    request.url === '/worker.js'
      ? response.setHeader('Content-Type', 'text/javascript').end(output[0].code)
      : response.setHeader('Content-Type', 'text/html').end('<!doctype html>'),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}
