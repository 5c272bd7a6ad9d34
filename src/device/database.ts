import { Dexie } from 'dexie';
import type { Platform } from './platform.ts';

/**
 * `versions` holds each schema in turn; a released one never changes. Strict durability makes
 * Chromium flush to disk before a write resolves, which "saved" depends on.
 */
export function openDatabase<Tables>(
  { storage }: Platform,
  name: string,
  versions: readonly Record<string, string>[],
): Dexie & Tables {
  const db = new Dexie(name, {
    ...storage,
    chromeTransactionDurability: 'strict',
    cache: 'disabled',
  });
  for (const [index, stores] of versions.entries()) db.version(index + 1).stores(stores);
  return db as Dexie & Tables;
}
