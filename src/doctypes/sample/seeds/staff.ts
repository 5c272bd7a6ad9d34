import { RECIPES, rowsOfRecipe } from '../../recipes.ts';
import { flags } from '../../rows.ts';
import { SAMPLE_DOCTYPES } from '../index.ts';
import type { SeedList } from './seed-list.ts';

export interface SampleAccount {
  readonly email: string;
  readonly firstName: string;
  readonly lastName: string;
  readonly role: string;
}

export const MANAGER = 'manager@example.com';
export const SELLER = 'sales@example.com';
export const CASHIER = 'cashier@example.com';
export const DOUALA_SELLER = 'nadege@example.com';
export const BUEA_SELLER = 'ebot@example.com';
export const DOUALA_CASHIER = 'herve@example.com';
export const BUYER = 'aissatou@example.com';
export const STOREKEEPER = 'tanyi@example.com';

export const GOODS_RECEIVER = 'Goods Receiver';

/** The first is the Administrator, who exists before any seed. Each gets SAMPLE_PASSWORD. */
export const SAMPLE_ACCOUNTS: readonly [SampleAccount, ...SampleAccount[]] = [
  { email: 'admin@example.com', firstName: 'Amara', lastName: 'Ngassa', role: 'Administrator' },
  { email: MANAGER, firstName: 'Mireille', lastName: 'Fotso', role: 'Accounts Manager' },
  { email: SELLER, firstName: 'Samuel', lastName: 'Ekane', role: 'Sales User' },
  { email: CASHIER, firstName: 'Comfort', lastName: 'Njie', role: 'Cashier' },
  {
    email: 'auditor@example.com',
    firstName: 'André',
    lastName: 'Mbarga',
    role: 'Read-only Auditor',
  },
];

/** They have no password, so nobody signs in as them until an administrator sets one. */
const COLLEAGUES = [
  [DOUALA_SELLER, 'Nadège', 'Essomba', 'French', ['Sales User']],
  [BUEA_SELLER, 'Ebot', 'Ashu', 'English', ['Sales User']],
  [DOUALA_CASHIER, 'Hervé', 'Kamdem', 'French', ['Cashier']],
  [BUYER, 'Aïssatou', 'Bello', 'French', ['Purchase User', GOODS_RECEIVER]],
  [STOREKEEPER, 'Tanyi', 'Besong', 'English', []],
] as const;

const TEAMS = [
  ['Littoral Sales', 'Sells in Douala and along the coast.', [SELLER, DOUALA_SELLER], []],
  ['Buea Shop', 'The counter and the road sales in Buea.', [CASHIER, BUEA_SELLER], []],
  ['Warehouse', 'Receives, issues and counts stock.', [BUYER, STOREKEEPER], ['Inventory User']],
] as const;

export function seedStaff(list: SeedList): void {
  for (const recipe of RECIPES) {
    if (!SAMPLE_ACCOUNTS.some(({ role }) => role === recipe.name)) continue;
    const permissions = rowsOfRecipe(recipe, SAMPLE_DOCTYPES);
    const screens = recipe.name === 'Read-only Auditor' ? [{ screen: 'AuditTrail' }] : [];
    const values = { description: recipe.description, permissions, screens };
    list.add('Role', values, { name: recipe.name });
  }
  const receipts = [{ docType: 'StockEntry', ...flags(['read', 'write', 'create', 'submit']) }];
  const receiver = { description: 'Signs for deliveries.', permissions: receipts };
  list.add('Role', receiver, { name: GOODS_RECEIVER });

  const accounts = SAMPLE_ACCOUNTS.slice(1).map(
    ({ email, firstName, lastName, role }) => [email, firstName, lastName, null, [role]] as const,
  );
  for (const [name, firstName, lastName, language, roles] of [...accounts, ...COLLEAGUES]) {
    const values = { firstName, lastName, language, sendWelcomeEmail: false };
    list.add('User', { ...values, roles: roles.map((role) => ({ role })) }, { name });
  }

  for (const [name, description, users, roles] of TEAMS) {
    const members = users.map((user) => ({ user }));
    list.add('Team', { description, members, roles: roles.map((role) => ({ role })) }, { name });
  }
}

/** Needs the branches and territories. */
export function seedRestrictions(list: SeedList): void {
  for (const restriction of [
    { user: SELLER, allow: 'Territory', forValue: 'Littoral', isDefault: true },
    { user: DOUALA_SELLER, allow: 'Territory', forValue: 'South-West', exclude: true },
    { user: BUEA_SELLER, allow: 'Territory', forValue: 'South-West', isDefault: true },
    { user: CASHIER, allow: 'Branch', forValue: 'Buea', strict: true },
    { user: DOUALA_CASHIER, allow: 'Branch', forValue: 'Douala', strict: true },
  ]) {
    list.add('UserPermission', restriction);
  }
}
