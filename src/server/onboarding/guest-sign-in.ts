import { GUEST } from '../../engine/role-names.ts';
import { fail } from '../../errors/failure.ts';
import type { Arrival, SignInOutcome } from '../../protocol/auth.ts';
import { proceed } from '../auth/admission.ts';
import type { ClientInfo } from '../auth/client-info.ts';
import { openTickets } from '../auth/enrolments.ts';
import type { Company } from '../company/company.ts';
import { guestAccess } from './guest-access.ts';

/** A visitor's device is enrolled like anyone's, under the name Guest, with nothing to prove. */
export async function signInAsGuest(
  company: Company,
  { device, tickets: sealed }: Arrival,
  client: ClientInfo,
): Promise<SignInOutcome> {
  const tickets = await openTickets(company, sealed);
  return company.write(async (transaction) => {
    if (guestAccess(await transaction.authPolicy()) === 'never') fail('guests-not-allowed');
    const purpose = { to: 'sign-in', method: 'guest', device, tickets } as const;
    return proceed(company, transaction, { user: GUEST, purpose, client });
  });
}
