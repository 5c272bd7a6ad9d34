import type { Transaction } from '../company/transaction.ts';
import { addNewcomer, isFreeAddress } from '../onboarding/newcomer.ts';
import { readProfile } from '../onboarding/registration.ts';
import type { Person } from './provider.ts';

/**
 * Whether the person that a provider vouches for is the user with that address, who is made now if
 * registration is open. The first sign-in ties the two, so that whoever is later given the same
 * address at the provider does not get the account with it.
 */
export async function matchAccount(
  transaction: Transaction,
  provider: string,
  { email, subject, ...names }: Person & { readonly email: string },
  address: string,
): Promise<boolean> {
  const { db } = transaction;
  const { allowPublicRegistration } = await transaction.authPolicy();
  if (allowPublicRegistration && (await isFreeAddress(transaction, email))) {
    await addNewcomer(transaction, email, readProfile(names), address);
  }
  const user = await transaction.get({ doctype: 'User', name: email });
  const key = { user_name: email, provider };
  const tie = await db
    .selectFrom('provider_subjects')
    .select('subject')
    .where((where) => where.and(key))
    .executeTakeFirst();
  if (!user?.enabled || (tie && tie.subject !== subject)) {
    await transaction.audit({ action: 'sign-in-failed', user: user ? email : null, address });
    return false;
  }
  if (!tie)
    await db
      .insertInto('provider_subjects')
      .values({ ...key, subject })
      .execute();
  return true;
}
