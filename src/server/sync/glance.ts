import { sql } from 'kysely';
import { OPEN_REQUESTS } from '../../commands/links.ts';
import type { Db } from '../storage/tables.ts';
import { OPEN } from './outcomes.ts';

/** What every pull needs to know of its enrolment. Most then find that there is nothing else to read. */
export interface Glance {
  readonly id: string;
  readonly received: number;
  readonly awaited: number | null;
  /** Each is null if there is none: a notice for its user, and anyone's open work or request. */
  readonly notice: 1 | null;
  readonly work: 1 | null;
  readonly request: 1 | null;
}

const STATUSES = sql.join(OPEN.map((status) => sql.lit(status)));

export async function glanceAt(db: Db, enrolments: readonly string[]): Promise<Glance[]> {
  const { rows } = await sql<Glance>`select id, received, awaited,
    (select 1 from notices where user_name = enrolments.user_name limit 1) as notice,
    (select 1 from outcomes where status in (${STATUSES}) order by status limit 1) as work,
    (select 1 from links where to_doctype = ${OPEN_REQUESTS} order by to_name limit 1) as request
    from enrolments where id in (${sql.join(enrolments)})`.execute(db);
  return rows;
}
