import { once } from 'node:events';
import { request } from 'node:http';
import { setImmediate } from 'node:timers/promises';
import { Hono } from 'hono';
import { expect, test } from 'vitest';
import { listen } from './listen.ts';

test('closing waits for a handler whose caller has hung up', async () => {
  const events = [];
  const app = new Hono().get('/', async (context) => {
    const { incoming } = context.env;
    const { server } = incoming.socket;
    caller.destroy();
    closed = listening.close().then(() => events.push('closed'));
    await once(server, 'close');
    await setImmediate();
    events.push('handled');
    finish();
    return context.text('Too late');
  });
  let closed;
  let finish;
  const finished = new Promise((resolve) => (finish = resolve));
  const listening = await listen(app, '127.0.0.1', 0);
  const caller = request({ host: '127.0.0.1', port: listening.port }).on('error', () => {});
  caller.end();

  await finished;
  await closed;
  expect(events).toEqual(['handled', 'closed']);
});
