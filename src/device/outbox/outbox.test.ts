import { IDBFactory, IDBKeyRange } from 'fake-indexeddb';
import { expect, test } from 'vitest';
import { ENVELOPES_PER_PUSH } from '../../protocol/push.ts';
import { Outbox } from './outbox.ts';

test('a batch is full, however many damaged envelopes it passes over', async () => {
  const storage = { indexedDB: new IDBFactory(), IDBKeyRange };
  const outbox = new Outbox({ storage, now: Date.now });
  const seqs = Array.from({ length: 3 * ENVELOPES_PER_PUSH }, (_, index) => index + 1);
  const envelopes = seqs.map((seq) => ({ id: `entry ${seq}`, seq, sealed: 'sealed' }));
  await outbox.openLane('lane', 'ticket');
  await outbox.append('lane', envelopes, 'counters');
  const lastDamaged = ENVELOPES_PER_PUSH + 5;
  for (const damaged of seqs.slice(1, lastDamaged)) {
    await outbox.acknowledge('lane', { received: 1, damaged });
  }

  const batch = await outbox.nextBatch(await outbox.lane('lane'));
  expect(batch).toEqual({
    previous: 1,
    envelopes: envelopes.slice(lastDamaged, lastDamaged + ENVELOPES_PER_PUSH),
  });
});
