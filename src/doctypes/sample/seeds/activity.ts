import type { Values } from '../../../engine/document.ts';
import type { Seed } from './seed-list.ts';
import { MANAGER, SELLER } from './staff.ts';

const MINUTE = 60_000;

/** What people did to a few of those documents, and said of them, after the last was made. */
export function sampleActivity(seeds: readonly Seed[]): Seed[] {
  const steps: Seed[] = [];
  const last = Math.max(...seeds.map(({ at }) => (at ? Date.parse(at) : 0)));
  const add = (on: Seed | undefined, by: string, step: Pick<Seed, 'values' | 'comment'>): void => {
    const at = new Date(last + (steps.length + 1) * 17 * MINUTE).toISOString();
    if (on) steps.push({ doctype: on.doctype, name: on.name, by, at, ...step });
  };
  const edit = (on: Seed | undefined, by: string, values: Values) => add(on, by, { values });
  const say = (on: Seed | undefined, by: string, text: string, ...mentions: string[]) =>
    add(on, by, { values: {}, comment: { text, mentions } });

  const customer = seeds.find(({ values }) => values.customerName === 'Comptoir du Pont');
  edit(customer, SELLER, { phone: '+237 677 204 118' });
  say(
    customer,
    SELLER,
    '@Mireille Fotso they are opening a second shop, and ask for more credit before the holidays.',
    MANAGER,
  );
  edit(customer, MANAGER, { creditLimit: 7_500_000, email: 'achats@comptoirdupont.example' });
  say(customer, MANAGER, 'Done. Invoices now go to their purchasing address.');

  const invoice = seeds.findLast(
    ({ doctype, docstatus, by }) => doctype === 'SalesInvoice' && docstatus === 1 && by === SELLER,
  );
  say(invoice, MANAGER, '@Samuel Ekane could you ask when they mean to pay this one?', SELLER);
  return steps;
}
