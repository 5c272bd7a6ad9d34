/** All that only an open vault needs. It is a script of its own, which a first visit does not wait for. */
import { createDigest } from '../protocol/digest.ts';

export { workspaceCalls } from './calls/workspace-calls.ts';
export { Session } from './session/session.ts';
export { LiveUpdates } from './sync/live-updates.ts';
export { pullAll } from './sync/pull.ts';

export const digest = createDigest();
