import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { referenceFor } from './fixtures/reference.ts';
import { createEngine } from './index.ts';

const folder = join(import.meta.dirname, 'fixtures/cases');

function answer(access, records, { ask, right, docType, docName, doc }) {
  const ofType = records.filter((record) => record.doctype === docType);
  const subject = doc ?? ofType.find((record) => record.name === docName);
  if (ask === 'roles') return access.roles;
  if (ask === 'list')
    return ofType.filter((each) => access.can(right, each)).map((each) => each.name);
  return access[ask](right, ask === 'canAny' ? docType : subject);
}

const asSet = (value) => (Array.isArray(value) ? new Set(value) : value);

describe.each(readdirSync(folder))('%s', (file) => {
  const { now, doctypes, cases } = JSON.parse(readFileSync(join(folder, file), 'utf8'));

  test.each(cases)('$name', ({ records, expect: expectations }) => {
    const engine = createEngine({ doctypes, records });
    for (const expectation of expectations) {
      const { user, is } = expectation;
      const answers = [
        engine.forUser(user, { now: new Date(now) }),
        referenceFor({ doctypes, records }, user, new Date(now)),
      ].map((access) => asSet(answer(access, records, expectation)));
      expect(answers, JSON.stringify(expectation)).toEqual([asSet(is), asSet(is)]);
    }
  });
});
