import { causeOf } from '../../errors/failure.ts';
import type { Company } from '../company/company.ts';
import type { Transaction } from '../company/transaction.ts';
import { compose } from './compose.ts';
import { type QueuedMail, mailIn, nextDue, retryLater, settle, take } from './queue.ts';
import { oneLine } from './render.ts';
import { type Delivery, deliver, isFinal, readPost } from './transport.ts';

type Picker = (transaction: Transaction) => Promise<QueuedMail | undefined>;

const LOOK_EVERY = 10_000;
const ERROR_LENGTH = 300;

/** Works through the queue. Any number of processes may each run one. */
export class Mailer {
  /** Where messages are written while no mail server is set. */
  readonly folder: string;
  readonly #company: Company;
  #timer: NodeJS.Timeout | undefined;
  #running = Promise.resolve();
  #next: Promise<void> | undefined;
  #isClosed = false;

  constructor(company: Company, folder: string) {
    this.#company = company;
    this.folder = folder;
  }

  /** From now on it sends by itself. */
  start(): void {
    this.#timer ??= setInterval(() => this.wake(), LOOK_EVERY).unref();
    this.wake();
  }

  wake(): void {
    if (this.#timer) void this.flush();
  }

  /** Resolves once all that is due now has been tried. */
  flush(): Promise<void> {
    return (this.#next ??= this.#running =
      this.#running
        .then(async () => {
          this.#next = undefined;
          while (!this.#isClosed && (await this.#company.read(nextDue))) await this.send(nextDue);
        })
        .catch((err: unknown) => this.#company.logger.error({ err }, 'The mail queue failed')));
  }

  /** Finishes the message under way. The rest wait in the queue. */
  async close(): Promise<void> {
    this.#isClosed = true;
    clearInterval(this.#timer);
    await this.#running;
  }

  /** Tries the message that `pick` finds or queues, and resolves with why it was not sent. */
  async send(pick: Picker): Promise<string | undefined> {
    const company = this.#company;
    const delivery = await company.write((transaction) => prepare(transaction, pick));
    if (!delivery) return undefined;
    const { queued } = delivery;
    try {
      await deliver(delivery, company.origin, this.folder);
    } catch (error) {
      const cause = withoutSecrets(causeOf(error), delivery);
      company.logger.warn({ kind: queued.kind, cause }, 'A message was not sent');
      await company.write((transaction) =>
        isFinal(error)
          ? settle(transaction, queued, 'failed', cause)
          : retryLater(transaction, queued, cause),
      );
      return cause;
    }
    await company.write((transaction) => noteSent(transaction, queued));
    return undefined;
  }
}

async function prepare(transaction: Transaction, pick: Picker): Promise<Delivery | undefined> {
  const picked = await pick(transaction);
  if (!picked) return undefined;
  const queued = await take(transaction, picked);
  if (queued.give_up_at <= transaction.now.toISOString()) {
    await settle(transaction, queued, 'failed', queued.error ?? 'Its time ran out in the queue.');
    return undefined;
  }
  const mail = mailIn(queued);
  const letter =
    mail.kind === 'document' ? mail : await compose(transaction, queued.recipient, mail);
  if (letter) return { queued, letter, post: await readPost(transaction.db) };
  await settle(transaction, queued, 'dropped');
  return undefined;
}

async function noteSent(transaction: Transaction, queued: QueuedMail): Promise<void> {
  await settle(transaction, queued, 'sent');
  const mail = mailIn(queued);
  if (mail.kind !== 'share') return;
  const share = { doctype: 'DocShare', name: mail.share };
  if ((await transaction.get(share))?.notifyByEmailSent) return;
  await transaction.annotate(share, { notifyByEmailSent: true });
}

/** A mail server's refusal may quote what it was sent. */
function withoutSecrets(cause: string, { letter, post }: Delivery): string {
  const own = 'sheet' in letter ? [] : [letter.code, letter.link?.path.split('#')[1]];
  const secrets = [...own, post.smtp?.auth?.pass];
  const hide = (text: string, secret?: string) => (secret ? text.replaceAll(secret, '…') : text);
  return oneLine(secrets.reduce(hide, cause)).slice(0, ERROR_LENGTH);
}
