import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diff } from '../commands/diff.ts';
import { MemoryState } from '../commands/fixtures/memory-state.ts';
import { withFormulas } from '../commands/formulas.ts';
import { seriesName } from '../commands/naming.ts';
import { runCommand } from '../commands/run-command.ts';
import { ontoStored } from '../device/transfer/onto-stored.ts';
import { CompanyEngine } from '../engine/engine.ts';
import { SAMPLING } from '../engine/fixtures/answers.ts';
import { RIGHTS } from '../engine/rights.ts';
import { AUTOMATIC_ROLES } from '../engine/role-names.ts';
import { JsonFile } from '../formats/json-file.ts';
import { companyDoctypes } from '../server/company/doctypes.ts';
import { planImport } from './access/plan-import.ts';
import { readFixtures } from './access/read-fixtures.ts';
import { convertApp } from './doctypes/convert-app.ts';
import { frappeFor } from './fixtures/frappe-model.ts';
import { USERS, site } from './fixtures/random-site.ts';
import { recordsIn } from './records.ts';

const ADMIN = 'admin@example.com';
const numRuns = SAMPLING.numRuns / 2;
const now = new Date('2026-06-01T12:00:00Z');
const fileOf = (records) => new JsonFile('site.json', Buffer.from(JSON.stringify(records)));

/** A new company on the site's converted DocTypes, with the site's documents in it. */
function companyFor({ records, documents }) {
  const source = fileOf(records.filter(({ doctype }) => doctype === 'DocType'));
  const { doctypes } = convertApp(recordsIn(source), []);
  const engine = new CompanyEngine({ doctypes: companyDoctypes({ doctypes }) });
  const state = new MemoryState(engine.schema);
  const apply = (changes) => (state.apply(changes), engine.apply(changes));
  const put = (after) => apply([{ doctype: after.doctype, name: after.name, after }]);

  const rows = engine.schema.doctypes.flatMap(({ name, permissions = [] }) =>
    permissions.map((row, at) => ({ id: name + at, docType: name, permLevel: 0, ...row })),
  );
  for (const name of new Set([...AUTOMATIC_ROLES, ...rows.map(({ role }) => role)])) {
    const permissions = rows
      .filter(({ role }) => role === name)
      .map(({ role: _role, ...row }) => row);
    put({ doctype: 'Role', name, deskAccess: true, permissions });
  }
  put({ doctype: 'User', name: ADMIN, enabled: true, roles: [{ id: '1', role: 'Administrator' }] });
  for (const { amended_from: amendedFrom, ...doc } of documents) {
    put(withFormulas(engine.schema, engine.schema.get(doc.doctype), { ...doc, amendedFrom }));
  }
  const all = (doctype) =>
    new Map(
      [...state.documents.values()].filter((d) => d.doctype === doctype).map((d) => [d.name, d]),
    );
  const isMissing = async (ref) =>
    Boolean(engine.schema.get(ref.doctype)) && !(await state.get(ref));
  return {
    engine,
    state,
    apply,
    importer: ADMIN,
    users: all('User'),
    roles: all('Role'),
    isMissing,
  };
}

/** Through the real commands. Resolves with the refusal, if there is one. */
async function save({ engine, state, apply }, { doctype, name, values }, count) {
  const { schema } = engine;
  const type = schema.get(doctype);
  const stored = name && (await state.get({ doctype, name }));
  const command = stored
    ? {
        type: 'update',
        doctype,
        name,
        base: 0,
        edits: diff(schema, type, stored, ontoStored(schema, type, stored, values)),
      }
    : { type: 'create', doctype, name: name ?? seriesName(type.series, 'HQ', count), values };
  const access = engine.forUser(ADMIN, { now });
  const context = {
    state,
    engine,
    access,
    author: ADMIN,
    seriesPart: 'HQ',
    seen: 0,
    secrets: {},
    now,
  };
  const result = await runCommand(command, context);
  if (result.ok) apply(result.value);
  return result.error;
}

/** Every yes that Keyward gives, and whether Frappe gave it too. */
async function answers(given, { engine, state }) {
  const found = [];
  for (const user of USERS) {
    const [ours, theirs] = [engine.forUser(user, { now }), frappeFor(given, user)];
    if (ours.isAdministrator) found.push([`${user} is Administrator`, false]);
    for (const doc of given.documents) {
      const stored = await state.get(doc);
      for (const right of RIGHTS.filter((each) => ours.can(each, stored))) {
        found.push([`${user} ${right} ${doc.name}`, theirs.can(right, doc)]);
      }
      for (const right of ['read', 'write']) {
        // The copies that only restrictions read are no fields of Frappe's.
        for (const path of ours.fields(right, stored).filter((each) => each !== 'old_parent')) {
          found.push([`${user} ${right} ${doc.name} ${path}`, theirs.canField(right, doc, path)]);
        }
      }
    }
  }
  return found;
}

test('after each save, whichever others are refused, nobody has more than in Frappe', async () => {
  const carried = { answers: 0, restricted: 0 };
  const refusals = fc.noBias(fc.array(fc.nat(30), { maxLength: 2 }));
  await fc.assert(
    fc.asyncProperty(site, refusals, async (given, refused) => {
      const company = companyFor(given);
      const consents = ['no-restrictions', ...(given.keepsOwn ? ['own-documents'] : [])];
      const fixtures = readFixtures([fileOf(given.records)]);
      const { steps } = await planImport(fixtures, company, { given: consents, now });
      const done = new Set();
      let found = [];
      for (const [index, step] of steps.entries()) {
        if (refused.includes(index) || !step.needs.every((each) => done.has(each))) continue;
        const error = await save(company, step, index + 1);
        // With nothing refused on purpose, the plan itself is sound.
        if (refused.length === 0) expect(error).toBeUndefined();
        if (!error) done.add(step);
        found = await answers(given, company);
        expect(found.filter(([, inFrappe]) => !inFrappe).map(([answer]) => answer)).toEqual([]);
      }
      carried.answers += found.length;
      const isRestricted = (user) =>
        company.engine.forUser(user, { now }).profile.restrictions.size;
      carried.restricted += USERS.filter(isRestricted).length;
    }),
    { ...SAMPLING, numRuns },
  );
  // Importing nothing would never widen either.
  expect(carried.answers).toBeGreaterThan(numRuns * 10);
  expect(carried.restricted).toBeGreaterThan(numRuns / 5);
});
