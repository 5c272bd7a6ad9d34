import { hasCode } from '../../errors/failure.ts';
import type { Standing } from '../../protocol/push.ts';
import { waitingIn } from '../outbox/lane.ts';
import { type Account, isShutOut } from '../accounts/accounts.ts';
import type { Services } from '../services.ts';
import { post } from './server-api.ts';

/**
 * Posts every user's sealed work, and learns how each enrolment stands. It needs no key, so it runs
 * alike in a tab, locked or not, and in the service worker. Doing it twice at once does no harm.
 */
export async function deliver(services: Services, onProgress: () => void): Promise<void> {
  const { accounts, outbox } = services;
  const enrolled = new Map((await accounts.all()).map((account) => [account.enrolment, account]));
  const errors: unknown[] = [];
  for (const { enrolment } of await outbox.lanes()) {
    try {
      await deliverLane(services, enrolment, enrolled.get(enrolment), onProgress);
    } catch (error) {
      if (hasCode(error, 'offline')) throw error;
      // Another company's work, from when its server had this address, waits for that server.
      if (!hasCode(error, 'unknown-enrolment')) errors.push(error);
    }
  }
  await services.sessions.report().catch((error: unknown) => errors.push(error));
  await services.events.deliver().catch((error: unknown) => errors.push(error));
  await outbox.prune((enrolment) => enrolled.has(enrolment));
  if (errors.length > 0) throw errors[0];
}

async function deliverLane(
  services: Services,
  enrolment: string,
  account: Account | undefined,
  onProgress: () => void,
): Promise<void> {
  const { platform, outbox } = services;
  let isHeeded = false;
  for (let isFirst = true; ; isFirst = false) {
    const lane = await outbox.lane(enrolment);
    if (!lane) return;
    const batch = await outbox.nextBatch(lane);
    if (batch.envelopes.length === 0 && !(isFirst && (account || lane.last > 0))) return;

    const reply = await post(platform, 'push', { ticket: lane.ticket, ...batch });
    if (account && reply.standing !== 'active' && !isHeeded) {
      isHeeded = true;
      await heed(services, account, reply.standing);
      onProgress();
    }
    if (reply.received === lane.acknowledged && reply.damaged === undefined) return;
    await outbox.acknowledge(enrolment, reply);
    onProgress();
  }
}

async function heed({ platform, accounts }: Services, account: Account, standing: Standing) {
  const isRevoked = standing === 'revoked';
  if (!isRevoked && isShutOut(account)) return;
  await accounts.shutOut(account, isRevoked ? 'revoked' : 'sign-in-required');
  platform.signal({ type: 'presence' });
  if (isRevoked) await accounts.remove(account.enrolment);
}

/**
 * To be called before a full sign-in, which makes an enrolment active again. Whatever was saved
 * while it was not must arrive first, or it would be applied without its author's confirmation.
 */
export async function deliverBeforeSignIn(services: Services): Promise<void> {
  const lanes = await services.outbox.lanes();
  if (lanes.every((lane) => waitingIn(lane) === 0)) return;
  await deliver(services, () => services.platform.signal({ type: 'stored' })).catch(
    (error: unknown) => {
      // Trouble with one user's lane must not keep everyone from signing in.
      if (hasCode(error, 'offline')) throw error;
    },
  );
}
