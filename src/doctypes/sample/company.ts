import { seedMasters } from './seeds/masters.ts';
import { seedAsking, seedDuties } from './seeds/oversight.ts';
import { seedReports } from './seeds/reports.ts';
import { FOUNDED, type Seed, SeedList } from './seeds/seed-list.ts';
import { BUEA_SELLER, MANAGER, SELLER, seedRestrictions, seedStaff } from './seeds/staff.ts';
import { TradingDay } from './seeds/trade.ts';

export { SEED_PART, type Seed } from './seeds/seed-list.ts';
export { SAMPLE_ACCOUNTS, type SampleAccount } from './seeds/staff.ts';

export const SAMPLE_PASSWORD = 'Keyward-demo-2026';

/** Half a year of a wholesaler in Douala and Buea, up to yesterday. The same day gives the same seeds. */
export function sampleCompany(now: Date): Seed[] {
  const list = new SeedList(now);
  list.add('SystemSettings', { companyName: 'Wouri & Fako Trading' }, { name: 'SystemSettings' });
  seedStaff(list);
  const masters = seedMasters(list);
  seedRestrictions(list);
  seedDuties(list);
  seedReports(list);

  for (let daysAgo = FOUNDED - 10; daysAgo > 0; daysAgo--) {
    const day = new TradingDay(list, masters, daysAgo);
    const isBusy = daysAgo < 14;
    if (daysAgo % 9 === 0 || daysAgo === 2) day.sell('Quotation');
    if (daysAgo % 7 === 1 || daysAgo === 3) day.sell('SalesOrder');
    if (daysAgo % 3 === 0 || isBusy) day.sell('SalesInvoice');
    if (daysAgo % 16 === 4) day.buy();
    if (daysAgo % 15 === 2) day.spend();
    seedAsking(list, masters, daysAgo);
  }
  seedShares(list);
  return list.seeds;
}

/** Each opens one document to someone whose roles or restrictions would not. */
function seedShares(list: SeedList): void {
  const share = (shareDocType: string, title: string, terms: object): void => {
    const shareName = list.seeds.findLast(
      ({ doctype, values }) => doctype === shareDocType && Object.values(values).includes(title),
    )?.name;
    const values = { shareDocType, shareName, notifyByEmail: false, ...terms };
    list.add('DocShare', values, { by: MANAGER, daysAgo: 1 });
  };
  share('Customer', 'Marché Frais Bastos', { user: SELLER, expiresAt: list.day(-30) });
  share('Customer', 'Éts Tchoumi & Fils', { user: BUEA_SELLER, writeAccess: true });
  share('Supplier', 'Moulins de la Côte', { team: 'Warehouse' });
}
