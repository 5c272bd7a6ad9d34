/** The roles, rights and fields that the sample doctypes have in common. */
import type { Field } from '../../engine/doctype.ts';
import type { Right } from '../../engine/rights.ts';
import { allow } from '../rows.ts';
import { section } from '../section.ts';

export const ACCOUNTS = 'Accounts Manager';
export const SALES = 'Sales User';
export const PURCHASE = 'Purchase User';
export const INVENTORY = 'Inventory User';

export const VIEW: readonly Right[] = ['read', 'report', 'print'];
export const EDIT: readonly Right[] = [...VIEW, 'create', 'write', 'email', 'share'];
export const FULL: readonly Right[] = [...EDIT, 'delete', 'import', 'export', 'assign'];
export const SUBMISSION: readonly Right[] = ['submit', 'cancel', 'amend'];

/** Where costs and credit limits are kept. */
export const CONFIDENTIAL = { permLevel: 1 } as const;

export function allowConfidential(role: string) {
  return allow(role, ['read', 'write'], CONFIDENTIAL);
}

type More = Partial<Field>;

export function data(fieldname: string, label: string, more?: More): Field {
  return { fieldname, fieldtype: 'Data', label, ...more };
}

export function link(fieldname: string, target: string, label: string, more?: More): Field {
  return { fieldname, fieldtype: 'Link', target, label, ...more };
}

export function money(fieldname: string, label: string, more?: More): Field {
  return { fieldname, fieldtype: 'Currency', label, min: 0, ...more };
}

export function date(fieldname: string, label: string, more?: More): Field {
  return { fieldname, fieldtype: 'Date', label, ...more };
}

/** The first option is the default. */
export function choice(fieldname: string, label: string, options: readonly string[]): Field {
  return { fieldname, fieldtype: 'Select', label, options, default: options[0] };
}

export const TITLE = data('title', 'Title');
export const DATE = date('date', 'Date', { required: true, default: 'today' });
export const BRANCH = link('branch', 'Branch', 'Branch');
export const TERRITORY = link('territory', 'Territory', 'Territory');
export const ITEM = link('item', 'Item', 'Item', { required: true });

export const QUANTITY: Field = {
  fieldname: 'qty',
  fieldtype: 'Float',
  label: 'Quantity',
  required: true,
  default: 1,
  min: 0,
};

export const PRICED_ROW: readonly Field[] = [
  ITEM,
  QUANTITY,
  money('rate', 'Rate', { required: true }),
  money('amount', 'Amount', { formula: { multiply: ['qty', 'rate'] } }),
];

export function pricedRows(target: string): Field[] {
  return section('Items', [
    { fieldname: 'items', fieldtype: 'Table', target, label: 'Items', required: true },
    money('total', 'Total', { formula: { sum: 'items.amount' } }),
  ]);
}

export const CONTACT = section('Contact', [
  data('phone', 'Phone'),
  data('email', 'Email'),
  { fieldname: 'address', fieldtype: 'Text', label: 'Address' },
  choice('language', 'Language', ['English', 'French']),
]);

export const NOTES = section('Notes', [
  { fieldname: 'notes', fieldtype: 'Text', label: 'Notes', allowOnSubmit: true },
]);
