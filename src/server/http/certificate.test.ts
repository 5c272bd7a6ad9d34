import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:https';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { writeCertificate } from '../fixtures/test-certificate.ts';
import { startServer } from '../start-server.ts';

const HOST = 'shop.test';

function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'keyward-tls-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** The health route's status for a client that trusts only this certificate. */
function healthFor({ url }, { cert }) {
  const target = { host: '127.0.0.1', port: new URL(url).port, path: '/api/health' };
  return new Promise((resolve) => {
    const request = get({ ...target, servername: HOST, ca: cert, agent: false }, (reply) =>
      resolve(reply.resume().statusCode),
    );
    request.on('error', (error) => resolve(error.code));
  });
}

test('HTTPS is served under the certificate’s name, and a renewal needs no restart', async () => {
  const folder = newFolder();
  const first = await writeCertificate(folder, HOST);
  const { tlsCert, tlsKey } = first;
  const server = await startServer({ data: newFolder(), port: 0, tlsCert, tlsKey });
  onTestFinished(() => server.close());
  expect(server.setupLink).toMatch(/^https:\/\/shop\.test:\d+\/setup#/);
  expect(await healthFor(server, first)).toBe(200);

  writeFileSync(tlsCert, 'half written');
  await expect(server.reloadCertificate()).rejects.toThrow('--tls-cert must be a PEM file');
  expect(await healthFor(server, first)).toBe(200);

  const second = await writeCertificate(folder, HOST);
  expect(await healthFor(server, second)).toBe('DEPTH_ZERO_SELF_SIGNED_CERT');
  await server.reloadCertificate();
  expect(await healthFor(server, second)).toBe(200);
});

test('what a tablet would refuse is refused at the start, by name', async () => {
  const { tlsCert, tlsKey } = await writeCertificate(newFolder(), HOST);
  const other = await writeCertificate(newFolder(), HOST);
  const cases = [
    [{ tlsCert }, '--tls-cert needs --tls-key too.'],
    [{ tlsKey }, '--tls-key needs --tls-cert too.'],
    [{ tlsCert: `${tlsCert}.gone`, tlsKey }, '--tls-cert cannot be read: ENOENT'],
    [{ tlsCert, tlsKey: tlsCert }, '--tls-key must be a PEM file of a private key'],
    [{ tlsCert, tlsKey: other.tlsKey }, '--tls-key is not the key of that certificate.'],
    [{ tlsCert, tlsKey, origin: `http://${HOST}` }, '--origin must begin with https://'],
    [{ tlsCert, tlsKey, origin: 'https://depot.test' }, 'is for DNS:shop.test, and not for depot'],
  ];
  for (const [options, message] of cases) {
    await expect(startServer({ data: newFolder(), port: 0, ...options })).rejects.toThrow(message);
  }
});
