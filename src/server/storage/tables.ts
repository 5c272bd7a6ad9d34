import type { Kysely } from 'kysely';
import type { Standing } from '../../protocol/push.ts';
import type { ActivityTables } from '../activity/store.ts';
import type { AuthTables } from '../auth/tables.ts';
import type { ApiKeyTables } from '../api-keys/api-keys.ts';
import type { DeviceEventTables } from '../audit-trail/device-events.ts';
import type { DeviceTables, EnrolmentCopy } from '../devices/tables.ts';
import type { MailTables } from '../mail/mail.ts';
import type { ProviderTables } from '../providers/flow.ts';

/** Times are ISO 8601 text and documents are JSON text, so both databases hold the same bytes. */
export interface Tables
  extends
    AuthTables,
    DeviceTables,
    MailTables,
    ApiKeyTables,
    ProviderTables,
    DeviceEventTables,
    ActivityTables {
  /** Facts about this server, such as the secret that its keys derive from. */
  meta: { key: string; value: string };
  /** One row. Every write takes its lock first, so positions in the log are in commit order. */
  head: { position: number; mark: string; audit_seq: number; audit_hash: string };
  documents: {
    doctype: string;
    name: string;
    /** These two repeat `data`, so that an index can say what a full device keeps. */
    version: number;
    docstatus: number;
    data: string;
    /** The newest history and comments, which a device is sent with the document. */
    activity: string | null;
  };
  /** Which document names which. */
  links: { to_doctype: string; to_name: string; doctype: string; name: string };
  /** The log. `before` tells a pull who could see the document, and a merge what was changed. */
  changes: {
    position: number;
    mark: string;
    doctype: string;
    name: string;
    origin: string;
    before: string | null;
    /** For work sent again after a restore: its position in the log that was lost. */
    former: number | null;
  };
  former_names: { doctype: string; name: string; renamed_to: string | null; position: number };
  /** What was written to Password fields. A User's password is kept as its Argon2id hash. */
  secrets: { doctype: string; name: string; field: string; value: string };
  enrolments: EnrolmentCopy & {
    id: string;
    user_name: string;
    device: string;
    series_part: string;
    standing: Standing;
    /** The highest outbox entry that has an outcome. */
    received: number;
    enrolled_at: string;
    last_contact: string;
  };
  /** The part of a session that never leaves the server. The rest is a Session document. */
  sessions: {
    id: string;
    enrolment: string;
    /** `lapsed`: not heard from within the timeout. Its device may be at work offline, and resume it. */
    state: 'live' | 'lapsed' | 'ended' | 'displaced';
    /** Null until the session has been admitted, and once it has ended. */
    token_hash: string | null;
    /** Set from when an administrator locks it until its user has unlocked it. */
    lock_order: string | null;
    renewed_at: string;
  };
  /** What became of each outbox entry. One that was not applied keeps its content. */
  outcomes: {
    enrolment: string;
    id: string;
    seq: number;
    status: 'applied' | 'refused' | 'waiting' | 'held' | 'discarded';
    at: string;
    entry: string | null;
    error: string | null;
    /** What its device was told of its place in the log. */
    receipt: string | null;
  };
  /** Commands whose dependants must read `name` as `given`, unless their device had seen `position`. */
  given_names: {
    enrolment: string;
    id: string;
    doctype: string;
    name: string;
    given: string;
    position: number;
  };
  /** Commands to judge again as work that a restore lost comes back. `secrets` is still sealed. */
  deferred: {
    enrolment: string;
    id: string;
    position: number;
    receipt: string | null;
    secrets: string | null;
  };
  /** Wrong passwords and codes, by a digest of the login, account or address that they count against. */
  failures: { login: string; count: number; last_at: string };
  /** Append-only. Each hash covers its entry and the hash before it. */
  audit: {
    seq: number;
    at: string;
    action: string;
    user_name: string | null;
    doctype: string | null;
    name: string | null;
    entry: string;
    hash: string;
  };
}

/** The database, or a transaction on it. */
export type Db = Kysely<Tables>;
