import type { Doctype, Field } from '../../engine/doctype.ts';
import { allow } from '../rows.ts';
import { section } from '../section.ts';
import {
  ACCOUNTS,
  BRANCH,
  CONFIDENTIAL,
  CONTACT,
  DATE,
  EDIT,
  FULL,
  NOTES,
  PRICED_ROW,
  SALES,
  SUBMISSION,
  TERRITORY,
  TITLE,
  allowConfidential,
  choice,
  data,
  date,
  link,
  money,
  pricedRows,
} from './parts.ts';

export const Customer: Doctype = {
  name: 'Customer',
  label: 'Customer',
  pluralLabel: 'Customers',
  module: 'Selling',
  series: 'CUST',
  titleField: 'customerName',
  listFields: ['customerName', 'customerGroup', 'territory', 'phone', 'creditLimit'],
  searchFields: ['phone', 'email'],
  permissions: [
    allow(ACCOUNTS, FULL),
    allowConfidential(ACCOUNTS),
    allow(SALES, EDIT),
    allow(SALES, ['read', 'delete'], { ifOwner: true }),
  ],
  fields: [
    ...section('Customer', [
      data('customerName', 'Customer Name', { required: true }),
      choice('customerGroup', 'Group', ['Retail', 'Wholesale', 'Hospitality', 'Institution']),
      TERRITORY,
      link('salesRep', 'User', 'Sales Rep'),
    ]),
    ...CONTACT,
    ...section('Credit', [money('creditLimit', 'Credit Limit', CONFIDENTIAL)]),
  ],
};

export const SalesItem: Doctype = {
  name: 'SalesItem',
  label: 'Item',
  isChild: true,
  listFields: ['item', 'qty', 'rate', 'amount', 'unitCost'],
  fields: [...PRICED_ROW, money('unitCost', 'Unit Cost', CONFIDENTIAL)],
};

/** A salesperson reads every sale, drafts their own and their team's, and submits only their own. */
function sale(details: readonly Field[]) {
  return {
    module: 'Selling',
    isSubmittable: true,
    titleField: 'title',
    listFields: ['title', 'customer', 'date', 'branch', 'total'],
    permissions: [
      allow(ACCOUNTS, [...FULL, ...SUBMISSION]),
      allowConfidential(ACCOUNTS),
      allow(SALES, ['read', 'report', 'print']),
      allow(SALES, EDIT, { ifTeam: true }),
      allow(SALES, ['read', 'write', 'delete', 'submit'], { ifOwner: true }),
    ],
    fields: [
      ...section('Details', [
        TITLE,
        link('customer', 'Customer', 'Customer', { required: true }),
        DATE,
        ...details,
        BRANCH,
        TERRITORY,
      ]),
      ...pricedRows('SalesItem'),
      ...NOTES,
    ],
  } satisfies Partial<Doctype>;
}

export const Quotation: Doctype = {
  name: 'Quotation',
  label: 'Quotation',
  pluralLabel: 'Quotations',
  series: 'QUO',
  ...sale([date('validUntil', 'Valid Until', { allowOnSubmit: true })]),
};

export const SalesOrder: Doctype = {
  name: 'SalesOrder',
  label: 'Sales Order',
  pluralLabel: 'Sales Orders',
  series: 'SO',
  ...sale([date('deliveryDate', 'Delivery Date', { allowOnSubmit: true })]),
};

export const SalesInvoice: Doctype = {
  name: 'SalesInvoice',
  label: 'Sales Invoice',
  pluralLabel: 'Sales Invoices',
  series: 'SINV',
  ...sale([date('dueDate', 'Due Date', { allowOnSubmit: true })]),
};
