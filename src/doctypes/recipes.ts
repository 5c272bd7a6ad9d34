import type { Doctype, PermissionRow } from '../engine/doctype.ts';
import type { Right } from '../engine/rights.ts';
import { type Preset, rightsOfPreset } from './presets.ts';
import { NO_RIGHTS, flags } from './rows.ts';

/** What a recipe gives on some doctypes. */
export interface Ingredient extends Pick<PermissionRow, 'permLevel' | 'ifOwner'> {
  readonly on: readonly string[];
  readonly preset: Preset;
  readonly plus?: readonly Right[];
}

/** A role to start from. It is copied into a new Role, which is then edited like any other. */
export interface Recipe {
  readonly name: string;
  readonly description: string;
  readonly ingredients: readonly Ingredient[];
}

const SELLING = ['Customer', 'Quotation', 'SalesOrder', 'SalesInvoice', 'Payment'];
const BUYING = ['Supplier', 'PurchaseOrder', 'PurchaseInvoice'];
const STOCK = ['Item', 'StockEntry'];
const PLACES = ['Branch', 'Territory'];
const OUTPUT: readonly Right[] = ['report', 'print', 'email'];

const pick = (...on: string[]): Ingredient => ({ on, preset: 'None', plus: ['select'] });
const costs = (...on: string[]): Ingredient => ({ ...pick(...on), permLevel: 1, plus: ['read'] });

export const RECIPES: readonly Recipe[] = [
  {
    name: 'Read-only Auditor',
    description: 'Reads every business document, costs included, and changes nothing.',
    ingredients: [
      {
        on: [...SELLING, ...BUYING, ...STOCK, ...PLACES, 'JournalEntry'],
        preset: 'Read',
        plus: ['report', 'print', 'export'],
      },
      costs('Customer', 'Quotation', 'SalesOrder', 'SalesInvoice', ...STOCK),
    ],
  },
  {
    name: 'AR Clerk',
    description: 'Customers and what they owe, from quotation to payment. No purchasing.',
    ingredients: [
      { on: SELLING, preset: 'Full', plus: OUTPUT },
      { on: STOCK, preset: 'Read' },
      costs('Customer'),
      pick(...PLACES),
    ],
  },
  {
    name: 'AP Clerk',
    description: 'Suppliers, purchase orders and their invoices. No sales.',
    ingredients: [
      { on: BUYING, preset: 'Full', plus: OUTPUT },
      { on: STOCK, preset: 'Read' },
      costs('Item'),
      pick('Branch'),
    ],
  },
  {
    name: 'Sales-only',
    description: 'Writes quotations and orders, and looks up customers and items. No invoicing.',
    ingredients: [
      { on: ['Quotation', 'SalesOrder'], preset: 'Edit', plus: ['print', 'email'] },
      { on: ['Customer', 'Item'], preset: 'Read' },
      pick(...PLACES),
    ],
  },
  {
    name: 'Bookkeeper',
    description: 'Sales, purchases and journals in full; reads stock. No users or settings.',
    ingredients: [
      { on: [...SELLING, ...BUYING, 'JournalEntry'], preset: 'Full', plus: [...OUTPUT, 'export'] },
      { on: [...STOCK, ...PLACES], preset: 'Read' },
      costs('Customer', 'Quotation', 'SalesOrder', 'SalesInvoice', ...STOCK),
    ],
  },
  {
    name: 'Cashier',
    description: 'Makes invoices and takes payments, and sees only their own.',
    ingredients: [
      { on: ['SalesInvoice'], preset: 'Edit', plus: ['submit', 'print'], ifOwner: true },
      { on: ['Payment'], preset: 'Edit', plus: ['print'], ifOwner: true },
      pick('Customer', 'Item', ...PLACES),
    ],
  },
];

/**
 * The rows of a Role made from a recipe, for those of its doctypes that a company has.
 * Every flag is spelt out, since a new row would otherwise start with read.
 */
export function rowsOfRecipe(
  recipe: Recipe,
  doctypes: readonly Doctype[],
): (PermissionRow & { readonly docType: string })[] {
  return recipe.ingredients.flatMap(({ on, preset, plus = [], permLevel = 0, ifOwner = false }) =>
    doctypes
      .filter((doctype) => on.includes(doctype.name))
      .map((doctype) => {
        const rights = [...rightsOfPreset(preset, doctype), ...plus];
        return { docType: doctype.name, permLevel, ifOwner, ...NO_RIGHTS, ...flags(rights) };
      }),
  );
}
