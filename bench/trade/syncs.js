import assert from 'node:assert/strict';
import { dice } from '../company.js';
import { durationOf, median } from '../measure.js';
import { typedInvoice } from './invoices.js';
import { ADMIN } from './seeded-company.js';
import { WireDevice } from './wire-device.js';

const ROUNDS = 200;

/** The median milliseconds of a pull of one change, and of none, on each server. They take turns. */
export async function pullTimes(ports, user) {
  const random = dice(7);
  const runs = [];
  for (const port of ports) {
    const device = await WireDevice.signIn(port, user);
    await device.pull();
    runs.push({ device, one: [], none: [] });
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const { device, one, none } of runs) {
      const command = {
        type: 'create',
        ...device.nextInvoice(),
        values: typedInvoice(random, user),
      };
      await device.push([await device.seal(command)]);
      const pulling = (count) => async () => {
        const { put } = await device.pull();
        assert.equal(put.filter(({ doctype }) => doctype === 'SalesInvoice').length, count);
      };
      one.push(await durationOf(pulling(1)));
      none.push(await durationOf(pulling(0)));
    }
  }
  return runs.map(({ device, one, none }) => {
    device.close();
    return { one: median(one.slice(ROUNDS / 4)), none: median(none.slice(ROUNDS / 4)) };
  });
}

/**
 * The median milliseconds of three first syncs, and of three reconciles. Each reconcile follows a
 * change of role that opens or closes a field in every invoice, so all are sent again.
 */
export async function syncTimes(port, user) {
  const admin = await WireDevice.signIn(port, ADMIN);
  const role = { doctype: 'Role', name: `Costs for ${user}` };
  const permissions = [{ docType: 'SalesInvoice', permLevel: 1, readPerm: true }];
  await admin.post('command', { command: { type: 'create', ...role, values: { permissions } } });
  const row = { table: 'roles', row: 'costs' };
  const edits = [
    { op: 'add-row', ...row, values: { role: role.name } },
    { op: 'remove-row', ...row, from: { role: role.name } },
  ];

  const [first, again] = [[], []];
  let documents;
  for (let round = 0; round < 3; round++) {
    const device = await WireDevice.signIn(port, user);
    first.push(await durationOf(async () => (documents = await device.sync())));
    const update = { type: 'update', doctype: 'User', name: user, base: 0 };
    await admin.post('command', { command: { ...update, edits: [edits[round % 2]] } });
    again.push(await durationOf(async () => assert.ok((await device.sync()) > 0)));
    device.close();
  }
  admin.close();
  return { documents, first: median(first), again: median(again) };
}
