import type { Dexie, Table } from 'dexie';
import { openDatabase } from '../database.ts';
import type { Platform } from '../platform.ts';
import type { Account } from './accounts.ts';
import type { LoggedEvent } from './event-log.ts';
import type { LoggedSession } from './session-log.ts';

interface Tables {
  accounts: Table<Account, string>;
  facts: Table<{ key: string; value: unknown }, string>;
  sessions: Table<LoggedSession, number>;
  events: Table<LoggedEvent, number>;
}

/** What a device keeps outside every vault. */
export type DeviceDatabase = Dexie & Tables;

const VERSIONS: Record<string, string>[] = [
  { accounts: 'enrolment', facts: 'key', sessions: '++seq, enrolment' },
  { events: '++seq, deliveredAt' },
];

export function openDeviceDatabase(platform: Platform): DeviceDatabase {
  return openDatabase<Tables>(platform, 'keyward-device', VERSIONS);
}
