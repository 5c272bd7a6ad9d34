import { Accounts } from './accounts/accounts.ts';
import { openDeviceDatabase } from './accounts/device-database.ts';
import { EventLog } from './accounts/event-log.ts';
import { SessionLog } from './accounts/session-log.ts';
import { SteadyClock } from './accounts/steady-clock.ts';
import { Outbox } from './outbox/outbox.ts';
import type { Platform } from './platform.ts';

/** What a device has whether or not anyone is signed in. */
export interface Services {
  readonly platform: Platform;
  readonly accounts: Accounts;
  readonly sessions: SessionLog;
  readonly events: EventLog;
  readonly steadyClock: SteadyClock;
  readonly outbox: Outbox;
}

export function servicesOn(platform: Platform): Services {
  const db = openDeviceDatabase(platform);
  const events = new EventLog(platform, db);
  return {
    platform,
    accounts: new Accounts(platform, db),
    sessions: new SessionLog(platform, db, events),
    events,
    steadyClock: new SteadyClock(platform, db),
    outbox: new Outbox(platform),
  };
}
