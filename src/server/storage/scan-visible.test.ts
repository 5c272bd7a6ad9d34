import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { link } from '../../doctypes/sample/parts.ts';
import { CompanyEngine } from '../../engine/engine.ts';
import { compareNames } from '../../protocol/name-order.ts';
import { DIALECTS } from '../fixtures/test-database.ts';
import { startTestServer } from '../fixtures/test-server.ts';
import { scanVisible } from './scan-visible.ts';
import { Cut } from './window.ts';

const ANN = 'ann@example.com';
const Job = {
  name: 'Job',
  isSubmittable: true,
  fields: [link('zone', 'Zone', 'Zone'), link('kind', 'Kind', 'Kind')],
};
const JOBS = Array.from({ length: 3_000 }, (_, index) => ({
  doctype: 'Job',
  name: `${['J', 'é', '😀', '\uff5e'][index % 4]}${(index * 7_919) % 3_000}`,
  owner: index % 7 === 0 ? ANN : 'bob@example.com',
  docstatus: index % 5 === 0 ? 0 : 1,
  version: index + 1,
  zone: index % 11 === 0 ? undefined : `Zone ${index % 3}`,
  kind: `Kind ${index % 100}`,
}));

const only = (allow, forValue, more) => {
  const name = `${allow} ${forValue}`;
  return { doctype: 'UserPermission', name, user: ANN, allow, forValue, ...more };
};
const shared = JOBS.slice(0, 30).map(({ name }) => {
  return { doctype: 'DocShare', name, user: ANN, shareDocType: 'Job', shareName: name };
});

/** Each has the scopes of Ann's rows, her other records, and the most documents that may be read. */
const CASES = {
  everything: [[{}], [], 3_000],
  'two zones': [[{}], [only('Zone', 'Zone 0'), only('Zone', 'Zone 1')], 2_100],
  'a wide and a narrow restriction': [[{}], [only('Zone', 'Zone 0'), only('Kind', 'Kind 3')], 30],
  'an exclusion': [[{}], [only('Zone', 'Zone 0', { exclude: true })], 3_000],
  'a zone, her own and shares': [
    [{}, { ifOwner: true }],
    [only('Zone', 'Zone 2'), ...shared],
    1_500,
  ],
};

describe.each(DIALECTS)('on %s', (dialect) => {
  let server;
  beforeAll(async () => {
    server = await startTestServer({ dialect, doctypes: [Job], setUp: false, capsSessions: true });
    await server.service.company.write(async ({ documents }) => {
      for (const after of JOBS) await documents.store({ ...after, before: undefined, after });
    });
  });
  afterAll(() => server.close());

  test.each(Object.entries(CASES))('a scan finds %s, and reads little else', async (_, given) => {
    const [scopes, others, mostRead] = given;
    const permissions = scopes.map((scope) => ({ docType: 'Job', readPerm: true, ...scope }));
    const records = [
      { doctype: 'User', name: ANN, enabled: true, roles: [{ role: 'Staff' }] },
      { doctype: 'Role', name: 'Staff', permissions },
      ...others.map((each) => ({ readAccess: true, ...each })),
    ];
    const access = new CompanyEngine({ doctypes: [Job], records }).forUser(ANN, {
      now: new Date(),
    });
    const visible = JOBS.filter((doc) => access.can('select', doc));
    const cut = Cut.of(Job, { floor: 1_500, pins: [JOBS[3]] });

    for (const options of [{}, { after: 'J2' }, { cut }]) {
      let read = 0;
      const counting = {
        transformQuery: ({ node }) => node,
        async transformResult({ result }) {
          read += result.rows.filter((row) => 'data' in row).length;
          return result;
        },
      };
      const found = [];
      await server.service.company.read(async ({ db }) => {
        for await (const batch of scanVisible(db.withPlugin(counting), access, 'Job', options)) {
          found.push(...batch.map(({ doc }) => doc.name));
        }
      });
      const expected = visible
        .filter((doc) => !options.cut || !doc.docstatus || doc.version >= 1_500 || doc === JOBS[3])
        .map(({ name }) => name)
        .filter((name) => compareNames(name, options.after ?? '') > 0);
      expect(expected.length).toBeGreaterThan(5);
      expect(found).toEqual(expected.toSorted(compareNames));
      expect(read).toBeLessThanOrEqual(mostRead);
    }
  });
});
