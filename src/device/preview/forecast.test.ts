import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CompanyEngine } from '../../engine/engine.ts';
import { SAMPLING, documentsOf } from '../../engine/fixtures/answers.ts';
import { change, changed, company } from '../../engine/fixtures/random-company.ts';
import { RIGHTS } from '../../engine/rights.ts';
import { viewOf } from '../../engine/view.ts';
import { forecast, onDoctype, seenIn } from './forecast.ts';
import { supposedUsers } from './supposed-users.ts';

const USERS = ['ann', 'bob', 'cy', null];
const ROOT = { doctype: 'User', name: 'root', enabled: true, roles: [{ role: 'Administrator' }] };

const edits = fc.array(
  change.filter(({ record }) => /^(Role|Team|User|UserPermission)$/.test(record.doctype)),
  { minLength: 3, maxLength: 3 },
);

/** The real difference: two engines built afresh, each asked everything about every document. */
function differences({ doctypes, records, now }, edit, documents) {
  const engines = [records, changed(records, edit)].map(
    (all) => new CompanyEngine({ doctypes, records: all }),
  );
  return USERS.flatMap((user) => {
    const [before, after] = engines.map((engine) => {
      const access = engine.forUser(user, { now });
      return documents.flatMap((doc) => {
        const guarded = access.schema
          .paths(access.schema.get(doc.doctype))
          .filter((p) => p.levels > 1);
        const fields = (right) =>
          access.fields(right, doc).filter((path) => guarded.some((each) => each.path === path));
        const rights = RIGHTS.filter((right) => right !== 'create' && access.can(right, doc));
        return linesOf({ rights, reads: fields('read'), writes: fields('write') }, user, doc);
      });
    });
    const only = (these, those) => these.filter((line) => !those.includes(line));
    return [
      ...only(after, before).map((line) => `gain ${line}`),
      ...only(before, after).map((line) => `loss ${line}`),
    ];
  }).toSorted();
}

function linesOf({ rights, reads, writes }, user, { doctype, name }) {
  const abilities = [...rights, ...reads.map((p) => `see ${p}`), ...writes.map((p) => `set ${p}`)];
  return abilities.map((ability) => `${doctype} ${name}: ${user ?? 'Guest'}, ${ability}`);
}

/** The forecast as lines of the same form, from what the editor's device would hold. */
async function predicted(given, { record, isRemoval }, user) {
  const engine = new CompanyEngine(given);
  // A random company may have disabled Administrator.
  const home = user === ROOT.name ? new CompanyEngine({ ...given, records: [ROOT] }) : engine;
  const editor = home.forUser(user, given);
  const replacement = { ...record, after: isRemoval ? undefined : record };
  const held = documentsOf(given).flatMap((doc) => viewOf(editor, doc) ?? []);
  const scene = {
    editor,
    users: supposedUsers(engine, [replacement], given.now),
    holdsAll: (doctype) => (editor.on(doctype).always & 1) === 1,
    documentsOf: async (doctype) => held.filter((doc) => doc.doctype === doctype),
    proceed: async () => true,
  };
  const { effects, partlySeen } = await forecast(scene);
  const lines = [];
  for (const { shift, people, documents } of effects.filter((e) => e.shift.kind === 'documents')) {
    const seen = await seenIn(scene, engine.schema.get(shift.doctype));
    const everyones = new Set();
    for (const person of people) {
      const pair = scene.users.find(({ after }) => (after.user ?? 'Guest') === person.user);
      const { found } = seen.compare(pair, onDoctype(pair, shift.doctype));
      const { at } = found.find((each) => JSON.stringify(each.shift) === JSON.stringify(shift));
      expect(person.documents).toBe(at.length);
      for (const doc of at.map((index) => seen.documents[index])) {
        expect(
          editor.can(
            'read',
            held.find((each) => each.name === doc.name && each.doctype === doc.doctype),
          ),
        ).toBe(true);
        everyones.add(doc);
        lines.push(...linesOf(shift, person.user, doc).map((line) => `${shift.direction} ${line}`));
      }
    }
    expect(documents).toBe(everyones.size);
  }
  return { lines: lines.toSorted(), partlySeen };
}

const forAllEdits = (check) =>
  fc.assert(
    fc.asyncProperty(company, edits, async (given, some) => {
      for (const edit of some)
        await check(given, edit, differences(given, edit, documentsOf(given)));
    }),
    { ...SAMPLING, numRuns: SAMPLING.numRuns / 4 },
  );

test('to an Administrator, the forecast is exactly the real difference', async () => {
  let telling = 0;
  await forAllEdits(async (given, edit, real) => {
    expect(await predicted(given, edit, ROOT.name)).toEqual({ lines: real, partlySeen: [] });
    if (real.length > 0) telling++;
  });
  expect(telling).toBeGreaterThan(SAMPLING.numRuns / 5);
});

test('to anyone else it is true, of readable documents only, and admits what it misses', async () => {
  let admitted = 0;
  await forAllEdits(async (given, edit, real) => {
    const { lines, partlySeen } = await predicted(given, edit, 'ann');
    expect(real).toEqual(expect.arrayContaining(lines));
    const missed = real.filter((line) => !lines.includes(line)).map((line) => line.split(' ')[1]);
    expect(partlySeen).toEqual(expect.arrayContaining(missed));
    if (missed.length > 0 && lines.length > 0) admitted++;
  });
  expect(admitted).toBeGreaterThan(SAMPLING.numRuns / 40);
});
