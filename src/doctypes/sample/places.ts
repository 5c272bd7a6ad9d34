import type { Doctype } from '../../engine/doctype.ts';
import { allow } from '../rows.ts';
import { ACCOUNTS, FULL, INVENTORY, PURCHASE, SALES, data, link } from './parts.ts';

export const Branch: Doctype = {
  name: 'Branch',
  label: 'Branch',
  pluralLabel: 'Branches',
  module: 'Company',
  nameLabel: 'Branch Name',
  listFields: ['name', 'address', 'phone'],
  permissions: [
    allow(ACCOUNTS, FULL),
    ...[SALES, PURCHASE, INVENTORY].map((role) => allow(role, ['select'])),
  ],
  fields: [data('address', 'Address'), data('phone', 'Phone')],
};

export const Territory: Doctype = {
  name: 'Territory',
  label: 'Territory',
  pluralLabel: 'Territories',
  module: 'Company',
  nameLabel: 'Territory Name',
  parentField: 'parentTerritory',
  listFields: ['name', 'parentTerritory'],
  permissions: [allow(ACCOUNTS, FULL), allow(SALES, ['select'])],
  fields: [link('parentTerritory', 'Territory', 'Part Of')],
};
