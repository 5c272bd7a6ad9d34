import { authPolicyOf, offlineAllowanceOf } from '../../doctypes/auth-policy.ts';
import type { Session } from '../session/session.ts';
import type { Desk } from '../workspace/desk.ts';

/** New counts alone are not worth a write on the server for each document that anyone makes. */
const COUNTS_EVERY = 60_000;

/**
 * Tells the server, after a whole sync, how far this copy has come and how much it holds: what an
 * administrator needs after a revocation, and cannot ask a lost device for.
 */
export async function reportCopy(session: Session, isAwaited: boolean, now: number): Promise<void> {
  const { workspace, connection } = session;
  const { cursor, shelves, reported } = await workspace.useReplica(({ manifest }) => manifest);
  const holdings = Object.fromEntries(
    Object.entries(shelves).map(([doctype, { count = 0 }]) => [doctype, count]),
  );
  const [counts, allowance] = [JSON.stringify(holdings), await workspace.use(allowanceAt)];
  const isDue =
    isAwaited ||
    reported?.allowance !== allowance ||
    (reported.counts !== counts && Math.abs(now - reported.at) >= COUNTS_EVERY);
  if (!isDue) return;
  await connection.post('copy-report', { cursor, holdings });
  await workspace.useReplica((replica) =>
    replica.commit({ manifest: { reported: { at: now, counts, allowance } } }),
  );
}

async function allowanceAt({ company, access }: Desk): Promise<number> {
  const settings = await company.get({ doctype: 'AuthSettings', name: 'AuthSettings' });
  return offlineAllowanceOf(authPolicyOf(settings), access);
}
