import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { createServer } from 'node:https';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { encode } from 'uqr';
import { writeCertificate } from '../src/server/fixtures/test-certificate.ts';
import {
  PASSWORD,
  deviceOf,
  expect,
  installed,
  lockButton,
  test as base,
} from './fixtures/index.ts';
import { button, field, heading, menu } from './fixtures/screens.ts';
import { openSecurity } from './fixtures/security.ts';
import { expectSound } from './fixtures/soundness.ts';

/** Unlike `localhost`, a name like this gets nothing from a browser without HTTPS. */
const HOST = 'shop.test';

const test = base.extend({
  certificate: [
    async ({ browserName }, provide) => {
      const folder = mkdtempSync(join(tmpdir(), `keyward-${browserName}-`));
      await provide(await writeCertificate(folder, HOST));
      rmSync(folder, { recursive: true });
    },
    { scope: 'worker' },
  ],
  launchOptions: ({ launchOptions, certificate }, provide) =>
    provide({
      ...launchOptions,
      args: [
        ...launchOptions.args,
        `--host-resolver-rules=MAP ${HOST} 127.0.0.1`,
        '--no-proxy-server',
        `--ignore-certificate-errors-spki-list=${certificate.fingerprint}`,
      ],
    }),
});

async function setUp(page, { setupLink }) {
  await page.goto(setupLink);
  await field(page, 'Company Name').fill('Corner Shop');
  await field(page, 'First Name').fill('Ada');
  await field(page, 'Last Name').fill('Okoro');
  await field(page, 'Email').fill('ada@example.com');
  await field(page, 'Password').fill(PASSWORD);
  await button(page, 'Create company').click();
  await expect(lockButton(page)).toBeVisible();
  await installed(page);
}

test('with its own certificate, a tablet works offline and unlocks with a passkey', async ({
  startServer,
  openDevice,
  certificate,
}) => {
  const { tlsCert, tlsKey } = certificate;
  const server = await startServer('--tls-cert', tlsCert, '--tls-key', tlsKey);
  const page = await openDevice(server);
  await deviceOf(page).addAuthenticator();
  await setUp(page, server);

  await menu(page, 'Settings');
  const code = page.locator('svg', { hasText: `QR code for ${server.url}` });
  const darkSquares = encode(server.url, { border: 4 }).data.flat().filter(Boolean).length;
  expect((await code.locator('path').getAttribute('d')).match(/M/g)).toHaveLength(darkSquares);
  await expectSound(page, '/settings');

  await openSecurity(page);
  await button(page, 'Add a passkey').click();
  await field(page, 'Current password').fill(PASSWORD);
  await button(page, 'Continue').click();
  await expect(page.getByText('Unlocks offline')).toBeVisible();
  await server.stop();
  await lockButton(page).click();
  await expect(button(page, 'Unlock')).toBeVisible();
  await page.reload();
  await button(page, 'Use a passkey').click();
  await expect(lockButton(page)).toBeVisible();
});

test('behind a proxy it knows the tablet’s address, and explains one without HTTPS', async ({
  startServer,
  openDevice,
  certificate,
}) => {
  const proxy = createServer(certificate, (incoming, outgoing) => {
    const { method, url: path } = incoming;
    const headers = { ...incoming.headers, 'x-forwarded-for': '192.0.2.7' };
    const onward = request({ host: '127.0.0.1', port, method, path, headers }, (reply) =>
      reply.pipe(outgoing.writeHead(reply.statusCode, reply.headers)),
    );
    incoming.pipe(onward.on('error', () => outgoing.destroy()));
  });
  await once(proxy.listen(0, '127.0.0.1').unref(), 'listening');
  const origin = `https://${HOST}:${proxy.address().port}`;
  const server = await startServer('--origin', origin, '--trust-proxy', '127.0.0.1');
  const { port } = new URL(server.url);
  const page = await openDevice({ url: origin });

  await page.goto(`http://${HOST}:${port}`);
  await expect(heading(page, 'Keyward needs a secure address')).toBeVisible();
  await expectSound(page, 'insecure');

  expect(server.setupLink).toContain(origin);
  await setUp(page, server);
  await menu(page, 'Sessions');
  await expect(page.getByText('192.0.2.7')).toBeVisible();
});
