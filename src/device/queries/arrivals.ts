import { causeOf, whoLoses } from '../../commands/losses.ts';
import type {
  Cause,
  DeviceRecord,
  DeviceRevocation,
  DeviceUser,
} from '../../doctypes/device-record.ts';
import { viewOf } from '../../engine/view.ts';
import { collator } from '../../query/compare.ts';
import type { Arrival, Arrivals, RevocationScope } from '../api/devices.ts';
import { knowsEveryone } from '../calls/standing-in.ts';
import type { Desk } from '../workspace/desk.ts';
import { titleOfLink } from './titles.ts';

/** After this long, a revocation is shown only where the old rights can still be used. */
const SHOWN_FOR = 7 * 24 * 3_600_000;
const STATES = ['unsent', 'awaited', 'expired', 'arrived'] as const;

type Unsent = Cause & { readonly users: ReadonlySet<string> };

export async function readableDevices({ company, access }: Desk): Promise<DeviceRecord[]> {
  const docs = (await company.all('Device')).filter((doc) => access.can('read', doc));
  return docs.map((doc) => viewOf(access, doc) as DeviceRecord);
}

/** Those that are furthest from having it come first. */
export async function arrivalsIn(
  desk: Desk,
  scope: RevocationScope,
): Promise<Omit<Arrivals, 'total'>> {
  const now = desk.now.toISOString();
  const horizon = new Date(+desk.now - SHOWN_FOR).toISOString();
  const isInScope = (loss: Cause): boolean =>
    (['cause', 'role', 'team'] as const).every((key) => !scope[key] || scope[key] === loss[key]);
  const devices = (await readableDevices(desk)).filter(
    ({ name }) => name === (scope.device ?? name),
  );
  const enrolled = (device: DeviceRecord): DeviceUser[] =>
    (device.users ?? []).filter(({ user }) => user === (scope.user ?? user));
  const unsent = await unsentLosses(desk, devices.flatMap(enrolled), isInScope);

  const items: Arrival[] = [];
  const revoked: string[] = [];
  for (const device of devices) {
    for (const { id, user, vault, allowanceEndsAt } of enrolled(device)) {
      const canAct = (allowanceEndsAt ?? '') > now;
      const queued =
        canAct && vault === 'kept' ? unsent.filter(({ users }) => users.has(user)) : [];
      const known = (device.revocations ?? []).filter(
        (row) =>
          row.enrolment === id &&
          isInScope(row) &&
          (row.revokedAt > horizon || (canAct && !row.arrivedAt)),
      );
      if (queued.length + known.length === 0) continue;
      const awaited = known.filter(({ arrivedAt }) => !arrivedAt);
      const behind = [...queued, ...awaited];
      revoked.push(...known.map(({ revokedAt }) => revokedAt));
      items.push({
        device: device.name,
        label: device.label,
        enrolment: id,
        userTitle: await titleOfLink(desk, { doctype: 'User', name: user }),
        causes: distinct(behind.length > 0 ? behind : known),
        state: queued.length > 0 ? 'unsent' : stateOf(awaited, canAct),
        arrivedAt: latest(known.map(({ arrivedAt }) => arrivedAt)),
        allowanceEndsAt,
        isInContact: !!device.isInContact,
        lastContact: device.lastContact,
      });
    }
  }
  return summarised(items, latest(revoked));
}

function stateOf(awaited: readonly DeviceRevocation[], canAct: boolean): Arrival['state'] {
  if (awaited.length === 0) return 'arrived';
  return canAct ? 'awaited' : 'expired';
}

function summarised(found: readonly Arrival[], lastRevokedAt: string | undefined) {
  const items = found.toSorted(
    (a, b) =>
      STATES.indexOf(a.state) - STATES.indexOf(b.state) || collator.compare(a.label, b.label),
  );
  const devices = { unsent: 0, awaited: 0, expired: 0, arrived: 0 };
  const worst = new Map(items.toReversed().map(({ device, state }) => [device, state]));
  for (const state of worst.values()) devices[state]++;
  const acting = items.filter(({ state }) => state === 'awaited');
  return {
    items,
    devices,
    lastRevokedAt,
    lastActsAt: latest(acting.map((each) => each.allowanceEndsAt)),
  };
}

/** What the changes still in the outbox will take, by the same code as the server will find it. */
async function unsentLosses(
  desk: Desk,
  enrolled: readonly DeviceUser[],
  isInScope: (loss: Cause) => boolean,
) {
  const { company, replica, now } = desk;
  if (!knowsEveryone(desk)) return [];
  const users = [...new Set(enrolled.map(({ user }) => user))];
  const losses: Unsent[] = [];
  for (const ref of company.pendingIn(company.engine.directory.doctypes)) {
    const before = (await replica.shelf(ref.doctype)).get(ref.name);
    const change = { ...ref, before, after: await company.get(ref) };
    const cause = causeOf(company.engine, change);
    if (!cause || !isInScope(cause)) continue;
    losses.push({ ...cause, users: new Set(whoLoses(company.engine, change, users, now)) });
  }
  return losses;
}

function distinct(losses: readonly Cause[]): Cause[] {
  const causes = losses.map(({ cause, role, team }) => ({ cause, role, team }));
  return [...new Map(causes.map((each) => [JSON.stringify(each), each])).values()];
}

function latest(moments: readonly (string | undefined)[]): string | undefined {
  return moments
    .filter((moment) => moment !== undefined)
    .toSorted()
    .at(-1);
}
