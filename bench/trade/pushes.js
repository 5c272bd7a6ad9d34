import assert from 'node:assert/strict';
import { dice, times } from '../company.js';
import { durationOf } from '../measure.js';
import { BRANCHES, staff, typedInvoice } from './invoices.js';
import { WireDevice } from './wire-device.js';

const DEVICES = 4;
const BATCHES = { warming: 10, timed: 50 };
const BATCH = 50;

/** Commands a second. Of every five, three make an invoice, one edits it and one submits it. */
export async function pushRate(port) {
  const lanes = [];
  for (let index = 0; index < DEVICES; index++) {
    const device = await WireDevice.signIn(port, staff(index), index);
    await device.pull();
    lanes.push({ device, ...(await sealedWork(device, index)) });
  }
  const deliver = (count) =>
    Promise.all(
      lanes.map(async ({ device, envelopes }) => {
        for (const batch of times(count, () => envelopes.splice(0, BATCH))) {
          assert.equal((await device.push(batch)).received, batch.at(-1).seq);
        }
      }),
    );
  await deliver(BATCHES.warming);
  const took = await durationOf(() => deliver(BATCHES.timed));

  for (const { device, expected } of lanes) {
    const stored = {};
    for (let reply; !reply || reply.more;) {
      reply = await device.pull();
      for (const doc of reply.put) stored[doc.name] = [doc.docstatus, doc.notes];
      assert.deepEqual(reply.problems?.list ?? [], []);
    }
    assert.deepEqual(
      Object.keys(expected).map((name) => stored[name]),
      Object.values(expected),
    );
    device.close();
  }
  return (1_000 * DEVICES * BATCHES.timed * BATCH) / took;
}

async function sealedWork(device, index) {
  const random = dice(index + 1);
  const envelopes = [];
  const expected = {};
  const add = async (command, basis) =>
    envelopes.push(await device.seal(command, basis ? [envelopes.at(-1).id] : []));
  while (envelopes.length < (BATCHES.warming + BATCHES.timed) * BATCH) {
    let ref;
    for (let made = 0; made < 3; made++) {
      ref = device.nextInvoice();
      await add({ type: 'create', ...ref, values: typedInvoice(random, BRANCHES[index]) });
      expected[ref.name] = [0, undefined];
    }
    const edits = [{ op: 'set', field: 'notes', from: null, to: 'Deliver by noon' }];
    await add({ type: 'update', ...ref, base: 0, edits }, true);
    await add({ type: 'submit', ...ref, base: 0 }, true);
    expected[ref.name] = [1, 'Deliver by noon'];
  }
  return { envelopes, expected };
}
