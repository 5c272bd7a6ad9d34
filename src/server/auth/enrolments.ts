import { randomInt } from 'node:crypto';
import { fail } from '../../errors/failure.ts';
import type { Company } from '../company/company.ts';
import type { Ticket } from '../company/keys.ts';
import type { Transaction } from '../company/transaction.ts';
import { isLost } from '../devices/describe.ts';
import { accountOf } from '../onboarding/guest-access.ts';
import type { Db, Tables } from '../storage/tables.ts';

/** One user on one device. */
export type Enrolment = Tables['enrolments'];

/** No vowels, so that a name on an invoice spells no word, and nothing that reads as 0 or 1. */
const PART_ALPHABET = '23456789BCDFGHJKMNPQRSTVWXZ';
const PART_LENGTH = 4;

export async function requireTicket(company: Company, sealed: string): Promise<Ticket> {
  return (await company.keys.openTicket(sealed)) ?? fail('unknown-enrolment');
}

/** Those that this server did not seal are passed over. */
export async function openTickets(company: Company, sealed: readonly string[]): Promise<Ticket[]> {
  const opened = await Promise.all(sealed.map((ticket) => company.keys.openTicket(ticket)));
  return opened.filter((ticket) => ticket !== undefined);
}

export function findEnrolment(db: Db, id: string): Promise<Enrolment | undefined> {
  return db.selectFrom('enrolments').selectAll().where('id', '=', id).executeTakeFirst();
}

/** An enrolment made after the backup that this server was restored from is known by its ticket. */
export async function enrolmentOf(transaction: Transaction, ticket: Ticket): Promise<Enrolment> {
  const known = await findEnrolment(transaction.db, ticket.id);
  if (known) return known;
  // A user that the backup lacks may yet arrive, in an administrator's own resent commands.
  const account = await accountOf(transaction, ticket.user);
  const isShutOut = (account && !account.enabled) || (await isLost(transaction, ticket.device));
  return insert(transaction, ticket, isShutOut ? 'revoked' : 'active');
}

/** Keeps the user's enrolment if the device holds one that was not revoked, and returns it as it stood. */
export async function enrolOrRenew(
  transaction: Transaction,
  user: string,
  device: string,
  tickets: readonly Ticket[],
): Promise<Enrolment> {
  for (const ticket of tickets) {
    const enrolment = await enrolmentOf(transaction, ticket);
    if (enrolment.user_name !== user || enrolment.standing === 'revoked') continue;
    await transaction.db
      .updateTable('enrolments')
      .set({ standing: 'active' })
      .where('id', '=', enrolment.id)
      .execute();
    return enrolment;
  }
  const seriesPart = await freeSeriesPart(transaction.db);
  return insert(transaction, { id: crypto.randomUUID(), user, device, seriesPart }, 'active');
}

export function ticketOf({ id, user_name, device, series_part }: Enrolment): Ticket {
  return { id, user: user_name, device, seriesPart: series_part };
}

async function insert({ db, now }: Transaction, ticket: Ticket, standing: Enrolment['standing']) {
  const enrolment: Enrolment = {
    id: ticket.id,
    user_name: ticket.user,
    device: ticket.device,
    series_part: ticket.seriesPart,
    standing,
    received: 0,
    enrolled_at: now.toISOString(),
    last_contact: now.toISOString(),
    vault: null,
    confirmed_at: null,
    allowance: null,
    awaited: null,
    holdings: null,
  };
  await db.insertInto('enrolments').values(enrolment).execute();
  return enrolment;
}

/** Random rather than counted, so that a restored server does not hand out the same part again. */
async function freeSeriesPart(db: Db, length = PART_LENGTH): Promise<string> {
  const part = Array.from({ length }, () => PART_ALPHABET[randomInt(PART_ALPHABET.length)]).join(
    '',
  );
  const taken = await db
    .selectFrom('enrolments')
    .select('id')
    .where('series_part', '=', part)
    .executeTakeFirst();
  return taken ? freeSeriesPart(db, length + 1) : part;
}
