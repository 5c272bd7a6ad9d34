import type { Doctype } from '../../engine/doctype.ts';
import { allow } from '../rows.ts';
import { section } from '../section.ts';
import {
  ACCOUNTS,
  BRANCH,
  CONFIDENTIAL,
  DATE,
  EDIT,
  FULL,
  INVENTORY,
  ITEM,
  NOTES,
  PURCHASE,
  QUANTITY,
  SALES,
  SUBMISSION,
  TITLE,
  VIEW,
  allowConfidential,
  choice,
  data,
  money,
} from './parts.ts';

export const Item: Doctype = {
  name: 'Item',
  label: 'Item',
  pluralLabel: 'Items',
  module: 'Stock',
  series: 'ITEM',
  titleField: 'itemName',
  listFields: ['itemName', 'itemGroup', 'unit', 'price', 'cost'],
  permissions: [
    allow(ACCOUNTS, FULL),
    allowConfidential(ACCOUNTS),
    allow(INVENTORY, EDIT),
    allow(PURCHASE, VIEW),
    allow(PURCHASE, ['read'], CONFIDENTIAL),
    allow(SALES, VIEW),
  ],
  fields: [
    ...section('Item', [
      data('itemName', 'Item Name', { required: true }),
      choice('itemGroup', 'Group', ['Food', 'Drinks', 'Household', 'Stationery']),
      choice('unit', 'Unit', ['Piece', 'Carton', 'Bag', 'Can']),
    ]),
    ...section('Prices', [money('price', 'Selling Price'), money('cost', 'Cost', CONFIDENTIAL)]),
  ],
};

export const StockEntryItem: Doctype = {
  name: 'StockEntryItem',
  label: 'Item',
  isChild: true,
  listFields: ['item', 'qty', 'unitCost', 'cost'],
  fields: [
    ITEM,
    QUANTITY,
    money('unitCost', 'Unit Cost', CONFIDENTIAL),
    money('cost', 'Cost', { ...CONFIDENTIAL, formula: { multiply: ['qty', 'unitCost'] } }),
  ],
};

export const StockEntry: Doctype = {
  name: 'StockEntry',
  label: 'Stock Entry',
  pluralLabel: 'Stock Entries',
  module: 'Stock',
  series: 'STOCK',
  isSubmittable: true,
  titleField: 'title',
  listFields: ['title', 'purpose', 'date', 'branch', 'totalCost'],
  permissions: [
    allow(ACCOUNTS, [...FULL, ...SUBMISSION]),
    allowConfidential(ACCOUNTS),
    allow(INVENTORY, [...EDIT, 'delete', ...SUBMISSION]),
  ],
  fields: [
    ...section('Details', [
      TITLE,
      choice('purpose', 'Purpose', ['Receipt', 'Issue', 'Count']),
      DATE,
      BRANCH,
    ]),
    ...section('Items', [
      {
        fieldname: 'items',
        fieldtype: 'Table',
        target: 'StockEntryItem',
        label: 'Items',
        required: true,
      },
      money('totalCost', 'Total Cost', { ...CONFIDENTIAL, formula: { sum: 'items.cost' } }),
    ]),
    ...NOTES,
  ],
};
