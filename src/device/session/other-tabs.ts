import type { Handoff } from '../api/state.ts';
import { type Platform, heldLocks } from '../platform.ts';
import type { Services } from '../services.ts';

/** Held by every unlocked tab, so that a new one knows whether there is anyone to ask for the key. */
export const UNLOCKED = 'keyward-unlocked';
const PATIENCE = 1_500;

/** The key, if another tab is unlocked and answers in time. */
export async function askOtherTabs(platform: Platform): Promise<Handoff | undefined> {
  if (!(await isAnyUnlocked(platform))) return undefined;
  return new Promise((resolve) => {
    const stop = platform.onSignal(
      (signal) => signal.type === 'presence' && settle(signal.handoff),
    );
    const cancel = platform.after(PATIENCE, () => settle(undefined));
    function settle(handoff: Handoff | undefined): void {
      stop();
      cancel();
      resolve(handoff);
    }
    platform.signal({ type: 'key-wanted' });
  });
}

/** Closing the last tab locks a session, with nothing left running to note it. */
export async function noteIfRestarted({ platform, accounts, sessions }: Services): Promise<void> {
  const { enrolment } = await accounts.presence();
  if (enrolment && !(await isAnyUnlocked(platform))) {
    // A full disk must not keep the lock screen from showing.
    await sessions.mark(enrolment, 'locked', 'restarted').catch(() => undefined);
  }
}

async function isAnyUnlocked({ locks }: Platform): Promise<boolean> {
  return (await heldLocks(locks)).includes(UNLOCKED);
}
