import type { Doctype } from '../../engine/doctype.ts';
import { allow } from '../rows.ts';
import { section } from '../section.ts';
import {
  ACCOUNTS,
  BRANCH,
  DATE,
  FULL,
  NOTES,
  SUBMISSION,
  TITLE,
  choice,
  data,
  link,
  money,
} from './parts.ts';

export const Payment: Doctype = {
  name: 'Payment',
  label: 'Payment',
  pluralLabel: 'Payments',
  module: 'Accounts',
  series: 'PAY',
  isTransaction: true,
  titleField: 'title',
  listFields: ['title', 'customer', 'date', 'method', 'amount'],
  searchFields: ['reference'],
  permissions: [allow(ACCOUNTS, FULL)],
  fields: [
    ...section('Details', [
      TITLE,
      link('customer', 'Customer', 'Customer', { required: true }),
      link('salesInvoice', 'SalesInvoice', 'Sales Invoice'),
      DATE,
      BRANCH,
    ]),
    ...section('Received', [
      money('amount', 'Amount', { required: true }),
      choice('method', 'Method', ['Cash', 'Mobile Money', 'Bank Transfer', 'Cheque']),
      data('reference', 'Reference'),
    ]),
  ],
};

export const JournalLine: Doctype = {
  name: 'JournalLine',
  label: 'Line',
  isChild: true,
  listFields: ['account', 'debit', 'credit'],
  fields: [
    choice('account', 'Account', ['Cash', 'Bank', 'Rent', 'Wages', 'Transport', 'Utilities']),
    money('debit', 'Debit'),
    money('credit', 'Credit'),
  ],
};

export const JournalEntry: Doctype = {
  name: 'JournalEntry',
  label: 'Journal Entry',
  pluralLabel: 'Journal Entries',
  module: 'Accounts',
  series: 'JE',
  isSubmittable: true,
  titleField: 'title',
  listFields: ['title', 'date', 'branch', 'totalDebit'],
  permissions: [allow(ACCOUNTS, [...FULL, ...SUBMISSION])],
  fields: [
    ...section('Details', [TITLE, DATE, BRANCH]),
    ...section('Lines', [
      {
        fieldname: 'lines',
        fieldtype: 'Table',
        target: 'JournalLine',
        label: 'Lines',
        required: true,
      },
      money('totalDebit', 'Total Debit', { formula: { sum: 'lines.debit' } }),
      money('totalCredit', 'Total Credit', { formula: { sum: 'lines.credit' } }),
    ]),
    ...NOTES,
  ],
};
