import { flags } from '../../rows.ts';
import type { Masters } from './masters.ts';
import type { Seed, SeedList } from './seed-list.ts';
import { BUYER, DOUALA_CASHIER, DOUALA_SELLER, GOODS_RECEIVER, MANAGER, SELLER } from './staff.ts';

/** An account and a role that outlived a summer job, and a pair that the buyer held before it was declared. */
export function seedDuties(list: SeedList): void {
  const permissions = [{ docType: 'Item', ...flags(['read']) }];
  const description = 'Looks up items during the busy season.';
  list.add('Role', { description, permissions }, { name: 'Seasonal Help' });
  const roles = [{ role: 'Seasonal Help', validUntil: `${list.day(120)}T00:00:00Z` }];
  const student = { firstName: 'Joël', lastName: 'Tabi', sendWelcomeEmail: false, roles };
  list.add('User', student, { name: 'joel@example.com' });

  const reason = 'Whoever orders goods does not sign for them';
  const rolePairs = [{ id: '1', first: 'Purchase User', second: GOODS_RECEIVER, reason }];
  list.add('OversightSettings', { rolePairs }, { name: 'OversightSettings' });
}

/** A share that nobody thought to end, and requests both answered and open. */
export function seedAsking(list: SeedList, { customers, suppliers }: Masters, daysAgo: number) {
  const ask = (by: string, values: object, answer?: Seed['answer']) =>
    list.add('AccessRequest', { right: 'read', ...values }, { by, daysAgo, answer });

  if (daysAgo === 140) {
    const shared = { shareDocType: 'Customer', shareName: customers[0]?.name };
    list.add(
      'DocShare',
      { ...shared, user: BUYER, notifyByEmail: false },
      { by: MANAGER, daysAgo },
    );
  }
  if (daysAgo === 20) {
    const supplier = { docType: 'Supplier', docName: suppliers[0]?.name };
    const note = 'Ask Aïssatou for delivery dates.';
    const answer = { by: MANAGER, decision: 'decline', note } as const;
    ask(SELLER, { ...supplier, reason: 'A customer asks when the next delivery is.' }, answer);
  }
  if (daysAgo === 2) {
    const docName = customers.find(({ region }) => region === 'South-West')?.name;
    ask(DOUALA_SELLER, { docType: 'Customer', docName, reason: 'Je remplace Ebot cette semaine.' });
    ask(DOUALA_CASHIER, { docType: 'Quotation', reason: 'Des clients arrivent avec un devis.' });
  }
}
