import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ADMIN, must, startTestServer } from '../../server/fixtures/test-server.ts';
import { createTestDevice } from '../fixtures/test-device.ts';
import { Specimen, SpecimenRow } from './fixtures/every-type.ts';
import { exportAll, importFile } from './fixtures/files.ts';

const RUNS = 30;
const STYLES = [
  ['csv', 'en'],
  ['csv', 'fr'],
  ['xlsx', 'en'],
  ['xlsx', 'fr'],
  ['json', 'en'],
];

/** An Administrator on a device that has gone offline. */
function offline(options, prepare) {
  const at = {};
  beforeAll(async () => {
    at.server = await startTestServer(options);
    await prepare(await at.server.signIn(ADMIN));
    const device = createTestDevice(at.server);
    at.tab = await device.signIn(ADMIN);
    device.isOnline = false;
  });
  afterAll(() => at.server.close());
  return at;
}

describe('the sample company', () => {
  const at = offline({ demo: true }, (admin) =>
    must(
      admin.send(
        { type: 'create', doctype: 'SignInProvider', name: 'Google', values: { clientId: '-1' } },
        { clientSecret: 'secret' },
      ),
    ),
  );

  test.each(STYLES)('imports again unchanged from %s in %s', async (format, locale) => {
    const doctypes = (await at.tab.doctypes()).filter(({ isChild }) => !isChild);
    let tried = 0;
    for (const { name: doctype } of doctypes) {
      const { total } = await at.tab.list({ doctype });
      if (total === 0) continue;
      const file = await exportAll(at.tab, { doctype }, format, locale);
      const counts = await importFile(at.tab, doctype, file, { clearsEmpty: true });
      expect.soft(counts, doctype).toEqual({ unchanged: total });
      tried++;
    }
    expect(tried).toBeGreaterThanOrEqual(24);
    expect(await at.tab.waiting()).toEqual([]);
  });
});

describe('any value of any field type', () => {
  const at = offline({ doctypes: [Specimen, SpecimenRow] }, (admin) =>
    must(admin.create('Team', { name: '=Équipe; "A"' })),
  );
  const awkward = fc.constantFrom(...'=+-@\'",;|<&é😀 0', '_x000A_', '1.234', 'Oui', 'e\u0301');
  const line = fc.oneof(fc.string({ unit: awkward }), fc.string({ unit: 'grapheme' }));
  const instant = fc.date({
    min: new Date('1850-01-01'),
    max: new Date('2200-01-01'),
    noInvalidDate: true,
  });
  const plain = {
    aData: line,
    aText: fc
      .tuple(line, fc.constantFrom('\n', '\t', ' \n\n'), line)
      .map((parts) => parts.join('x')),
    aInt: fc.oneof(fc.integer(), fc.maxSafeInteger()),
    aFloat: fc.oneof(
      fc.integer({ min: -99_999, max: 99_999 }).map((number) => number / 1_000),
      fc.double({ min: -1e17, max: 1e17, noNaN: true }),
    ),
    aCurrency: fc.stringMatching(/^-?[1-9]\d{0,16}\.\d{1,6}$/),
    aCheck: fc.boolean(),
    aDate: instant.map((date) => date.toISOString().slice(0, 10)),
    aDatetime: instant.map((date) => date.toISOString()),
    aTime: instant.map((date) => date.toISOString().slice(11, 16)),
    aSelect: fc.constantFrom('Retail', 'A+', 'A-', '=B'),
    aLink: fc.constant('=Équipe; "A"'),
    aDynamicLink: fc.constant(ADMIN),
    aDoctype: fc.constant('User'),
    aAttachImage: fc.constant('data:image/png;base64,iVBORw0KGgo='),
  };
  const some = (shape) => fc.record(shape, { requiredKeys: ['aDoctype'] });
  const specimen = some({ ...plain, aTable: fc.array(some(plain), { maxLength: 3 }) });

  /** The values of the latest documents. */
  const held = async () => {
    const { rows } = await at.tab.list({
      doctype: 'Specimen',
      sort: { field: 'name' },
      limit: Infinity,
    });
    return rows
      .slice(-RUNS)
      .map(({ doc }) => Specimen.fields.map(({ fieldname }) => doc[fieldname]));
  };

  test.each(STYLES)(
    'survives %s in %s, as an update and as a new document',
    async (format, locale) => {
      const { tab } = at;
      const names = [];
      for (const values of fc.sample(specimen, {
        seed: 7 + locale.charCodeAt(0) + format.length,
        numRuns: RUNS,
      })) {
        names.push((await tab.save({ doctype: 'Specimen', values })).name);
      }
      const scope = { doctype: 'Specimen', names, sort: { field: 'name' } };
      const before = await held();
      const file = await exportAll(tab, scope, format, locale);
      expect(await importFile(tab, 'Specimen', file, { clearsEmpty: true })).toEqual({
        unchanged: RUNS,
      });

      for (const name of names) await tab.delete({ doctype: 'Specimen', name });
      const choices = { renumbers: true, addsTwins: true };
      expect(await importFile(tab, 'Specimen', file, choices)).toEqual({ created: RUNS });
      expect(await held()).toEqual(before);
    },
  );
});
