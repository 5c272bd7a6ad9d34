import { hasCode } from '../../errors/failure.ts';
import { APP_VERSION } from '../../protocol/app-version.ts';
import type { Standing, VaultState } from '../../protocol/push.ts';
import { type Lane, waitingIn } from '../outbox/lane.ts';
import { type Account, isShutOut } from '../accounts/accounts.ts';
import type { Services } from '../services.ts';
import { post } from './server-api.ts';

/**
 * Posts every user's sealed work, and learns how each enrolment stands. It needs no key, so it runs
 * alike in a tab, locked or not, and in the service worker. Doing it twice at once does no harm.
 */
export async function deliver(services: Services, onProgress: () => void): Promise<void> {
  const { accounts, outbox } = services;
  const enrolled = new Set((await accounts.all()).map((account) => account.enrolment));
  const errors: unknown[] = [];
  for (const { enrolment } of await outbox.lanes()) {
    try {
      await deliverLane(services, enrolment, onProgress);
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
  onProgress: () => void,
): Promise<void> {
  const { platform, accounts, outbox } = services;
  let told: VaultState | undefined;
  let hasMoved = true;
  for (let isFirst = true; ; isFirst = false) {
    const [account, lane] = [await accounts.get(enrolment), await outbox.lane(enrolment)];
    if (!lane) return;
    const batch = await outbox.nextBatch(lane);
    const hasWork = batch.envelopes.length > 0;
    const vault = stateOf(account, lane, hasWork);
    const isDue = (hasWork && hasMoved) || (isFirst && lane.last > 0) || (vault && vault !== told);
    if (!isDue) return;

    const request = { ticket: lane.ticket, ...batch, vault, appVersion: APP_VERSION };
    const reply = await post(platform, 'push', request);
    told = vault;
    if (reply.isLost) {
      // The next request may never get through, so the other users' vaults do not wait for theirs.
      for (const each of await accounts.all()) await heed(services, each, 'revoked');
      onProgress();
    } else if (account && reply.standing !== 'active') {
      await heed(services, account, reply.standing);
      onProgress();
    }
    hasMoved = reply.received !== lane.acknowledged || reply.damaged !== undefined;
    if (hasMoved) {
      await outbox.acknowledge(enrolment, reply);
      onProgress();
    } else if (vault === 'erased') {
      await outbox.setLeaving(enrolment, false);
    }
  }
}

/** Nothing is said of a sign-in that is under way, nor of an erasure while work is still to send. */
function stateOf(
  account: Account | undefined,
  lane: Lane,
  hasWork: boolean,
): VaultState | undefined {
  if (account) return isShutOut(account) ? 'shut' : 'kept';
  return lane.isLeaving && !hasWork ? 'erased' : undefined;
}

async function heed(
  { platform, accounts, outbox }: Services,
  account: Account,
  standing: Standing,
) {
  const isRevoked = standing === 'revoked';
  if (!isRevoked && isShutOut(account)) return;
  await accounts.shutOut(account, isRevoked ? 'revoked' : 'sign-in-required');
  platform.signal({ type: 'presence' });
  if (!isRevoked) return;
  await outbox.setLeaving(account.enrolment, true);
  await accounts.remove(account.enrolment);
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
