import { type Failure, failure } from '../../errors/failure.ts';
import { type Entry, parseEntry, secretsSchema } from '../../protocol/entry.ts';
import { problemIn } from '../../protocol/problem-in.ts';
import type { Envelope } from '../../protocol/push.ts';
import { unseal } from '../../protocol/seal.ts';
import type { Company } from '../company/company.ts';
import { NO_SECRETS, type PreparedSecrets, prepareSecrets } from '../company/secrets.ts';

/** What an authentic envelope held: a command to run, or something to keep and refuse. */
export type Delivery = Pick<Envelope, 'id' | 'seq' | 'receipt'> & {
  /** Kept if it cannot be read. It never includes the secrets. */
  readonly content: unknown;
} & (
    | { readonly entry: Entry; readonly secrets: PreparedSecrets }
    | { readonly entry?: undefined; readonly error: Failure }
  );

/** Stops at the first envelope that does not prove itself: anyone could have sent that one. */
export async function openEnvelopes(
  company: Company,
  enrolment: string,
  envelopes: readonly Envelope[],
): Promise<{ deliveries: Delivery[]; damaged?: number }> {
  const key = await company.keys.enrolmentKey(enrolment);
  const opened = await Promise.all(envelopes.map(({ sealed }) => unseal(sealed, 'entry', key)));
  const deliveries: Delivery[] = [];
  for (const [index, { id, seq, receipt }] of envelopes.entries()) {
    const { secrets, ...rest } = Object(opened[index]) as Record<string, unknown>;
    if (rest.id !== id || rest.seq !== seq) return { deliveries, damaged: seq };
    const content = { ...rest, lostSecrets: secrets !== undefined };
    deliveries.push({ id, seq, receipt, content, ...(await read(company, opened[index])) });
  }
  return { deliveries };
}

async function read(company: Company, opened: unknown) {
  const { data: entry, error } = parseEntry(opened);
  if (!entry) return { error: failure('malformed-request', { problem: problemIn(error) }) };
  if ('action' in entry || entry.secrets === undefined) return { entry, secrets: NO_SECRETS };
  const given = secretsSchema.safeParse(await company.keys.openSecrets(entry.secrets)).data;
  if (!given) return { error: failure('unreadable-secret') };
  return { entry, secrets: await prepareSecrets(entry.command.doctype, given) };
}
