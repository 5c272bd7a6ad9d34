import { expect, onTestFinished, test } from 'vitest';
import { createTestDevice } from '../../device/fixtures/test-device.ts';
import { ADMIN, startTestServer } from '../fixtures/test-server.ts';

test('the sample company has a lost device, and revocations in each state', async () => {
  const server = await startTestServer({ demo: true });
  onTestFinished(() => server.close());
  const tab = await createTestDevice(server).signIn(ADMIN);
  const { rows } = await tab.list({ doctype: 'Device', where: { isLost: true } });
  expect(rows).toMatchObject([{ doc: { label: 'Delivery van', isInContact: false } }]);
  expect(rows[0].doc.holdings.find(({ docType }) => docType === 'Customer').count).toBeGreaterThan(
    0,
  );

  const states = async (scope) =>
    (await tab.arrivals(scope, { offset: 0, limit: 9 })).items.map(({ label, state }) => [
      label,
      state,
    ]);
  const behind = ['Buea road tablet', 'awaited'];
  expect(await states({ user: 'ebot@example.com' })).toEqual([behind]);
  expect(await states({ team: 'Warehouse' })).toEqual([behind]);
  expect(await states({ role: 'Sales User' })).toEqual([behind, ['Douala till', 'arrived']]);
});
