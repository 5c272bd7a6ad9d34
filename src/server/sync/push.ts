import { type Failure, failure } from '../../errors/failure.ts';
import type { PushReply, PushRequest } from '../../protocol/push.ts';
import type { ClientInfo } from '../auth/client-info.ts';
import { type Enrolment, enrolmentOf, findEnrolment, requireTicket } from '../auth/enrolments.ts';
import type { Company } from '../company/company.ts';
import { execute } from '../company/execute.ts';
import type { Transaction } from '../company/transaction.ts';
import type { Tables } from '../storage/tables.ts';
import { type Delivery, openEnvelopes } from './open-envelopes.ts';

interface Outcome {
  readonly status: Tables['outcomes']['status'];
  readonly error?: Failure;
}

const NOTE_CONTACT_EVERY = 60_000;

/** Gives each entry exactly one outcome, committed with its effect. A repeat changes nothing. */
export async function push(
  company: Company,
  request: PushRequest,
  client: ClientInfo,
): Promise<PushReply> {
  const ticket = await requireTicket(company, request.ticket);
  if (request.envelopes.length === 0) {
    const known = await company.read(({ db }) => findEnrolment(db, ticket.id));
    if (known && +company.now - Date.parse(known.last_contact) < NOTE_CONTACT_EVERY) {
      return { standing: known.standing, received: known.received };
    }
  }
  const { deliveries, damaged } = await openEnvelopes(company, ticket.id, request.envelopes);

  return company.write(async (transaction) => {
    let enrolment = await enrolmentOf(transaction, ticket);
    let { received } = enrolment;
    // Entries that this server once acknowledged, and has lost, must come again first.
    const isInOrder = request.previous <= received;
    for (const delivery of isInOrder ? deliveries : []) {
      await receive(transaction, enrolment, delivery, client);
      received = Math.max(received, delivery.seq);
      // A command can end its own enrolment's standing, or rename its user.
      if (['User', 'Session'].includes(delivery.entry?.command.doctype ?? '')) {
        enrolment = await enrolmentOf(transaction, ticket);
      }
    }
    await transaction.db
      .updateTable('enrolments')
      .set({ received, last_contact: transaction.now.toISOString() })
      .where('id', '=', enrolment.id)
      .execute();
    return { standing: enrolment.standing, received, damaged };
  });
}

async function receive(
  transaction: Transaction,
  enrolment: Enrolment,
  delivery: Delivery,
  client: ClientInfo,
): Promise<void> {
  const { id, seq, content } = delivery;
  if (await statusOf(transaction, enrolment, id)) return;
  const { status, error } = await decide(transaction, enrolment, delivery, client);
  await transaction.db
    .insertInto('outcomes')
    .values({
      enrolment: enrolment.id,
      id,
      seq,
      status,
      at: transaction.now.toISOString(),
      entry: status === 'applied' ? null : JSON.stringify(content),
      error: error ? JSON.stringify(error) : null,
    })
    .execute();
}

async function decide(
  transaction: Transaction,
  enrolment: Enrolment,
  delivery: Delivery,
  client: ClientInfo,
): Promise<Outcome> {
  if (!delivery.entry) return { status: 'refused', error: delivery.error };
  if (enrolment.standing !== 'active') return { status: 'held' };
  const { entry, secrets } = delivery;
  for (const command of entry.dependsOn) {
    if ((await statusOf(transaction, enrolment, command)) !== 'applied') {
      return { status: 'waiting', error: failure('dependency-not-applied', { command }) };
    }
  }
  const actor = {
    user: enrolment.user_name,
    origin: enrolment.id,
    seriesPart: enrolment.series_part,
    seen: entry.seen,
    device: enrolment.device,
    deviceTime: entry.at,
    address: client.address,
  };
  const result = await execute(transaction, entry.command, actor, secrets);
  return result.ok ? { status: 'applied' } : { status: 'refused', error: result.error };
}

async function statusOf({ db }: Transaction, enrolment: Enrolment, id: string) {
  const outcome = await db
    .selectFrom('outcomes')
    .select('status')
    .where((where) => where.and({ enrolment: enrolment.id, id }))
    .executeTakeFirst();
  return outcome?.status;
}
