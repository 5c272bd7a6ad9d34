import type { PushReply, PushRequest } from '../../protocol/push.ts';
import type { ClientInfo } from '../auth/client-info.ts';
import { type Enrolment, enrolmentOf, requireTicket } from '../auth/enrolments.ts';
import { Recovery } from '../backup/recovery.ts';
import type { Company } from '../company/company.ts';
import { findingTogether } from '../company/together.ts';
import { isVaultNews, noteContact } from '../devices/contact.ts';
import { isLost } from '../devices/describe.ts';
import { writeDespiteFaults } from './faults.ts';
import { followGivenNames } from './given-names.ts';
import { type Hearing, authorOf, judge, record } from './judge.ts';
import { type Delivery, openEnvelopes } from './open-envelopes.ts';
import { findOutcome } from './outcomes.ts';
import { readAhead } from './read-ahead.ts';
import { correct, settle } from './settle.ts';

const NOTE_CONTACT_EVERY = 60_000;

const findKnown = findingTogether<Enrolment>(
  (db, ids) => db.selectFrom('enrolments').selectAll().where('id', 'in', ids).execute(),
  ({ id }) => id,
);

/** Gives each entry exactly one outcome, committed with its effect. A repeat changes nothing. */
export async function push(
  company: Company,
  request: PushRequest,
  client: ClientInfo,
): Promise<PushReply> {
  const ticket = await requireTicket(company, request.ticket);
  if (request.envelopes.length === 0) {
    const known = await findKnown(company, ticket.id);
    if (known && !isNews(known, request, company.now)) {
      return { standing: known.standing, received: known.received };
    }
  }
  const { deliveries, damaged } = await openEnvelopes(company, ticket.id, request.envelopes);

  return writeDespiteFaults(company, async (attempt) => {
    const { transaction } = attempt;
    const enrolment = await enrolmentOf(transaction, ticket);
    let { received } = enrolment;
    const hearing = { ...attempt, enrolment: ticket.id, client };
    if (!attempt.isCareful) await readAhead(hearing, deliveries);
    // Entries that this server once acknowledged, and has lost, must come again first.
    const isInOrder = request.previous <= received;
    const recovery = await Recovery.begin(company, hearing);
    await recovery.recallDevice(enrolment.device, () =>
      noteContact(transaction, enrolment, { ...request, vault: undefined }, client),
    );
    const receipts: Record<string, string> = {};
    for (const delivery of isInOrder ? deliveries : []) {
      const known = await findOutcome(transaction, ticket.id, delivery.id);
      const receipt = known
        ? known.receipt
        : await recovery.hear(delivery, (turn) => receive(turn, delivery));
      if (receipt !== null) receipts[delivery.id] = receipt;
      received = Math.max(received, delivery.seq);
    }
    await recovery.finish();
    await transaction.db
      .updateTable('enrolments')
      .set({ received, last_contact: transaction.now.toISOString() })
      .where('id', '=', ticket.id)
      .execute();
    const author = await authorOf(hearing);
    await noteContact(transaction, author, request, client);
    const lost = await isLost(transaction, author.device);
    return { standing: author.standing, isLost: lost || undefined, received, damaged, receipts };
  });
}

/** Most pushes carry nothing, and are answered without a write. */
function isNews(known: Enrolment, { vault }: PushRequest, now: Date): boolean {
  return (
    +now - Date.parse(known.last_contact) >= NOTE_CONTACT_EVERY ||
    // It has yet to push for the first time, or to be told why it is shut out.
    known.last_contact === known.enrolled_at ||
    (known.standing === 'revoked' && known.vault !== 'erased') ||
    isVaultNews(known, vault)
  );
}

async function receive(hearing: Hearing, delivery: Delivery): Promise<void> {
  if (!delivery.entry) {
    const { error, content } = delivery;
    return record(hearing, delivery, { status: 'refused', error }, content);
  }
  const { entry, secrets } = delivery;
  if ('action' in entry) {
    await settle(hearing, entry);
    return record(hearing, entry, { status: 'applied' });
  }
  const { id, seq, replaces, at, seen, dependsOn, command, session } = entry;
  const lostSecrets = entry.secrets !== undefined;
  const written = { at, seen, dependsOn, command, session, lostSecrets };
  const kept = await followGivenNames(hearing, id, written);
  if (replaces === undefined) return judge(hearing, entry, kept, secrets);
  return correct(hearing, { id, seq, replaces, kept, secrets });
}
