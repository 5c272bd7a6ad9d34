import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AccessCache } from './access-cache.ts';
import { CompanyEngine } from './engine.ts';
import { accessIn, answersIn, documentsOf, forAll } from './fixtures/answers.ts';
import {
  TIMES,
  assignment,
  change,
  changed,
  company,
  row,
  share,
} from './fixtures/random-company.ts';
import { referenceFor } from './fixtures/reference.ts';
import { RIGHTS } from './rights.ts';

const changes = fc.array(change, { minLength: 4, maxLength: 12 });
const apply = (engine, { record, isRemoval }) =>
  isRemoval ? engine.remove(record) : engine.put(record);

test('the engine answers as the reference does', () => {
  forAll(company, (given) => {
    expect(answersIn(given)).toEqual(answersIn(given, referenceFor(given, given.user, given.now)));
  });
});

test('without rows, shares or Administrator, only open settings and their own User are left', () => {
  const leftOver =
    /^(holds |(any Settings|Settings Settings): (read|select)|User ann: (read|select|write))/;
  forAll(company, (given) => {
    const records = given.records
      .filter(({ doctype }) => doctype !== 'DocShare')
      .map((record) => ({
        ...record,
        permissions: record.permissions?.filter(({ permLevel }) => permLevel > 0),
        roles: record.roles?.filter(({ role }) => role !== 'Administrator'),
      }));
    expect(answersIn({ ...given, records }).filter((answer) => !leftOver.test(answer))).toEqual([]);
  });
});

test('the order of doctypes, fields, records and rows is irrelevant', () => {
  forAll(company, fc.infiniteStream(fc.noBias(fc.nat())), (given, dice) => {
    function shuffled(value) {
      if (Array.isArray(value)) {
        const drawn = value.map((item) => [dice.next().value, shuffled(item)]);
        return drawn.toSorted(([a], [b]) => a - b).map(([, item]) => item);
      }
      if (value?.constructor !== Object) return value;
      return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, shuffled(part)]));
    }
    expect(answersIn(shuffled({ ...given }))).toEqual(answersIn(given));
  });
});

test('a further role, row or share never takes access away', () => {
  forAll(company, assignment, row, share('Further'), (given, role, permission, docShare) => {
    const adding = (table, item) =>
      given.records.map((record) =>
        record[table] ? { ...record, [table]: [...record[table], item] } : record,
      );
    const before = answersIn(given);
    for (const records of [
      adding('roles', role),
      adding('permissions', permission),
      [...given.records, docShare],
    ]) {
      const after = new Set(answersIn({ ...given, records }));
      expect(before.filter((answer) => !after.has(answer))).toEqual([]);
    }
  });
});

test('explain allows what can and canAny allow, and gives a reason for the rest', () => {
  forAll(company, (given) => {
    const access = accessIn(given);
    const subjects = [
      ...documentsOf(given),
      ...given.unsaved,
      ...given.doctypes.map(({ name }) => name),
    ];
    const disagreements = subjects.flatMap((subject) =>
      RIGHTS.filter((right) => {
        const can = access[typeof subject === 'string' ? 'canAny' : 'can'](right, subject);
        const { allowed, denialReason } = access.explain(right, subject);
        return allowed !== can || Boolean(denialReason) === can;
      }).map((right) => ({ right, subject })),
    );
    expect(disagreements).toEqual([]);
  });
});

test('after puts and removes, an engine and its cache answer as a fresh engine does', () => {
  forAll(company, changes, (given, edits) => {
    const engine = new CompanyEngine(given);
    const cache = new AccessCache(engine);
    for (const edit of edits) {
      cache.forUser(given.user, given.now).canAny('read', 'Invoice');
      apply(engine, edit);
    }
    const after = { ...given, records: edits.reduce(changed, given.records) };
    expect(answersIn(after, cache.forUser(given.user, given.now))).toEqual(answersIn(after));
  });
});

test('an access never changes, even if it is first asked after later puts', () => {
  forAll(company, changes, (given, edits) => {
    const engine = new CompanyEngine(given);
    const access = engine.forUser(given.user, given);
    for (const edit of edits) apply(engine, edit);
    expect(answersIn(given, access)).toEqual(answersIn(given));
    expect(access.validUntil).toBe(accessIn(given).validUntil);
  });
});

test('supposing a change leaves the engine as it was', () => {
  forAll(company, changes, (given, edits) => {
    const engine = new CompanyEngine(given);
    const replacements = edits.map(({ record, isRemoval }) => ({
      ...record,
      after: isRemoval ? undefined : record,
    }));
    const supposed = engine.supposing(replacements, () => engine.forUser(given.user, given));
    const after = { ...given, records: edits.reduce(changed, given.records) };
    expect(answersIn(after, supposed)).toEqual(answersIn(after));
    expect(answersIn(given, engine.forUser(given.user, given))).toEqual(answersIn(given));
  });
});

test('validUntil is a coming bound of some period, and no answer changes before it', () => {
  const bounds = TIMES.map(Date.parse);
  forAll(company, (given) => {
    const { validUntil } = accessIn(given);
    const ahead = bounds.filter((time) => time > given.now);
    expect([...ahead, Infinity]).toContain(validUntil);
    const answers = answersIn(given);
    for (const time of ahead
      .flatMap((bound) => [bound - 1, bound])
      .filter((each) => each < validUntil)) {
      expect(answersIn({ ...given, now: new Date(time) })).toEqual(answers);
    }
  });
});
