import fc from 'fast-check';
import { expect, test } from 'vitest';
import { STANDARD_KEYS } from './document.ts';
import { CompanyEngine } from './engine.ts';
import { accessIn, answersIn, answersOn, documentsOf, forAll } from './fixtures/answers.ts';
import { TIMES, change, company } from './fixtures/random-company.ts';
import { referenceFor } from './fixtures/reference.ts';
import { inputsFor } from './inputs.ts';
import { viewOf } from './view.ts';
import { visibilityOf } from './visibility.ts';

const overTheWire = (value) => JSON.parse(JSON.stringify(value));
const fromNowOn = (now) => TIMES.map((time) => new Date(time)).filter((time) => time >= now);
const viewsOf = (access, documents) => documents.flatMap((doc) => viewOf(access, doc) ?? []);

function inputsIn(given) {
  const server = new CompanyEngine(given);
  return overTheWire(inputsFor(server.forUser(given.user, given), server.directory));
}

test('a device answers about its copies as the server does about the originals, then and later', () => {
  forAll(company, (given) => {
    const access = accessIn(given);
    const originals = documentsOf(given).filter((doc) => viewOf(access, doc));
    const copies = overTheWire(viewsOf(access, originals));
    const records = inputsIn(given);
    for (const now of fromNowOn(given.now)) {
      const [server, device] = [accessIn({ ...given, now }), accessIn({ ...given, records, now })];
      const onDoctypes = { ...given, records: [] };
      expect(answersIn(onDoctypes, device)).toEqual(answersIn(onDoctypes, server));
      expect(answersOn(device, copies)).toEqual(answersOn(server, originals));
      // A screen narrows the stored copy again, since a period may have ended.
      const shown = viewsOf(device, copies);
      expect(answersOn(device, shown)).toEqual(
        answersOn(
          server,
          originals.filter((doc) => viewOf(server, doc)),
        ),
      );
      for (const copy of shown) {
        expect(device.explain('write', copy).allowed).toBe(device.can('write', copy));
      }
    }
  });
});

test("a device's inputs hold nobody else's account, shares or restrictions", () => {
  forAll(company, (given) => {
    const { teams } = accessIn(given);
    const isOthers = ({ doctype, name, user, team }) =>
      (doctype === 'User' && name !== given.user) ||
      (doctype === 'Team' && !teams.includes(name)) ||
      (user !== undefined && user !== given.user) ||
      (team !== undefined && !teams.includes(team));
    expect(inputsIn(given).filter(isOthers)).toEqual([]);
  });
});

function fieldsIn(values, prefix = '') {
  return Object.entries(values)
    .filter(([key]) => ![...STANDARD_KEYS, '_withheld', 'id'].includes(key))
    .flatMap(([key, value]) => [
      prefix + key,
      ...(Array.isArray(value) ? value.flatMap((row) => fieldsIn(row, `${key}.`)) : []),
    ]);
}

test('a view holds the readable fields, or the title alone, and is its own view', () => {
  forAll(company, (given) => {
    const access = accessIn(given);
    const reference = referenceFor(given, given.user, given.now);
    for (const doc of documentsOf(given)) {
      const view = viewOf(access, doc);
      expect(Boolean(view)).toBe(reference.can('select', doc));
      if (!view) continue;
      const readable = reference.can('read', doc) ? reference.fields('read', doc) : ['title'];
      expect(fieldsIn(view).toSorted()).toEqual(
        fieldsIn(doc)
          .filter((path) => readable.includes(path))
          .toSorted(),
      );
      expect(viewOf(access, view)).toEqual(view);
    }
  });
});

test('while the visibility of a doctype stays the same, so does every view of it', () => {
  const edits = fc.array(
    change.filter(({ record }) => record.doctype !== 'DocShare'),
    { minLength: 12, maxLength: 12 },
  );
  forAll(company, edits, (given, steps) => {
    const engine = new CompanyEngine(given);
    const documents = documentsOf(given);
    const seen = new Map();
    function look(now) {
      const access = engine.forUser(given.user, { now });
      for (const { name } of given.doctypes) {
        const visibility = visibilityOf(access, name);
        const views = viewsOf(
          access,
          documents.filter(({ doctype }) => doctype === name),
        );
        const key = `${name} ${visibility}`;
        expect(views).toEqual(visibility === undefined ? [] : (seen.get(key) ?? views));
        seen.set(key, views);
      }
    }
    look(given.now);
    for (const { record, isRemoval } of steps) {
      if (isRemoval) engine.remove(record);
      else engine.put(record);
      look(given.now);
    }
    fromNowOn(given.now).forEach(look);
  });
});
