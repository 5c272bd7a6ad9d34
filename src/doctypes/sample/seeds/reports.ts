import type { StoredDefinition } from '../../report-definition.ts';
import { ACCOUNTS, SALES } from '../parts.ts';
import type { SeedList } from './seed-list.ts';
import { MANAGER } from './staff.ts';

const AUDITOR = 'Read-only Auditor';

function invoices(groups: StoredDefinition['groups'], sums: string[]): StoredDefinition {
  const filters: StoredDefinition['filters'] = [['docstatus', '=', 1]];
  return { doctype: 'SalesInvoice', filters, groups, sums, chart: sums.at(-1) };
}

const REPORTS: [title: string, definition: StoredDefinition, roles: string[]][] = [
  [
    'Sales by month',
    invoices([{ path: 'date', period: 'month' }, { path: 'branch' }], ['total']),
    [ACCOUNTS, SALES, AUDITOR],
  ],
  [
    'Best-selling items',
    invoices([{ path: 'items.item' }], ['items.qty', 'items.amount']),
    [ACCOUNTS, SALES],
  ],
  [
    'Credit by territory',
    {
      doctype: 'Customer',
      filters: [],
      groups: [{ path: 'territory' }],
      sums: ['creditLimit'],
      chart: 'creditLimit',
    },
    [ACCOUNTS, AUDITOR],
  ],
];

/** Needs the staff and their roles. */
export function seedReports(list: SeedList): void {
  const given = REPORTS.flatMap(([title, definition, roles]) => {
    const values = { title, definition: JSON.stringify(definition) };
    const report = list.add('Report', values, { by: MANAGER });
    return roles.map((role) => ({ role, report }));
  });
  for (const name of new Set(given.map(({ role }) => role))) {
    const reports = given
      .filter(({ role }) => role === name)
      .map(({ report }) => ({ id: report, report }));
    list.add('Role', { reports }, { name });
  }
}
