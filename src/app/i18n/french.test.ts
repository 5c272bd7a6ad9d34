import i18next from 'i18next';
import { expect, onTestFinished, test, vi } from 'vitest';
import { BUILT_IN_DOCTYPES } from '../../doctypes/built-in/index.ts';
import { RECIPES } from '../../doctypes/recipes.ts';
import { SAMPLE_DOCTYPES } from '../../doctypes/sample/index.ts';
import { SAMPLE_ACCOUNTS } from '../../doctypes/sample/seeds/staff.ts';
import { SHIPPED_PERMISSIONS, SHIPPED_ROLES } from '../../doctypes/shipped-roles.ts';
import { spaced } from '../../words/spaced.ts';
import { translation } from './en/index.ts';
import { locale as earlyLocale } from './fr/early.ts';
import { locale } from './fr/index.ts';
import { addEnglish, speak, startLanguages } from './languages.ts';
import { fetchLanguage } from './locales.ts';

const flatten = (texts, prefix = '') =>
  Object.entries(texts).flatMap(([key, text]) =>
    typeof text === 'string' ? [[prefix + key, text]] : flatten(text, `${prefix}${key}.`),
  );
const english = Object.fromEntries(flatten(translation));
const french = Object.fromEntries(flatten(locale.translation));
const placeholders = (text) => [...new Set(text.match(/{{.*?}}/g))].toSorted();

test('every text that reaches label() is translated, and no other', () => {
  const ofDoctypes = [...BUILT_IN_DOCTYPES, ...SAMPLE_DOCTYPES].flatMap((doctype) => [
    doctype.label ?? spaced(doctype.name),
    doctype.pluralLabel,
    doctype.nameLabel,
    doctype.module,
    ...doctype.fields.flatMap((field) => [
      field.label ?? spaced(field.fieldname),
      field.description,
      field.section,
      ...(field.options ?? []),
    ]),
  ]);
  const shown = [
    ...ofDoctypes,
    ...[...RECIPES, ...SHIPPED_ROLES].flatMap(({ name, description }) => [name, description]),
    ...SHIPPED_PERMISSIONS.map(({ description }) => description),
    ...SAMPLE_ACCOUNTS.map(({ role }) => role),
  ];
  expect({
    missing: shown.filter((text) => text && !locale.labels[text]),
    leftOver: Object.keys(locale.labels).filter((text) => !shown.includes(text)),
  }).toEqual({ missing: [], leftOver: [] });
});

test('French has the keys of English, each with the same placeholders', () => {
  expect(Object.keys(french).toSorted()).toEqual(Object.keys(english).toSorted());
  for (const [key, text] of Object.entries(french)) {
    // The singular also serves 0, so it may show a count where English says "one".
    const allowed = [english[key], english[key.replace(/_one$/, '_other')]].map(placeholders);
    expect.soft(allowed, key).toContainEqual(placeholders(text));
  }
});

test('what is said before sign-in is said the same after it', () => {
  expect(locale).toMatchObject(earlyLocale);
  expect(SAMPLE_ACCOUNTS.filter(({ role }) => !earlyLocale.labels[role])).toEqual([]);
});

test('French punctuation has its no-break spaces', () => {
  const texts = [...Object.values(french), ...Object.values(locale.labels)];
  expect(texts.filter((text) => /[^\u00a0]([?!;»]|:(?!\/\/))|«[^\u00a0]|['"]/.test(text))).toEqual(
    [],
  );
});

test('0 is singular, and a million is still French', async () => {
  vi.stubGlobal('navigator', { languages: ['en-GB'] });
  vi.stubGlobal('document', { documentElement: {} });
  onTestFinished(() => vi.unstubAllGlobals());
  startLanguages();
  addEnglish(translation);
  await speak(await fetchLanguage('French'));
  expect([0, 2, 1e6].map((count) => i18next.t('entry.received', { count }))).toEqual([
    '0 document reçu',
    '2 documents reçus',
    '1\u202f000\u202f000 documents reçus',
  ]);
});
