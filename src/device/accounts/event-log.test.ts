import { expect, test } from 'vitest';
import { openShop } from '../fixtures/test-shop.ts';

const shop = openShop();

async function claimsOf(user) {
  const rows = await shop.server.service.company.read(({ db }) =>
    db.selectFrom('audit').select('entry').where('user_name', '=', user).orderBy('seq').execute(),
  );
  return rows.map(({ entry }) => JSON.parse(entry)).filter(({ isClaim }) => isClaim);
}

test('an event recorded offline arrives once, though replies are lost and nobody is signed in', async () => {
  const { user, device, tab } = await shop.clerk();
  device.isOnline = false;
  await expect(tab.save({ doctype: 'Supplier', values: {} })).rejects.toThrow();
  await tab.syncNow();
  expect(tab.status.waiting).toBe(0);
  await tab.signOut();

  const { transport } = device;
  device.transport = async (path, init) => {
    const response = await transport(path, init);
    if (path.endsWith('device-events')) throw new TypeError('Cut off');
    return response;
  };
  device.isOnline = true;
  await tab.syncNow();
  device.transport = transport;
  await tab.syncNow();

  expect(await claimsOf(user)).toMatchObject([
    { action: 'refusal', doctype: 'Supplier', code: 'forbidden', deviceTime: expect.any(String) },
  ]);
  expect(device.wire.map(({ request }) => request).join()).not.toContain('Supplier');
});
