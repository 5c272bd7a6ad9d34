import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { memoryOf } from '../memory.js';
import { KEPT_IN, seededCompany } from './seeded-company.js';

const COMMAND = join(import.meta.dirname, '../../dist/lib/src/cli/main.js');

/** Whatever is measured must fit in this, in MB, or the server dies and the benchmark fails. */
export const HEAP_CAP = 256;

/** Runs work against the built `keyward serve`, in a process of its own, on a copy of a company. */
export async function withServer(dialect, invoices, work) {
  const { place, remove } = await seededCompany(dialect, invoices);
  const where = place.data ? ['--data', place.data] : ['--database', place.database];
  const options = ['serve', ...where, '--port', '0', '--trust-proxy', '127.0.0.1'];
  const child = spawn(process.execPath, [`--max-old-space-size=${HEAP_CAP}`, COMMAND, ...options], {
    // Where a server on PostgreSQL keeps its mail.
    cwd: KEPT_IN,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  const stop = async () => {
    child.kill();
    await exited;
  };
  try {
    let printed = '';
    const port = await new Promise((resolve, reject) => {
      child.stdout.on('data', (text) => {
        const [, found] = /localhost:(\d+)/.exec((printed += text)) ?? [];
        if (found) resolve(Number(found));
      });
      void exited.then(() => reject(new Error(`The server did not start: ${printed}`)));
    });
    return await work({ port, place, stop, peakMemory: () => memoryOf(child.pid, 'VmHWM') });
  } finally {
    await stop();
    await remove();
  }
}
