import type { Masters } from './masters.ts';
import type { SeedList } from './seed-list.ts';
import {
  BUEA_SELLER,
  BUYER,
  CASHIER,
  DOUALA_CASHIER,
  DOUALA_SELLER,
  MANAGER,
  SELLER,
  STOREKEEPER,
} from './staff.ts';

/** What a sale or purchase is called, in its party's language. */
const OCCASIONS = {
  English: ['Weekly restock', 'Month-end order', 'Urgent top-up', 'Standing order', 'Bulk order'],
  French: [
    'Réassort de la semaine',
    'Commande de fin de mois',
    'Livraison urgente',
    'Commande habituelle',
    'Commande en gros',
  ],
};

const SALES = {
  Quotation: { dateField: 'validUntil', days: 21 },
  SalesOrder: { dateField: 'deliveryDate', days: 5 },
  SalesInvoice: { dateField: 'dueDate', days: 30 },
};

const EXPENSES = [
  ['Loyer du dépôt', 'Rent', 'Douala', 450_000],
  ['Shop wages', 'Wages', 'Buea', 620_000],
  ['Carburant et péages', 'Transport', 'Douala', 135_000],
  ['Water and electricity', 'Utilities', 'Buea', 85_000],
] as const;

/** One day's business, some days ago. */
export class TradingDay {
  readonly #list: SeedList;
  readonly #masters: Masters;
  readonly #daysAgo: number;

  constructor(list: SeedList, masters: Masters, daysAgo: number) {
    this.#list = list;
    this.#masters = masters;
    this.#daysAgo = daysAgo;
  }

  sell(doctype: keyof typeof SALES): void {
    const list = this.#list;
    const { name: customer, region, territory, language } = list.pick(this.#masters.customers);
    const branch = region === 'South-West' ? 'Buea' : 'Douala';
    const cashier = branch === 'Buea' ? CASHIER : DOUALA_CASHIER;
    const seller = branch === 'Buea' ? BUEA_SELLER : region === 'Littoral' ? SELLER : DOUALA_SELLER;
    const others = doctype === 'SalesInvoice' ? [cashier, cashier] : [seller];
    const by = list.pick([MANAGER, seller, ...others]);
    const items = this.#some(this.#masters.items).map(({ name, price, cost }) => ({
      item: name,
      qty: list.between(1, 20),
      rate: price,
      ...(by === MANAGER && { unitCost: cost }),
    }));
    const { dateField, days } = SALES[doctype];
    const title = list.pick(OCCASIONS[language]);
    const values = { title, customer, branch, territory, items, [dateField]: this.#in(days) };
    const docstatus = this.#status(by);
    const salesInvoice = this.#add(doctype, values, by, docstatus);
    if (doctype !== 'SalesInvoice' || docstatus !== 1 || by === seller) return;

    const payment = {
      title: `${language === 'French' ? 'Règlement' : 'Payment for'} ${salesInvoice}`,
      amount: items.reduce((total, { qty, rate }) => total + qty * rate, 0),
      method: list.pick(by === cashier ? ['Cash', 'Mobile Money'] : ['Bank Transfer', 'Cheque']),
    };
    this.#add('Payment', { ...payment, customer, salesInvoice, branch }, by);
  }

  /** An order, and once it is submitted, its invoice and the receipt of its goods. */
  buy(): void {
    const list = this.#list;
    const { name: supplier, language, itemGroup } = list.pick(this.#masters.suppliers);
    const goods = this.#some(this.#masters.items.filter((item) => item.itemGroup === itemGroup));
    const items = goods.map(({ name, cost }) => ({
      item: name,
      qty: list.between(2, 12) * 10,
      rate: cost,
    }));
    const title = list.pick(OCCASIONS[language]);
    const branch = list.pick(['Douala', 'Buea']);
    const values = { title, supplier, branch, items };
    const docstatus = this.#status(BUYER);
    const order = this.#add(
      'PurchaseOrder',
      { ...values, deliveryDate: this.#in(0) },
      BUYER,
      docstatus,
    );
    if (docstatus !== 1) return;

    const terms = { dueDate: this.#in(30), ...(this.#daysAgo > 30 && { paidOn: this.#in(28) }) };
    this.#add(
      'PurchaseInvoice',
      { ...values, ...terms, purchaseOrder: order },
      MANAGER,
      this.#status(MANAGER),
    );
    const by = list.pick([STOREKEEPER, MANAGER]);
    const received = items.map(({ item, qty, rate }) => ({
      item,
      qty,
      ...(by === MANAGER && { unitCost: rate }),
    }));
    const receipt = `${language === 'French' ? 'Réception' : 'Goods for'} ${order}`;
    this.#add('StockEntry', { title: receipt, branch, items: received }, by, this.#status(by));
  }

  spend(): void {
    const [title, account, branch, amount] = this.#list.pick(EXPENSES);
    const lines = [
      { account, debit: amount },
      { account: 'Bank', credit: amount },
    ];
    this.#add('JournalEntry', { title, branch, lines }, MANAGER, this.#status(MANAGER));
  }

  /** Recent work is often still a draft. Of these authors, only the manager may cancel. */
  #status(by: string): 1 | 2 | undefined {
    if (this.#daysAgo < 21 && this.#list.between(0, 1) === 0) return undefined;
    return by === MANAGER && this.#list.between(0, 5) === 0 ? 2 : 1;
  }

  #some<Item>(items: readonly Item[]): Item[] {
    const length = this.#list.between(1, 4);
    return [...new Set(Array.from({ length }, () => this.#list.pick(items)))];
  }

  #in(days: number): string {
    return this.#list.day(this.#daysAgo - days);
  }

  #add(doctype: string, values: object, by: string, docstatus?: 1 | 2): string {
    const making = { by, daysAgo: this.#daysAgo, ...(docstatus && { docstatus }) };
    return this.#list.add(doctype, { ...values, date: this.#in(0) }, making);
  }
}
