// A wholesaler's invoices, as the server stores them. The same sizes give the same documents.
import { dice, times } from '../company.js';

export const BRANCHES = times(20, (index) => `Branch ${index + 1}`);
export const STAFF_PER_BRANCH = 25;
export const staff = (index) => `staff${index}@example.com`;

const numbered = (series, count) => `${series}-HQ-${String(count).padStart(4, '0')}`;
export const CUSTOMERS = times(2_000, (index) => numbered('CUST', index + 1));
export const ITEMS = times(200, (index) => numbered('ITEM', index + 1));

const GOODS = ['Rice', 'Café moulu', 'Palm oil', 'Farine de blé', 'Soap', 'Sugar', 'Pâtes', 'Milk'];
const OCCASIONS = ['weekly order', 'livraison spéciale', 'restock', 'commande du marché'];
const FIRST_DAY = Date.parse('2023-01-01');
const THREE_YEARS = 3 * 365 * 86_400_000;

/** What someone types: one to five rows, three on average. */
export function typedInvoice({ below, pick }, branch) {
  const hex = (digits) => times(digits, () => below(16).toString(16)).join('');
  return {
    title: `${pick(GOODS)}, ${pick(OCCASIONS)} ${below(1_000)}`,
    customer: pick(CUSTOMERS),
    branch,
    items: times(1 + below(5), () => ({
      id: [8, 4, 4, 4, 12].map(hex).join('-'),
      item: pick(ITEMS),
      qty: 1 + below(20),
      rate: `${100 * (1 + below(200))}.00`,
    })),
  };
}

/**
 * Oldest first. One in fifty is a draft, and the rest carry the history entry of their submission.
 * `fixed` gives branches that have so many invoices, whatever the size of the company.
 */
export function* storedInvoices(count, fixed = {}) {
  const random = dice(count);
  const due = { ...fixed };
  for (let index = 0; index < count; index++) {
    const seller = random.below(BRANCHES.length * STAFF_PER_BRANCH);
    let share = random.below(count - index);
    const own = Object.keys(due).find((branch) => (share -= due[branch]) < 0);
    if (own) due[own]--;
    const typed = typedInvoice(random, own ?? BRANCHES[seller % BRANCHES.length]);
    const items = typed.items.map((row) => {
      return { ...row, unitCost: `${row.rate * 0.75}.00`, amount: `${row.qty * row.rate}.00` };
    });
    const at = new Date(FIRST_DAY + Math.floor((THREE_YEARS * index) / count)).toISOString();
    const by = staff(seller);
    const doc = {
      doctype: 'SalesInvoice',
      name: `SINV-T${seller % 40}-${String(index + 1).padStart(7, '0')}`,
      date: at.slice(0, 10),
      ...typed,
      items,
      total: `${items.reduce((sum, row) => sum + Number(row.amount), 0)}.00`,
      owner: by,
      docstatus: index % 50 === 49 ? 0 : 1,
      createdBy: by,
      createdAt: at,
      modifiedBy: by,
      modifiedAt: at,
      ownerTeam: null,
    };
    const history = { items: [{ kind: 'submit', at, position: index + 1, by }] };
    yield { doc, activity: doc.docstatus ? { history } : undefined };
  }
}
