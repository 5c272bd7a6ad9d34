import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect as baseExpect } from '@playwright/test';
import type { RoleTable } from './role-table.ts';
import { type CompanySetup, TestCompany } from './test-company.ts';
import { foundCompany } from './test-server.ts';

export interface KeywardFixtures {
  /** What each test's company starts with. Set it with `test.use`. */
  keyward: CompanySetup;
  /** A server of this test's own. Anything that it logs as an error fails the test. */
  company: TestCompany;
}

interface WorkerFixtures {
  /** Gives a test its data folder. */
  _keywardData: (setup: CompanySetup) => Promise<string>;
}

export const test = base.extend<KeywardFixtures, WorkerFixtures>({
  keyward: [{}, { option: true }],

  // Copying a company costs a test much less than founding it.
  _keywardData: [
    async ({ browserName }, provide) => {
      const root = mkdtempSync(join(tmpdir(), `keyward-${browserName}-`));
      const founded = new Map<string, string>();
      await provide(async ({ sample, doctypes }) => {
        const key = JSON.stringify([sample, doctypes]);
        let template = founded.get(key);
        if (template === undefined) {
          template = mkdtempSync(join(root, 'template-'));
          await foundCompany({ data: template, demo: sample, doctypes });
          founded.set(key, template);
        }
        const data = mkdtempSync(join(root, 'data-'));
        cpSync(template, data, { recursive: true });
        return data;
      });
      rmSync(root, { recursive: true, force: true });
    },
    { scope: 'worker', box: true },
  ],

  company: async ({ browser, keyward, _keywardData }, provide) => {
    const company = new TestCompany(browser, await _keywardData(keyward), keyward);
    try {
      await company.start();
      await company.seed(keyward.records ?? []);
      await provide(company);
    } finally {
      await company.close();
    }
    baseExpect(company.faults, 'The server logged errors').toEqual([]);
  },
});

export const expect = baseExpect.extend({
  /** Every role's rights on one doctype are exactly these, and no other role has any. */
  async toGrant(company: TestCompany, doctype: string, table: RoleTable) {
    const differences = await company.compareRights(doctype, table);
    const heading = `The rights on ${doctype} ${this.isNot ? 'equal' : 'differ from'} the table.`;
    return {
      name: 'toGrant',
      pass: differences.length === 0,
      message: () => [heading, ...differences].join('\n  '),
    };
  },
});
