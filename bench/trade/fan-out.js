import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { dice, times } from '../company.js';
import { BRANCHES, STAFF_PER_BRANCH, staff, typedInvoice } from './invoices.js';
import { WireDevice } from './wire-device.js';

const CHANGES = { warming: 100, timed: 400 };
const EVERY = 50;
const PATIENCE = 60_000;

/**
 * The milliseconds from each change's push to each of its 25 arrivals. Changes come on time, however
 * far behind the server is. A live update starts what it does on a device: a push of nothing, a pull.
 */
export async function fanOut(port) {
  const sent = new Map();
  const delays = [];
  const awaited = (CHANGES.warming + CHANGES.timed) * STAFF_PER_BRANCH;
  let arrivals = 0;
  let finish;
  const finished = new Promise((resolve) => (finish = resolve));

  const devices = [];
  for (let index = 0; index < BRANCHES.length * STAFF_PER_BRANCH; index++) {
    devices.push(await WireDevice.signIn(port, staff(index), index % BRANCHES.length));
  }
  for (const device of devices) await device.pull();
  const rounds = devices.map((device) =>
    inTurn(async () => {
      await device.push();
      for (const { name } of (await device.pull()).put) {
        if (!sent.has(name)) continue;
        if (sent.get(name).isTimed) delays.push(performance.now() - sent.get(name).at);
        if (++arrivals === awaited) finish();
      }
    }),
  );
  await Promise.all(
    devices.map(
      (device, index) => new Promise((ready) => device.listen(() => ready(rounds[index]()))),
    ),
  );

  const random = dice(20);
  const start = performance.now();
  await Promise.all(
    times(CHANGES.warming + CHANGES.timed, async (index) => {
      await setTimeout(start + index * EVERY - performance.now());
      const [device, branch] = [devices[index], BRANCHES[index % BRANCHES.length]];
      const ref = device.nextInvoice();
      sent.set(ref.name, { at: start + index * EVERY, isTimed: index >= CHANGES.warming });
      const values = typedInvoice(random, branch);
      await device.push([await device.seal({ type: 'create', ...ref, values })]);
    }),
  );
  await Promise.race([finished, setTimeout(PATIENCE, undefined, { ref: false })]);
  await Promise.all(rounds.map((round) => round()));
  for (const device of devices) device.close();
  assert.equal(arrivals, awaited);
  return delays;
}

/** Runs work once at a time. Calls that come meanwhile share the next run, as a device's syncs do. */
function inTurn(work) {
  let running = Promise.resolve();
  let queued;
  return () =>
    (queued ??= running =
      running.then(() => {
        queued = undefined;
        return work();
      }));
}
