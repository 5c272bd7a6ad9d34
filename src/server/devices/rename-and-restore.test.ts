import { describe, expect, onTestFinished, test } from 'vitest';
import { createTestDevice } from '../../device/fixtures/test-device.ts';
import { restoreInto, takeBackup } from '../backup/fixtures/backups.ts';
import { DIALECTS } from '../fixtures/test-database.ts';
import { ADMIN, PASSWORD, must, startTestServer } from '../fixtures/test-server.ts';

const CLERK = 'clerk@example.com';

describe.each(DIALECTS)('on %s', (dialect) => {
  async function openCompany() {
    const server = await startTestServer({ dialect });
    onTestFinished(async () => {
      await server.close();
      expect(server.faults).toEqual([]);
    });
    const admin = await server.signIn(ADMIN);
    const permissions = [{ docType: 'Customer', writePerm: true, createPerm: true }];
    const role = await must(admin.create('Role', { name: 'Till', permissions }));
    await must(admin.create('User', { name: CLERK, password: PASSWORD, roles: [{ role }] }));
    const office = await createTestDevice(server).signIn(ADMIN);
    return {
      server,
      admin,
      office,
      async enrol() {
        const device = createTestDevice(server);
        const tab = await device.signIn(CLERK);
        await office.syncNow();
        const { rows } = await office.list({ doctype: 'Device', limit: 10 });
        const { name } = rows.find(({ doc }) => doc.users[0].user === CLERK).doc;
        return { device, tab, name };
      },
    };
  }

  test('a revocation and an open request follow the renaming of their role and user', async () => {
    const { server, admin, office, enrol } = await openCompany();
    const { tab, name } = await enrol();
    await tab.askForAccess({ right: 'read', docType: 'Supplier' });
    await tab.syncNow();
    await must(admin.update('Role', 'Till', { permissions: [] }));
    const user = await must(admin.act('rename', 'User', CLERK, { newName: 'cleo@example.com' }));
    const role = await must(admin.act('rename', 'Role', 'Till', { newName: 'Counter' }));
    const [revocation] = (await server.stored('Device', name)).revocations;
    expect([revocation.user, revocation.role, revocation.arrivedAt]).toEqual([
      user,
      role,
      undefined,
    ]);

    await office.syncNow();
    const [request] = await office.incomingRequests();
    const grant = { offer: request.advice.offers[0], days: 1 };
    await office.answerRequest(request.name, { decision: 'approve', grant });
    await office.syncNow();
    await tab.syncNow();
    expect(await tab.ownRequests()).toMatchObject([{ status: 'Approved' }]);
    const { revocations } = await server.stored('Device', name);
    expect(revocations).toMatchObject([{ user, role, arrivedAt: expect.any(String) }]);
  });

  test.for(['before', 'after'])(
    'a restore loses neither the report nor the work of a lost device enrolled %s the backup',
    async (when) => {
      const { server, office, enrol } = await openCompany();
      const early = when === 'after' && (await takeBackup(server.place));
      const { device, tab, name } = await enrol();
      const file = early || (await takeBackup(server.place));
      device.isOnline = false;
      const made = await tab.save({ doctype: 'Customer', values: { customerName: 'On the road' } });
      await office.edit('Device', name, { isLost: true });
      await office.syncNow();

      await restoreInto(server.place, file);
      await office.syncNow();
      await office.syncNow();
      device.isOnline = true;
      await tab.syncNow();
      expect(tab.state).toMatchObject({ phase: 'signed-out', reason: 'revoked' });
      expect(await server.stored('Customer', made.name)).toBeUndefined();
      await office.syncNow();
      expect(await office.problems()).toEqual([]);
      const { items } = await (await server.signIn(ADMIN)).post('review-list', {});
      expect(items).toMatchObject([{ status: 'held', command: made }]);
    },
  );
});
