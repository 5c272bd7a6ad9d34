import type { Doctype, Field } from '../../engine/doctype.ts';
import { allow } from '../rows.ts';
import { section } from '../section.ts';
import {
  ACCOUNTS,
  BRANCH,
  CONTACT,
  DATE,
  EDIT,
  FULL,
  NOTES,
  PRICED_ROW,
  PURCHASE,
  SUBMISSION,
  TITLE,
  data,
  date,
  link,
  pricedRows,
} from './parts.ts';

export const Supplier: Doctype = {
  name: 'Supplier',
  label: 'Supplier',
  pluralLabel: 'Suppliers',
  module: 'Buying',
  series: 'SUPP',
  titleField: 'supplierName',
  listFields: ['supplierName', 'country', 'phone'],
  searchFields: ['phone', 'email'],
  permissions: [allow(ACCOUNTS, FULL), allow(PURCHASE, EDIT)],
  fields: [
    ...section('Supplier', [
      data('supplierName', 'Supplier Name', { required: true }),
      data('country', 'Country'),
    ]),
    ...CONTACT,
  ],
};

export const PurchaseItem: Doctype = {
  name: 'PurchaseItem',
  label: 'Item',
  isChild: true,
  listFields: ['item', 'qty', 'rate', 'amount'],
  fields: PRICED_ROW,
};

function purchase(details: readonly Field[]) {
  return {
    module: 'Buying',
    isSubmittable: true,
    titleField: 'title',
    listFields: ['title', 'supplier', 'date', 'branch', 'total'],
    permissions: [
      allow(ACCOUNTS, [...FULL, ...SUBMISSION]),
      allow(PURCHASE, [...EDIT, 'submit']),
      allow(PURCHASE, ['read', 'delete'], { ifOwner: true }),
    ],
    fields: [
      ...section('Details', [
        TITLE,
        link('supplier', 'Supplier', 'Supplier', { required: true }),
        DATE,
        ...details,
        BRANCH,
      ]),
      ...pricedRows('PurchaseItem'),
      ...NOTES,
    ],
  } satisfies Partial<Doctype>;
}

export const PurchaseOrder: Doctype = {
  name: 'PurchaseOrder',
  label: 'Purchase Order',
  pluralLabel: 'Purchase Orders',
  series: 'PO',
  ...purchase([date('deliveryDate', 'Delivery Date', { allowOnSubmit: true })]),
};

export const PurchaseInvoice: Doctype = {
  name: 'PurchaseInvoice',
  label: 'Purchase Invoice',
  pluralLabel: 'Purchase Invoices',
  series: 'PINV',
  ...purchase([
    link('purchaseOrder', 'PurchaseOrder', 'Purchase Order'),
    date('dueDate', 'Due Date', { allowOnSubmit: true }),
    date('paidOn', 'Paid On', { allowOnSubmit: true }),
  ]),
};
