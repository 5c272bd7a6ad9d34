import i18next from 'i18next';
import { expect, test } from 'vitest';
import { BUILT_IN_DOCTYPES } from '../../doctypes/built-in/index.ts';
import { failure } from '../../errors/failure.ts';
import { translation } from './en/index.ts';
import { formatsFor } from './formats.ts';
import { addEnglish, label, startLanguages } from './languages.ts';
import { instantOf, wallClockOf } from './wall-clock.ts';
import { Wording } from './wording.ts';

startLanguages();
addEnglish(translation);
const wording = new Wording(
  i18next.t,
  'en',
  new Map(BUILT_IN_DOCTYPES.map((each) => [each.name, each])),
);

test('a refusal names labels, not identifiers', () => {
  const fields = ['restrictIp', 'roles.validUntil'];
  expect(wording.failure(failure('field-forbidden', { doctype: 'User', fields }))).toContain(
    'Allowed Addresses and Until',
  );
  const steps = [{ code: 'out-of-scope', role: 'Clerk', scope: 'own' }];
  const denial = failure('forbidden', { right: 'write', doctype: 'DocShare', reason: '', steps });
  expect(wording.failure(denial)).toContain('Write right on Document Share');
  expect(wording.reasons(denial)).toEqual(['Your role Clerk gives Write only on what you own.']);
});

test.each(['<b>&', '$t(common.yes)', '{{doctype}}', '$&'])('the name %s stays as typed', (name) => {
  expect(wording.failure(failure('name-taken', { doctype: 'Role', name }))).toBe(
    `Another Role is already called ${name}. Choose a different name.`,
  );
  expect(label(name)).toBe(name);
});

test('a code from a newer server is shown in its own words', () => {
  expect(wording.failure({ code: 'not-yet-invented', message: 'No.', details: {} })).toBe('No.');
});

test('money keeps every digit, and each locale has its decimal mark', () => {
  expect(formatsFor('en').money('123456789012345678.91')).toBe('123,456,789,012,345,678.91');
  expect(['en', 'fr'].map((locale) => formatsFor(locale).decimalMark)).toEqual(['.', ',']);
});

test("instants follow the user's time zone, while dates and times of day do not", () => {
  const format = formatsFor('en-GB', 'Pacific/Auckland');
  expect(format.datetime('2026-01-31T12:00:00Z')).toMatch(/^1 Feb 2026.* 0?1:00$/);
  expect([format.date('2026-01-31'), format.time('08:15')]).toEqual(['31 Jan 2026', '08:15']);
  expect(wallClockOf('2026-07-31T12:00:00Z', format.timeZone)).toBe('2026-08-01T00:00');
  expect(instantOf('2026-08-01T00:00', format.timeZone)).toBe('2026-07-31T12:00:00.000Z');
  expect(wallClockOf('', formatsFor('en', 'Mars/Olympus').timeZone)).toBe('');
});
