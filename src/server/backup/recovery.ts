import type { Command } from '../../commands/command.ts';
import { type Failure, failure } from '../../errors/failure.ts';
import { secretsSchema } from '../../protocol/entry.ts';
import type { Company } from '../company/company.ts';
import { NO_SECRETS, prepareSecrets } from '../company/secrets.ts';
import { type Gap, isLost, readGaps } from '../storage/gaps.ts';
import type { Db, Tables } from '../storage/tables.ts';
import { type Hearing, judge, obstacleTo, releaseWaiting } from '../sync/judge.ts';
import type { Delivery } from '../sync/open-envelopes.ts';
import { findOutcome, storeReceipt } from '../sync/outcomes.ts';
import {
  NOT_APPLIED,
  type Receipt,
  isBack,
  lastChangeTo,
  parseReceipt,
  printReceipt,
} from './receipts.ts';

type Deferred = Tables['deferred'];

/**
 * After a restore, devices send their work again in whatever order they reconnect. Within one push,
 * this keeps each document's changes in their first order, and gives a command that came too early
 * another hearing once what it built on is back. With no restore, all it does is issue receipts.
 */
export class Recovery {
  readonly #company: Company;
  readonly #hearing: Hearing;
  readonly #gaps: readonly Gap[];
  /** The earliest lost position that this push has brought back. */
  #earliest = Infinity;

  private constructor(company: Company, hearing: Hearing, gaps: readonly Gap[]) {
    this.#company = company;
    this.#hearing = hearing;
    this.#gaps = gaps;
  }

  static async begin(company: Company, hearing: Hearing): Promise<Recovery> {
    return new Recovery(company, hearing, await readGaps(hearing.transaction.db));
  }

  /** Has a new delivery heard, and resolves with its receipt. */
  async hear(delivery: Delivery, receive: (hearing: Hearing) => Promise<void>): Promise<string> {
    const { transaction, enrolment } = this.#hearing;
    const { db, head } = transaction;
    const entry = delivery.entry && 'command' in delivery.entry ? delivery.entry : undefined;
    // A correction is judged under the id of the command that it replaces.
    const id = entry?.replaces ?? delivery.id;
    const shown = parseReceipt(delivery.receipt);
    const lost = shown && this.#wasLost(shown) ? shown : undefined;
    const on = entry ? await lastChangeTo(transaction, entry.command) : 0;
    const now = { first: head.position + 1, on };

    const objection = entry && (await this.#objectionTo(entry.command, lost));
    await this.#replaying(lost, entry?.command, () =>
      receive(objecting(this.#hearing, id, objection)),
    );
    const isApplied =
      head.position >= now.first || (await this.#statusOf({ enrolment, id })) === 'applied';

    if (entry && this.#gaps.length > 0) {
      await this.#forget({ enrolment, id });
      const position = lost?.first ?? entry.seen;
      if (!isApplied && this.#isLost(position)) {
        const receipt = lost && printReceipt(lost);
        const deferred = { enrolment, id, position, receipt, secrets: entry.secrets };
        await db.insertInto('deferred').values(deferred).execute();
      }
    }
    // The first receipt stays good, should the same backup be restored again.
    const receipt = printReceipt(lost ?? (isApplied ? now : NOT_APPLIED));
    await storeReceipt(transaction, { enrolment, id: delivery.id, receipt });
    return receipt;
  }

  /**
   * A Device that the backup lacks comes back only when it calls, so a report of its loss found
   * nothing to change. That report is heard now, ahead of the device's own work.
   */
  async recallDevice(device: string, describe: () => Promise<void>): Promise<void> {
    if (this.#gaps.length === 0) return;
    const { transaction } = this.#hearing;
    const candidates = await transaction.db
      .selectFrom('deferred')
      .innerJoin('outcomes', (join) =>
        join
          .onRef('outcomes.enrolment', '=', 'deferred.enrolment')
          .onRef('outcomes.id', '=', 'deferred.id'),
      )
      .selectAll('deferred')
      .where('entry', 'like', '%"doctype":"Device"%')
      .orderBy('position')
      .execute();
    for (const deferred of candidates) {
      const { kept, error } =
        (await findOutcome(transaction, deferred.enrolment, deferred.id)) ?? {};
      if (kept?.command.name !== device || error?.code !== 'not-found') continue;
      await describe();
      await this.#hearAgain(deferred);
    }
  }

  /** Judges again, in their first order, the commands that may have needed what has come back. */
  async finish(): Promise<void> {
    if (this.#earliest === Infinity) return;
    const deferred = await this.#hearing.transaction.db
      .selectFrom('deferred')
      .selectAll()
      .where('position', '>=', this.#earliest)
      .orderBy('position')
      .execute();
    for (const each of deferred) await this.#hearAgain(each);
    for (const enrolment of new Set(deferred.map((each) => each.enrolment))) {
      await releaseWaiting({ ...this.#hearing, enrolment });
    }
  }

  async #hearAgain(deferred: Deferred): Promise<void> {
    const { enrolment, id } = deferred;
    // It did not come by this request, so this request's address is not recorded for it.
    const hearing = { ...this.#hearing, enrolment, client: { address: '', userAgent: '' } };
    const outcome = await findOutcome(hearing.transaction, enrolment, id);
    // Its author or a reviewer may have settled it meanwhile.
    if (!outcome?.kept || !['refused', 'waiting'].includes(outcome.status)) {
      return this.#forget(deferred);
    }
    const { kept } = outcome;
    const receipt = parseReceipt(deferred.receipt);
    if ((await obstacleTo(hearing, kept)) || (await this.#objectionTo(kept.command, receipt)))
      return;
    const secrets = await this.#secretsOf(deferred, kept.command);
    if (!secrets) return;
    await this.#replaying(receipt, kept.command, () => judge(hearing, outcome, kept, secrets));
    if ((await this.#statusOf(deferred)) === 'applied') await this.#forget(deferred);
  }

  /** Run out of turn, a revocation would find nothing to revoke, and the grant would come after it. */
  async #objectionTo(command: Command, receipt: Receipt | undefined): Promise<Failure | undefined> {
    if (receipt?.first === NOT_APPLIED.first) return failure('refused-before-restore');
    // A restore takes back no message that has left.
    if (receipt && command.type === 'email') return failure('emailed-before-restore');
    const basis = receipt?.on ?? ('base' in command ? command.base : 0);
    if (!this.#isLost(basis) || (await isBack(this.#hearing.transaction.db, command, basis))) {
      return undefined;
    }
    return failure('awaits-lost-work');
  }

  /** Notes, on each change that the work makes, where the lost log had it. */
  async #replaying(
    receipt: Receipt | undefined,
    command: Command | undefined,
    work: () => Promise<void>,
  ): Promise<void> {
    if (!receipt || !this.#isLost(receipt.first)) return work();
    const { db, head } = this.#hearing.transaction;
    const from = head.position;
    await sparingEarlyDevices(db, command, work);
    if (head.position === from) return;
    this.#earliest = Math.min(this.#earliest, receipt.first);
    await db
      .updateTable('changes')
      .set((row) => ({ former: row('position', '-', from + 1 - receipt.first) }))
      .where('position', '>', from)
      .execute();
  }

  async #secretsOf({ secrets }: Deferred, { doctype }: Command) {
    if (secrets === null) return NO_SECRETS;
    const given = secretsSchema.safeParse(await this.#company.keys.openSecrets(secrets)).data;
    return given && prepareSecrets(doctype, given);
  }

  async #statusOf({ enrolment, id }: Pick<Deferred, 'enrolment' | 'id'>) {
    return (await findOutcome(this.#hearing.transaction, enrolment, id))?.status;
  }

  async #forget({ enrolment, id }: Pick<Deferred, 'enrolment' | 'id'>): Promise<void> {
    await this.#hearing.transaction.db
      .deleteFrom('deferred')
      .where((where) => where.and({ enrolment, id }))
      .execute();
  }

  #wasLost({ first }: Receipt): boolean {
    return first === NOT_APPLIED.first ? this.#gaps.length > 0 : this.#isLost(first);
  }

  #isLost(position: number): boolean {
    return isLost(this.#gaps, position);
  }
}

/** A hearing in which this command, if its turn comes, is refused instead of run. */
function objecting(hearing: Hearing, id: string, objection: Failure | undefined): Hearing {
  return objection
    ? { ...hearing, faults: new Map([...hearing.faults, [id, objection]]) }
    : hearing;
}

/** A user's devices may reconnect before the user is back. The first password shuts none of them out. */
async function sparingEarlyDevices(
  db: Db,
  command: Command | undefined,
  work: () => Promise<void>,
) {
  if (command?.type !== 'create' || command.doctype !== 'User') return work();
  const early = await db
    .selectFrom('enrolments')
    .select('id')
    .where((where) => where.and({ user_name: command.name, standing: 'active' }))
    .execute();
  await work();
  for (const { id } of early) {
    await db
      .updateTable('enrolments')
      .set({ standing: 'active' })
      .where((where) => where.and({ id, standing: 'stale' }))
      .execute();
  }
}
