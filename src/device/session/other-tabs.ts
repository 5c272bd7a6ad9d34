import type { Handoff } from '../api/state.ts';
import { type Platform, heldLocks } from '../platform.ts';

/** Held by every unlocked tab, so that a new one knows whether there is anyone to ask for the key. */
export const UNLOCKED = 'keyward-unlocked';
const PATIENCE = 1_500;

/** The key, if another tab is unlocked and answers in time. */
export async function askOtherTabs(platform: Platform): Promise<Handoff | undefined> {
  if (!(await heldLocks(platform.locks)).includes(UNLOCKED)) return undefined;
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
