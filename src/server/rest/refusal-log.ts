import { faultInName } from '../../commands/parse-value.ts';
import { GUEST } from '../../engine/role-names.ts';
import { type ErrorCode, KeywardError } from '../../errors/failure.ts';
import type { Attribution, AuditEvent } from '../company/audit.ts';
import type { Company } from '../company/company.ts';

/** A refusal that was entered in the transaction that made it. */
export class AuditedRefusal extends KeywardError {}

/** These say what the caller may do. The rest say that the request was wrong. */
const ABOUT_ACCESS: readonly ErrorCode[] = [
  'forbidden',
  'field-forbidden',
  'link-restricted',
  'not-found',
];

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;

/** What a request asks, with the doctype and name as they stand in its address. */
export interface Asked {
  readonly subject: string;
  readonly doctype: string;
  readonly name?: string;
}

/**
 * Enters refusals in the audit trail, like ones once in a while. Likeness takes in nothing that a
 * caller can vary at will, such as an address or a name, so no flood can fill the disk or this map.
 */
export class RefusalLog {
  readonly #company: Company;
  readonly #enteredAt = new Map<string, number>();

  constructor(company: Company) {
    this.#company = company;
  }

  /** `device` and `user` are those of a key that exists, and never what the request claimed. */
  keyRefused(who: Attribution, code: ErrorCode): Promise<void> {
    return this.#enter({ action: 'sign-in-failed', method: 'api-key', ...who, code }, HOUR);
  }

  /** A missing document is entered as a hidden one is, or the trail would tell them apart. */
  async requestRefused(
    who: Attribution,
    { subject, doctype, name = '' }: Asked,
    error: unknown,
  ): Promise<void> {
    if (!(error instanceof KeywardError) || error instanceof AuditedRefusal) return;
    const { code } = error;
    const isKnown = this.#company.doctypes.some((each) => each.name === doctype);
    if (!isKnown || !ABOUT_ACCESS.includes(code)) return;
    const event = { action: 'refusal', ...who, subject, doctype, code };
    const period = who.user === GUEST ? HOUR : MINUTE;
    await this.#enter({ ...event, ...(!faultInName(name) && { name }) }, period);
  }

  async #enter(event: AuditEvent, period: number): Promise<void> {
    const company = this.#company;
    const kind = JSON.stringify([event.device, event.subject, event.doctype, event.code]);
    const now = +company.now;
    if (Math.abs(now - (this.#enteredAt.get(kind) ?? -Infinity)) < period) return;
    this.#enteredAt.set(kind, now);
    // A full disk must not hide from the caller why they were refused.
    await company
      .write((transaction) => transaction.audit(event))
      .catch((err: unknown) => company.logger.error({ err }, 'A refusal could not be audited'));
  }
}
