import { sql } from 'kysely';
import { OPEN_REQUESTS } from '../../commands/links.ts';
import type { Cursor } from '../../protocol/pull.ts';
import type { Caller } from '../auth/sessions.ts';
import type { Db } from '../storage/tables.ts';
import { OPEN } from './outcomes.ts';

type Row = Record<'received' | 'awaited' | 'work' | 'notice' | 'request', number | null> & {
  mark: string | null;
};

const OPEN_STATUSES = sql.join(OPEN.map((status) => sql.lit(status)));

/** What every pull needs to know, in one query. Most then find that there is little else to read. */
export async function glance(db: Db, { user, enrolment: { id } }: Caller, furthest: Cursor) {
  const { rows } = await sql<Row>`select
    (select received from enrolments where id = ${id}) as received,
    (select awaited from enrolments where id = ${id}) as awaited,
    (select mark from changes where position = ${furthest.position}) as mark,
    (select 1 from outcomes where status in (${OPEN_STATUSES}) order by status limit 1) as work,
    (select 1 from notices where user_name = ${user} limit 1) as notice,
    (select 1 from links where to_doctype = ${OPEN_REQUESTS} order by to_name limit 1) as request`.execute(
    db,
  );
  const [row] = rows;
  return {
    received: row?.received ?? 0,
    awaitsReport: typeof row?.awaited === 'number' || undefined,
    /** As `isInLog` would deny. */
    forked: furthest.position !== 0 && row?.mark !== furthest.mark,
    /** Anyone's. */
    hasOpenWork: !!row?.work,
    hasNotices: !!row?.notice,
    hasOpenRequests: !!row?.request,
  };
}
