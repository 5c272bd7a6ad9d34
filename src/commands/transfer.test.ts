import { expect, test } from 'vitest';
import { CompanyEngine } from '../engine/engine.ts';
import { SHOP_DOCTYPES } from './fixtures/shop-doctypes.ts';
import { requireTransfer } from './transfer.ts';

test.each([
  ['export', 'ACTION_TABLE_ExportData', 'exportPerm'],
  ['import', 'ACTION_TABLE_ImportData', 'importPerm'],
  ['template', 'ACTION_TABLE_ImportTemplate', 'importPerm'],
])('%s needs %s, and the right on the doctype and on each row', (kind, permission, flag) => {
  const outcomeWith = (customPermissions, on) => {
    const permissions = [{ docType: 'Order', ifOwner: true, [flag]: true }];
    const records = [
      { doctype: 'User', name: 'ann', enabled: true },
      { doctype: 'Role', name: 'All', permissions, customPermissions },
    ];
    const access = new CompanyEngine({ doctypes: SHOP_DOCTYPES, records }).forUser('ann', {
      now: new Date(0),
    });
    try {
      requireTransfer(access, kind, on);
      return 'ok';
    } catch (error) {
      return error.code;
    }
  };
  const gate = [{ permission }];
  expect(outcomeWith([], 'Order')).toBe('permission-missing');
  expect(outcomeWith(gate, 'Order')).toBe('ok');
  expect(outcomeWith(gate, 'Shop')).toBe('forbidden');
  expect(outcomeWith(gate, { doctype: 'Order', owner: 'ann' })).toBe('ok');
  expect(outcomeWith(gate, { doctype: 'Order', owner: 'bob' })).toBe('forbidden');
});
