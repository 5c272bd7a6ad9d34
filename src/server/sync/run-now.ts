import { KeywardError } from '../../errors/failure.ts';
import type { ReplyOf, RequestOf } from '../../protocol/routes.ts';
import type { Caller } from '../auth/sessions.ts';
import type { Company } from '../company/company.ts';
import { execute } from '../company/execute.ts';
import { prepareSecrets } from '../company/secrets.ts';

/** Runs one command at once, past the outbox: for those, like renaming, that need the server. */
export async function runNow(
  company: Company,
  { command, secrets = {} }: RequestOf<'command'>,
  { user, enrolment, client }: Caller,
): Promise<ReplyOf<'command'>> {
  const prepared = await prepareSecrets(command.doctype, secrets);
  const actor = {
    user,
    origin: enrolment.id,
    seriesPart: enrolment.series_part,
    device: enrolment.device,
    address: client.address,
  };
  // A refusal commits too, with its audit entry.
  const result = await company.write((transaction) =>
    execute(transaction, command, actor, prepared),
  );
  if (!result.ok) throw new KeywardError(result.error);
  return { done: true };
}
