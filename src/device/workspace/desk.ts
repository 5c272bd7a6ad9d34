import type { Command, Secrets } from '../../commands/command.ts';
import type { Change } from '../../commands/context.ts';
import type { UserAccess } from '../../engine/access.ts';
import type { Doctype } from '../../engine/doctype.ts';
import type { Schema } from '../../engine/schema.ts';
import type { DeviceEventDetails } from '../../protocol/device-events.ts';
import type { Entry, Settlement } from '../../protocol/entry.ts';
import type { Problem } from '../../protocol/problem.ts';
import type { Replica } from '../vault/replica.ts';
import type { EntryKey } from './journal.ts';
import type { LocalCompany } from './local-company.ts';
import type { Tried } from './refusals.ts';

/** Awaited after a command has passed its checks, and before it is stored. */
export type OnSealed = (entry: EntryKey) => Promise<void>;

/** What a call works with, for as long as it holds the vault. */
export interface Desk {
  readonly company: LocalCompany;
  readonly replica: Replica;
  readonly schema: Schema;
  readonly access: UserAccess;
  readonly now: Date;
  /** Refuses with `unknown-doctype` for one that is absent or a child. */
  doctype(name: string): Doctype;
  /** The next name in a series. It is used up only by a command that is saved. */
  nextName(series: string): string;
  /** Checks a command and saves it into the outbox, or refuses. It may correct a problem. */
  run(
    command: Command,
    secrets?: Secrets,
    replaces?: string,
    onSealed?: OnSealed,
  ): Promise<Change[]>;
  /**
   * Enters in the audit trail what is no command, such as an export or a print. It resolves once the
   * event is on disk, offline too, and the server enters it exactly once. Await it before handing
   * anything over, so that nothing leaves unrecorded.
   */
  record(event: DeviceEventDetails): Promise<void>;
  /** Runs the check on something that is no command. If it refuses, the audit trail is told. */
  guard(tried: Tried, check: () => unknown): Promise<void>;
  /** The entries that the server has not had yet. */
  readonly unsent: readonly Entry[];
  /** The user's commands that were not applied, and that they have yet to settle. */
  readonly problems: readonly Problem[];
  /** Refuses with `problem-changed` unless it is one of those. */
  problem(id: string): Problem;
  settle(action: Settlement['action'], problems: readonly string[]): Promise<void>;
}
