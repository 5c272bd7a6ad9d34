import type { Db } from './tables.ts';

export interface Database {
  readonly db: Db;
  /** Tells every server process on this database that the log has grown. */
  announce(): Promise<void>;
  onAnnouncement(listener: () => void): void;
  close(): Promise<void>;
}
